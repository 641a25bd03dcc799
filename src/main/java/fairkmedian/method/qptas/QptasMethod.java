package fairkmedian.method.qptas;

import fairkmedian.method.qptas.pruning.MemoryGuard;
import fairkmedian.method.qptas.tuning.QptasTuning;
import fairkmedian.problem.Method;
import fairkmedian.problem.Outcome;
import fairkmedian.problem.PlainCenters;
import fairkmedian.problem.Problem;
import fairkmedian.problem.Solution;
import fairkmedian.support.run.Refusal;
import fairkmedian.support.run.Run;
import java.util.ArrayList;
import java.util.List;

/**
 * The (1 + ε) method of Wu, Feng and Wang: aspect-ratio reduction, nets, a random split tree with nested portals, the
 * dynamic program over portal flows, and a min-cost flow from its counts to the assignment.
 *
 * <p>Another method's solution sets the reduction's reach and bounds the table. The centers and counts that are
 * returned are read back from the table.
 */
public final class QptasMethod implements Method {
    /** The most rows, and the most separate facilities. Distances among all of them are kept. */
    static final int MOST_POINTS = 2000;

    private final double epsilon;
    private final int trees;
    private final Method bounding;
    private final long heapSize;

    /**
     * Requires ε > 0.
     *
     * @param trees the random trees to try; 0 for three, or fewer once a table is not complete
     */
    public QptasMethod(double epsilon, int trees, Method bounding) {
        this(epsilon, trees, bounding, Runtime.getRuntime().maxMemory());
    }

    QptasMethod(double epsilon, int trees, Method bounding, long heapSize) {
        if (!(epsilon > 0) || Double.isInfinite(epsilon) || trees < 0) {
            throw new IllegalArgumentException("Not an accuracy and a number of trees: " + epsilon + ", " + trees);
        }
        this.epsilon = epsilon;
        this.trees = trees;
        this.bounding = bounding;
        this.heapSize = heapSize;
    }

    /** Refuses a problem that is too large. It costs nothing, so callers can ask before they prepare anything. */
    public static void checkSize(Problem problem) {
        checkCount(problem.rowCount(), "rows");
        checkCount(problem.facilityCount(), "facilities");
    }

    private static void checkCount(int count, String what) {
        if (count > MOST_POINTS) {
            throw new Refusal("-method qptas takes at most " + MOST_POINTS + " " + what + ", and there are " + count
                    + ". Use -method search, or -method hst.");
        }
    }

    @Override
    public Outcome solve(Problem problem, PlainCenters plain, Run run) {
        checkSize(problem);
        MemoryGuard memory = MemoryGuard.of((double) heapSize, problem);
        memory.require(0);
        Solution bound = bounding.solve(problem, plain, run).solution();
        Trials pipeline = new Trials(problem, epsilon, bound, memory, run);
        List<Trial> trials = new ArrayList<>();
        while (wantsAnother(trials)) {
            trials.add(pipeline.next());
        }
        List<String> lines = QptasReport.lines(epsilon, pipeline.rho(), trials, bound.cost());
        return new Outcome(Trial.cheapest(trials).solution(), lines);
    }

    private boolean wantsAnother(List<Trial> trials) {
        if (trees > 0) {
            return trials.size() < trees;
        }
        return trials.size() < QptasTuning.DEFAULT_TREES
                && trials.stream().allMatch(trial -> trial.table().isComplete());
    }
}

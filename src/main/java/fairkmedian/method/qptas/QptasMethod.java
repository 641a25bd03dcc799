package fairkmedian.method.qptas;

import fairkmedian.method.qptas.pruning.MemoryGuard;
import fairkmedian.method.qptas.tuning.QptasTuning;
import fairkmedian.problem.Problem;
import fairkmedian.problem.Solution;
import fairkmedian.support.run.Run;
import java.util.Optional;

/**
 * The (1 + ε) method of Wu, Feng and Wang: aspect-ratio reduction, nets, a random split tree with nested portals, the
 * dynamic program over portal flows, and a min-cost flow from its counts to the assignment.
 *
 * <p>Another method's solution sets the reduction's reach and bounds the table. It is returned if it is the cheaper.
 */
public final class QptasMethod {
    private final double epsilon;
    private final int trees;
    private final MemoryGuard memory;

    /** Why a problem cannot be taken. */
    public sealed interface Obstacle {}

    /** More rows, or more separate facilities, than the method takes. */
    public record TooManyPoints(boolean areRows, int count, int most) implements Obstacle {}

    /** The distances among the points do not fit. */
    public record HeapTooSmall(long neededBytes) implements Obstacle {}

    /**
     * Requires ε > 0.
     *
     * @param trees the random trees to try; 0 for three, or fewer once a table is not complete
     */
    public QptasMethod(double epsilon, int trees, MemoryGuard memory) {
        if (!(epsilon > 0) || Double.isInfinite(epsilon) || trees < 0) {
            throw new IllegalArgumentException("Not an accuracy and a number of trees: " + epsilon + ", " + trees);
        }
        this.epsilon = epsilon;
        this.trees = trees;
        this.memory = memory;
    }

    /** It costs nothing, so callers can ask before they look for a bounding solution. */
    public Optional<Obstacle> obstacle(Problem problem) {
        if (problem.rowCount() > QptasTuning.MOST_POINTS) {
            return Optional.of(new TooManyPoints(true, problem.rowCount(), QptasTuning.MOST_POINTS));
        }
        if (problem.facilityCount() > QptasTuning.MOST_POINTS) {
            return Optional.of(new TooManyPoints(false, problem.facilityCount(), QptasTuning.MOST_POINTS));
        }
        double needed = MemoryGuard.neededHeap(
                problem.metric().size(), problem.rowCount(), problem.groups().typeCount());
        return needed > memory.heapBytes() ? Optional.of(new HeapTooSmall((long) needed)) : Optional.empty();
    }

    /** Requires a problem with no {@link #obstacle}, no size limits and no weights. */
    public QptasResult solve(Problem problem, Solution bounding, Run run) {
        Trials whole = Trials.run(problem, bounding, epsilon, trees, memory, run);
        Solution cheaper = whole.cheapest()
                .solution()
                .filter(own -> own.cost() <= bounding.cost())
                .orElse(bounding);
        return new QptasResult(cheaper, bounding.cost(), whole.cheapest().cost(), whole);
    }
}

package fairkmedian.method.qptas;

import fairkmedian.method.qptas.pruning.MemoryGuard;
import fairkmedian.method.qptas.tuning.QptasTuning;
import fairkmedian.problem.Problem;
import fairkmedian.problem.Solution;
import fairkmedian.support.run.Run;
import java.util.List;
import java.util.Optional;

/**
 * The (1 + ε) method of Wu, Feng and Wang: aspect-ratio reduction, nets, a random split tree with nested portals, the
 * dynamic program over portal flows, and a min-cost flow from its counts to the assignment.
 *
 * <p>Another method's solution sets the reduction's reach and bounds the table. It is returned if it is the cheaper.
 * Where no table of all rows is complete, the program runs {@link PartByPart part by part}.
 */
public final class QptasMethod {
    private final double epsilon;
    private final int trees;
    private final MemoryGuard memory;

    /** A limit that a problem exceeds. */
    public sealed interface ExceededLimit {}

    /** Even a part of two clusters would have too many rows. */
    public record TooManyRowsPerCluster(int rows, int clusters, int mostRows) implements ExceededLimit {}

    /** The distances among the points of one table do not fit. */
    public record HeapTooSmall(long neededBytes) implements ExceededLimit {}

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
    public Optional<ExceededLimit> exceededLimit(Problem problem) {
        int clusters = problem.usableCenters();
        int mostRows = QptasTuning.MOST_POINTS / 2 * Math.max(2, clusters);
        if (problem.rowCount() > mostRows) {
            return Optional.of(new TooManyRowsPerCluster(problem.rowCount(), clusters, mostRows));
        }
        boolean isWhole = suitsWholeTable(problem);
        int rows = isWhole
                ? problem.rowCount()
                : Math.min(problem.rowCount(), 2 * PartByPart.rowsPerPart(problem.rowCount(), clusters));
        double needed = MemoryGuard.neededHeap(
                isWhole ? problem.metric().size() : 2 * rows,
                rows,
                problem.groups().typeCount());
        return needed > memory.heapBytes() ? Optional.of(new HeapTooSmall((long) needed)) : Optional.empty();
    }

    /** Requires a problem with no {@link #exceededLimit}, no size limits and no weights. */
    public QptasResult solve(Problem problem, Solution bounding, Run run) {
        Optional<Trials> whole = suitsWholeTable(problem)
                ? Optional.of(Trials.run(problem, bounding, epsilon, trees, memory, run))
                : Optional.empty();
        Optional<Solution> own = whole.flatMap(trials -> trials.cheapest().solution());
        List<Trials> parts = List.of();
        if (whole.isEmpty() || whole.get().completeCount() == 0) {
            Solution start =
                    own.filter(found -> found.cost() <= bounding.cost()).orElse(bounding);
            PartByPart.Improved improved = PartByPart.improve(problem, start, epsilon, memory, run);
            own = improved.solution().cost() < start.cost() ? Optional.of(improved.solution()) : own;
            parts = improved.parts();
        }
        double ownCost = own.map(Solution::cost).orElse(Double.POSITIVE_INFINITY);
        boolean isOwn = ownCost <= bounding.cost();
        return new QptasResult(isOwn ? own.orElseThrow() : bounding, bounding.cost(), ownCost, whole, parts);
    }

    private static boolean suitsWholeTable(Problem problem) {

        return problem.rowCount() <= QptasTuning.MOST_POINTS && problem.facilityCount() <= QptasTuning.MOST_POINTS;
    }
}

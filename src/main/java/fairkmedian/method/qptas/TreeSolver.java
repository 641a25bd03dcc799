package fairkmedian.method.qptas;

import fairkmedian.method.qptas.pruning.MemoryGuard;
import fairkmedian.method.qptas.pruning.Pruning;
import fairkmedian.method.qptas.pruning.ReducedCosts;
import fairkmedian.method.qptas.state.Entry;
import fairkmedian.method.qptas.state.Openings.Center;
import fairkmedian.method.qptas.table.DynamicProgram;
import fairkmedian.method.qptas.table.Incumbent;
import fairkmedian.method.qptas.tree.Locations;
import fairkmedian.method.qptas.tree.RoutedProblem;
import fairkmedian.method.qptas.tuning.QptasTuning;
import fairkmedian.problem.Problem;
import fairkmedian.problem.Solution;
import fairkmedian.solve.assign.AllowedPairs;
import fairkmedian.solve.assign.Assignments;
import fairkmedian.solve.bound.ascent.Multipliers;
import fairkmedian.solve.bound.ascent.VolumeAscent;
import fairkmedian.support.run.Budget;
import fairkmedian.support.run.Run;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * Runs the dynamic program on one tree with ever wider tables, until a table is complete or the budget is spent. Each
 * pass prunes with the cheapest clustering of those before it.
 */
public final class TreeSolver {

    /** Of the sizes of the numbers in a bound: far more than their rounding errors. */
    private static final double TOLERANCE = 1e-11;

    /**
     * What one tree gave.
     *
     * @param centers read back from the table
     * @param routedCost their cost under the portal-routed distances
     * @param routedBound at most the optimum under those distances
     * @param isComplete whether valid bounds alone pruned all that could have been cheaper
     * @param states those of the pass that kept the most
     * @param ranOutOfRoom whether memory cut the last pass
     * @param work what the multipliers and all passes took, in estimated nanoseconds
     */
    public record Result(
            List<Center> centers,
            double routedCost,
            double routedBound,
            boolean isComplete,
            long states,
            boolean ranOutOfRoom,
            double work) {}

    private TreeSolver() {}

    /** The bounding solution is one of the original problem. */
    public static Result solve(RoutedProblem routed, Solution bounding, MemoryGuard memory, Run run) {
        Solution best = Assignments.fromCounts(routed.problem(), bounding.centers(), bounding.counts());
        Multipliers multipliers = VolumeAscent.climb(
                routed.problem(), best, QptasTuning.ASCENT_GAP, QptasTuning.ASCENT_WORK * run.effort(), run);
        double tolerance = TOLERANCE
                * (best.cost()
                        + Arrays.stream(multipliers.ofRow()).map(Math::abs).sum());
        Budget budget = new Budget(QptasTuning.TABLE_WORK * run.effort());
        ReducedCosts costs = new ReducedCosts(routed, multipliers, budget);
        double bound = multipliers.lowerBound();
        long states = 0;
        for (int width = QptasTuning.FIRST_WIDTH; ; width *= QptasTuning.WIDTH_GROWTH) {
            run.progress().report("Filling the portal tables", budget.fractionSpent());
            double spentBefore = budget.spent();
            Pruning pruning = new Pruning(
                    best.cost() + tolerance, width, budget, memory.tableBytes(routed.problem(), run.effort()));
            DynamicProgram.Result result = DynamicProgram.run(routed, costs, pruning, new Incumbent(routed, best));
            Entry root = result.best().orElseThrow();
            states = Math.max(states, result.states());
            bound = Math.max(bound, Math.min(root.cost(), pruning.lowestCut()));
            boolean isComplete = bound >= root.cost() - tolerance;
            boolean canWiden = width < QptasTuning.GREATEST_WIDTH
                    && !pruning.isOutOfRoom()
                    && budget.left() > budget.spent() - spentBefore;
            if (isComplete || !canWiden) {
                return new Result(
                        root.openings().centers(),
                        root.cost(),
                        bound,
                        isComplete,
                        states,
                        pruning.isOutOfRoom(),
                        multipliers.work() + budget.spent());
            }
            best = assign(routed.problem(), routed.locations(), root.openings().centers())
                    .orElseThrow();
        }
    }

    /** Counts to assignment, by min-cost flow under the problem's distances; nothing if that needs a forbidden pair. */
    public static Optional<Solution> assign(Problem problem, Locations locations, List<Center> centers) {
        int[] facilities = centers.stream()
                .mapToInt(center -> locations.facilityAt(center.location()))
                .toArray();
        return AllowedPairs.fromCounts(
                problem, facilities, centers.stream().map(Center::counts).toArray(int[][]::new));
    }
}

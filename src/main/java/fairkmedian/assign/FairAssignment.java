package fairkmedian.assign;

import fairkmedian.flow.Placement;
import fairkmedian.problem.Budget;
import fairkmedian.problem.Fairness;
import fairkmedian.problem.Order;
import fairkmedian.problem.Problem;
import fairkmedian.problem.Run;
import fairkmedian.problem.Solution;
import java.util.List;

/**
 * A cheap fair assignment to fixed centers: solve the relaxed problem, round it to fair counts, meet those by min-cost
 * flow, then search the clusters' sizes.
 */
public final class FairAssignment {
    private static final double SIZE_SEARCH_WORK = 3e7;

    /** Gains below this share of the cost are not worth a trial. */
    private static final double LEAST_GAIN = 1e-6;

    private static final int MOST_LAYER_ROUNDS = 4;

    private FairAssignment() {}

    /** Some centers may stay unused. */
    public static Solution solve(Problem problem, int[] centers, Run run) {
        return solve(problem, centers, SIZE_SEARCH_WORK * run.effort(), Budget.unlimited());
    }

    /** As above, with an allowance for the search of sizes. All work is recorded in the budget. */
    public static Solution solve(Problem problem, int[] centers, double searchWork, Budget budget) {
        Demand rows = Demand.ofRows(problem.groups());
        OpenCenters open = OpenCenters.choose(problem.fairness(), rows, distances(problem, centers, budget), budget);
        return finish(problem, centers, open, searchWork, budget);
    }

    /** As above, with all centers open, from constraints and multipliers that are known to suit them. */
    public static Solution solveFrom(
            Problem problem,
            int[] centers,
            Constraints constraints,
            double[][] multipliers,
            double searchWork,
            Budget budget) {
        Demand rows = Demand.ofRows(problem.groups());
        double[][] costs = distances(problem, centers, budget);
        int[] all = Order.identity(centers.length);
        OpenCenters open = new OpenCenters(constraints, multipliers, rows, costs, all, budget);
        return finish(problem, centers, open, searchWork, budget);
    }

    /**
     * Gives a solution's clusters new centers, one for one, and improves the assignment from its counts. If each new
     * center serves its cluster no worse than the old one, the result is no dearer.
     */
    public static Solution recenter(
            Problem problem, Solution solution, int[] centers, double searchWork, Budget budget) {
        double[][] costs = distances(problem, centers, budget);
        Placement[] placements =
                Assignments.place(problem.groups(), costs, solution.counts(), solution.prices(), budget);
        searchSizes(problem.fairness(), placements, centers.length, solution.cost(), searchWork, budget);
        return Assignments.solution(problem, centers, placements);
    }

    /** Fair whole counts {@code [center][type]} near the relaxed ones, under costs {@code [center][point]}. */
    public static int[][] roundedCounts(Fairness fairness, Demand demand, double[][] costs) {
        Budget unlimited = Budget.unlimited();
        OpenCenters open = OpenCenters.choose(fairness, demand, costs, unlimited);
        int[][] rounded = open.roundedCounts(unlimited);
        int[][] counts = new int[costs.length][fairness.groups().typeCount()];
        for (int i = 0; i < rounded.length; i++) {
            counts[open.slots()[i]] = rounded[i];
        }
        return counts;
    }

    private static double[][] distances(Problem problem, int[] centers, Budget budget) {
        budget.spend(2000
                + problem.rowCount() * (20 + centers.length * problem.metric().workPerDistance()));
        return problem.distancesFrom(centers);
    }

    private static Solution finish(Problem problem, int[] centers, OpenCenters open, double work, Budget budget) {
        int[][] counts = open.roundedCounts(budget);
        Placement[] placements = Assignments.place(problem.groups(), open.costs(), counts, open.prices(), budget);
        searchSizes(problem.fairness(), placements, counts.length, open.value(), work, budget);
        int[] openCenters = new int[counts.length];
        for (int i = 0; i < openCenters.length; i++) {
            openCenters[i] = centers[open.slots()[i]];
        }
        return Assignments.solution(problem, openCenters, placements);
    }

    private static void searchSizes(
            Fairness fairness, Placement[] placements, int k, double cost, double work, Budget budget) {
        List<Layer> layers = Layer.all(fairness);
        double leastGain = LEAST_GAIN * Math.abs(cost) + Double.MIN_NORMAL;
        double end = budget.spent() + work;
        int rounds = layers.size() == 1 ? 1 : MOST_LAYER_ROUNDS;
        boolean improved = k > 1;
        for (int round = 0; round < rounds && improved && (round == 0 || budget.spent() < end); round++) {
            improved = false;
            for (Layer layer : layers) {
                int[][] counts = Assignments.counts(placements, k);
                improved |= new SizeSearch(layer, placements, counts, leastGain, budget).improve(work / layers.size());
            }
        }
    }
}

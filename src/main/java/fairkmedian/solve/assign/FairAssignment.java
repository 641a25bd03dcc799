package fairkmedian.solve.assign;

import fairkmedian.problem.Fairness;
import fairkmedian.problem.Problem;
import fairkmedian.problem.Solution;
import fairkmedian.support.arrays.Order;
import fairkmedian.support.run.Budget;

/** An assignment to fixed centers near the relaxed optimum, for a local search to start from. */
public final class FairAssignment {
    /** Reached only with hundreds of clusters or groups, where it keeps the relaxed problem to seconds. */
    private static final double RELAXATION_WORK = 5e9;

    private FairAssignment() {}

    /**
     * Solves the relaxed problem from multipliers that suit it, rounds it to fair counts, and meets those by min-cost
     * flow. It takes no weights.
     */
    public static Solution solve(
            Problem problem, int[] centers, LinearConstraints constraints, double[][] multipliers) {
        return rounded(problem, centers, allOpen(problem, centers, constraints, multipliers));
    }

    /**
     * Fair whole counts {@code [center][type]} near the relaxed ones, under costs {@code [center][point]}. They are
     * fair whatever the budget, but further from the best once it is spent.
     */
    public static int[][] roundedCounts(Fairness fairness, WeightedPoints points, double[][] costs, Budget budget) {
        OpenCenters open = OpenCenters.choose(fairness, points, costs, budget);
        int[][] rounded = open.roundedCounts();
        int[][] counts = new int[costs.length][fairness.groups().typeCount()];
        for (int i = 0; i < rounded.length; i++) {
            counts[open.positions()[i]] = rounded[i];
        }
        return counts;
    }

    private static OpenCenters allOpen(
            Problem problem, int[] centers, LinearConstraints constraints, double[][] multipliers) {
        return new OpenCenters(
                constraints,
                multipliers,
                WeightedPoints.ofRows(problem.groups()),
                problem.distancesFrom(centers),
                Order.identity(centers.length),
                new Budget(RELAXATION_WORK));
    }

    private static Solution rounded(Problem problem, int[] centers, OpenCenters open) {
        int[][] counts = open.roundedCounts();
        int[] openCenters = new int[counts.length];
        for (int i = 0; i < openCenters.length; i++) {
            openCenters[i] = centers[open.positions()[i]];
        }
        return Assignments.solution(
                problem,
                openCenters,
                Assignments.place(problem.groups(), open.costs(), counts, open.prices(), Budget.unlimited()));
    }
}

package fairkmedian.solve.assign;

import fairkmedian.problem.Fairness;
import fairkmedian.support.arrays.Order;
import fairkmedian.support.arrays.Vectors;
import fairkmedian.support.run.Budget;
import java.util.Arrays;

/** The relaxed problem on the centers that are to be used, every one of them with a cluster of a fair size. */
final class OpenCenters {
    private static final double TOLERANCE = 2e-7;
    private static final int FEWEST_STEPS = 4;
    private static final int MOST_STEPS = 60;

    private final int[] positions;
    private final double[][] costs;
    private final PriceSolver solver;
    private final double[][] multipliers;

    private final Budget budget;
    private final LinearConstraints constraints;
    private final double value;

    /**
     * Solves for the given positions, and goes on to change the multipliers. It gets rougher as the budget runs out.
     */
    OpenCenters(
            LinearConstraints constraints,
            double[][] multipliers,
            WeightedPoints demand,
            double[][] allCosts,
            int[] positions,
            Budget budget) {
        this.constraints = constraints;
        this.multipliers = multipliers;
        this.positions = positions;
        this.budget = budget;
        costs = new double[positions.length][];
        for (int i = 0; i < positions.length; i++) {
            costs[i] = allCosts[positions[i]];
        }
        double scale = demand.typicalCost(costs, Double.POSITIVE_INFINITY);
        double tolerance = TOLERANCE * scale * constraints.fairness().groups().rowCount();
        solver = new PriceSolver(
                demand, constraints.fairness().groups().typeCount(), positions.length, scale, false, budget);
        double steps = Math.max(FEWEST_STEPS, Math.min(MOST_STEPS, budget.left() / 2 / solver.stepWork(constraints)));
        value = solver.solve(constraints, costs, multipliers, tolerance, (int) steps);
    }

    /** Closes centers for as long as there are too many, or filling one to the smallest fair size does not pay. */
    static OpenCenters choose(Fairness fairness, WeightedPoints demand, double[][] costs, Budget budget) {
        int[] positions = Order.identity(costs.length);
        while (positions.length > fairness.mostClusters()) {
            LinearConstraints bounds = LinearConstraints.ofBounds(fairness, positions.length);
            OpenCenters free = new OpenCenters(bounds, bounds.zeroMultipliers(), demand, costs, positions, budget);
            positions = free.heaviest((positions.length + fairness.mostClusters()) / 2);
        }
        OpenCenters open = allOpen(fairness, demand, costs, positions, budget);
        for (int[] fewer = open.withoutMostForced();
                fewer.length < positions.length;
                fewer = open.withoutMostForced()) {
            OpenCenters closed = allOpen(fairness, demand, costs, fewer, budget);
            if (closed.value >= open.value) {
                break;
            }
            open = closed;
            positions = fewer;
        }
        return open;
    }

    private static OpenCenters allOpen(
            Fairness fairness, WeightedPoints demand, double[][] costs, int[] positions, Budget budget) {
        LinearConstraints constraints = LinearConstraints.allOpen(fairness, positions.length);
        return new OpenCenters(constraints, constraints.zeroMultipliers(), demand, costs, positions, budget);
    }

    /** The positions of the open centers among all. */
    int[] positions() {
        return positions;
    }

    double[][] costs() {
        return costs;
    }

    double[][] prices() {
        return solver.prices();
    }

    /** The estimated cost of the relaxed problem. */
    double value() {
        return value;
    }

    /** Fair whole counts for the open centers, near the relaxed ones. */
    int[][] roundedCounts() {
        return CountRounding.round(constraints.fairness(), solver.masses(), budget);
    }

    private int[] heaviest(int count) {
        double[][] masses = solver.masses();
        double[] lightness = new double[positions.length];
        for (int i = 0; i < positions.length; i++) {
            lightness[i] = -Vectors.sum(masses[i]);
        }
        int[] kept = Order.least(lightness, positions.length, count);
        for (int i = 0; i < kept.length; i++) {
            kept[i] = positions[kept[i]];
        }
        Arrays.sort(kept);
        return kept;
    }

    /** The positions less the one whose least size costs most to keep; all of them if none is held up by it. */
    private int[] withoutMostForced() {
        double[] relief = new double[positions.length];
        for (int i = 0; i < positions.length; i++) {
            relief[i] = -multipliers[i][constraints.sizeIndex()];
        }
        int forced = Order.least(relief, positions.length, 1)[0];
        if (relief[forced] == 0 || positions.length == 1 || budget.isSpent()) {
            return positions;
        }
        int[] fewer = Arrays.copyOf(positions, positions.length - 1);
        System.arraycopy(positions, forced + 1, fewer, forced, fewer.length - forced);
        return fewer;
    }
}

package fairkmedian.solve.assign;

import fairkmedian.problem.Fairness;
import fairkmedian.support.arrays.Order;
import fairkmedian.support.arrays.Vectors;
import fairkmedian.support.run.Budget;
import java.util.Arrays;
import java.util.Optional;

/** The relaxed problem on the centers that are to be used, every one of them with a cluster of a fair size. */
final class OpenCenters {
    private static final double TOLERANCE = 2e-7;
    private static final int FEWEST_STEPS = 4;
    private static final int MOST_STEPS = 60;

    private final int[] slots;
    private final double[][] costs;
    private final PriceSolver solver;
    private final double[][] multipliers;
    private final double tolerance;
    private final Budget budget;
    private LinearConstraints constraints;
    private double value;

    /** Solves for the given slots, and goes on to change the multipliers. It gets rougher as the budget runs out. */
    OpenCenters(
            LinearConstraints constraints,
            double[][] multipliers,
            WeightedPoints demand,
            double[][] allCosts,
            int[] slots,
            Budget budget) {
        this.constraints = constraints;
        this.multipliers = multipliers;
        this.slots = slots;
        this.budget = budget;
        costs = new double[slots.length][];
        for (int i = 0; i < slots.length; i++) {
            costs[i] = allCosts[slots[i]];
        }
        double scale = demand.typicalCost(costs);
        tolerance = TOLERANCE * scale * constraints.fairness().groups().rowCount();
        solver = new PriceSolver(
                demand, constraints.fairness().groups().typeCount(), slots.length, scale, false, budget);
        solve();
    }

    /** Closes centers for as long as there are too many, or filling one to the smallest fair size does not pay. */
    static OpenCenters choose(Fairness fairness, WeightedPoints demand, double[][] costs, Budget budget) {
        int[] slots = Order.identity(costs.length);
        while (slots.length > fairness.mostClusters()) {
            LinearConstraints bounds = LinearConstraints.ofBounds(fairness, slots.length);
            OpenCenters free = new OpenCenters(bounds, bounds.zeroMultipliers(), demand, costs, slots, budget);
            slots = free.heaviest((slots.length + fairness.mostClusters()) / 2);
        }
        OpenCenters open = allOpen(fairness, demand, costs, slots, budget);
        for (int[] fewer = open.withoutMostForced(); fewer.length < slots.length; fewer = open.withoutMostForced()) {
            OpenCenters closed = allOpen(fairness, demand, costs, fewer, budget);
            if (closed.value >= open.value) {
                break;
            }
            open = closed;
            slots = fewer;
        }
        return open;
    }

    private static OpenCenters allOpen(
            Fairness fairness, WeightedPoints demand, double[][] costs, int[] slots, Budget budget) {
        LinearConstraints constraints = LinearConstraints.allOpen(fairness, slots.length);
        return new OpenCenters(constraints, constraints.zeroMultipliers(), demand, costs, slots, budget);
    }

    /** The positions of the open centers among all. */
    int[] slots() {
        return slots;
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
        Optional<LinearConstraints> pinned = RareGroups.pinNext(constraints, solver.masses());
        while (pinned.isPresent() && !budget.isSpent()) {
            constraints = pinned.get();
            solver.resetDamping();
            solve();
            pinned = RareGroups.pinNext(constraints, solver.masses());
        }
        return CountRounding.round(constraints.fairness(), solver.masses(), budget);
    }

    private void solve() {
        double steps = Math.max(FEWEST_STEPS, Math.min(MOST_STEPS, budget.left() / 2 / solver.stepWork(constraints)));
        value = solver.solve(constraints, costs, multipliers, tolerance, (int) steps);
    }

    private int[] heaviest(int count) {
        double[][] masses = solver.masses();
        double[] lightness = new double[slots.length];
        for (int i = 0; i < slots.length; i++) {
            lightness[i] = -Vectors.sum(masses[i]);
        }
        int[] kept = Order.least(lightness, slots.length, count);
        for (int i = 0; i < kept.length; i++) {
            kept[i] = slots[kept[i]];
        }
        Arrays.sort(kept);
        return kept;
    }

    /** The slots less the one whose least size costs most to keep; all of them if none is held up by it. */
    private int[] withoutMostForced() {
        double[] relief = new double[slots.length];
        for (int i = 0; i < slots.length; i++) {
            relief[i] = -multipliers[i][constraints.sizeIndex()];
        }
        int forced = Order.least(relief, slots.length, 1)[0];
        if (relief[forced] == 0 || slots.length == 1 || budget.isSpent()) {
            return slots;
        }
        int[] fewer = Arrays.copyOf(slots, slots.length - 1);
        System.arraycopy(slots, forced + 1, fewer, forced, fewer.length - forced);
        return fewer;
    }
}

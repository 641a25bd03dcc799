package fairkmedian.assign;

import fairkmedian.problem.Budget;
import fairkmedian.problem.Fairness;

/**
 * The fair assignment LP for fixed centers, solved closely.
 *
 * @param prices {@code [center][type]}
 * @param masses the fractional counts, {@code [center][type]}
 * @param lowerBound no fair assignment to these centers costs less
 */
public record Relaxation(double[][] prices, double[][] masses, double lowerBound) {
    private static final int COOLINGS = 6;

    /** Takes the costs as {@code [center][point]}. */
    public static Relaxation solve(Fairness fairness, Demand demand, double[][] costs) {
        double scale = demand.typicalCost(costs);
        Budget unlimited = Budget.unlimited();
        PriceSolver solver =
                new PriceSolver(demand, fairness.groups().typeCount(), costs.length, scale, false, unlimited);
        Constraints constraints = Constraints.ofBounds(fairness, costs.length);
        double[][] multipliers = constraints.zeroMultipliers();
        double tolerance = 1e-8 * scale * fairness.groups().rowCount();
        double bound = 0;
        for (int cooling = 0; cooling <= COOLINGS; cooling++) {
            solver.solve(constraints, costs, multipliers, tolerance, 40);
            bound = Math.max(bound, solver.lowerBound(constraints, costs, multipliers));
            solver.scaleTemperatures(1.0 / 3);
        }
        return new Relaxation(solver.prices(), solver.masses(), bound);
    }
}

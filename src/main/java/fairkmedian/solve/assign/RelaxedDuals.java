package fairkmedian.solve.assign;

import fairkmedian.problem.Problem;
import fairkmedian.support.run.Budget;
import java.util.Arrays;

/** The dual values of the rows in the fair assignment LP for fixed centers. */
public final class RelaxedDuals {
    private RelaxedDuals() {}

    /** For each row, its least distance plus price. They are rougher once the budget is spent. */
    public static double[] ofRows(Problem problem, int[] centers, Budget budget) {
        OpenCenters open = OpenCenters.choose(
                problem.fairness(), WeightedPoints.ofRows(problem.groups()), problem.distancesFrom(centers), budget);
        double[][] prices = open.prices();
        double[] duals = new double[problem.rowCount()];
        Arrays.fill(duals, Double.POSITIVE_INFINITY);
        for (int center = 0; center < prices.length; center++) {
            for (int row = 0; row < duals.length; row++) {
                duals[row] = Math.min(
                        duals[row],
                        open.costs()[center][row]
                                + prices[center][problem.groups().typeOf(row)]);
            }
        }
        return duals;
    }
}

package fairkmedian.solve.bound.ascent;

import fairkmedian.problem.Problem;
import fairkmedian.problem.Solution;
import fairkmedian.solve.assign.RelaxedDuals;
import fairkmedian.solve.bound.value.RowAmounts;
import fairkmedian.solve.bound.value.RowMultipliers;
import fairkmedian.support.run.Budget;
import java.util.Arrays;

/** Where an ascent may start. Neither guess is always the better, and a poor one can cost the whole budget. */
final class FirstMultipliers {
    private FirstMultipliers() {}

    /** Each row's distance plus its price in the solution, with each type's prices shifted to a mean of 0. */
    static RowMultipliers fromSolution(Problem problem, Solution solution, RowAmounts rows) {
        double[] values = new double[rows.count()];
        for (int type = 0; type < problem.groups().typeCount(); type++) {
            double prices = 0;
            double amount = 0;
            for (int position = rows.typeStart()[type]; position < rows.typeStart()[type + 1]; position++) {
                int row = rows.rows()[position];
                int cluster = solution.assignment()[row];
                double price = problem.groups().priceOf(row, solution.prices()[cluster]);
                values[position] = problem.metric().distance(solution.centers()[cluster], row) + price;
                prices += rows.amounts()[position] * price;
                amount += rows.amounts()[position];
            }
            for (int position = rows.typeStart()[type]; position < rows.typeStart()[type + 1]; position++) {
                values[position] = rows.peoplePerAmount() * (values[position] - prices / amount);
            }
        }
        return RowMultipliers.of(values, rows);
    }

    /** Whether the assignment LP has something to add, and its distances fit. It knows nothing of size limits. */
    static boolean suitsRelaxation(Problem problem, Solution solution) {
        return problem.fairness().boundsShares()
                && problem.fairness().limits().isNone()
                && Math.pow(solution.centers().length, 2) * problem.groups().typeCount()
                        <= AscentTuning.MOST_RELAXATION_ARCS
                && (long) problem.rowCount() * solution.centers().length <= AscentTuning.MOST_KEPT_COSTS;
    }

    /** The duals of the assignment LP on the solution's centers. Unlike the prices of whole counts, they are tame. */
    static RowMultipliers fromRelaxation(Problem problem, Solution solution, RowAmounts rows, Budget budget) {
        double[] duals = RelaxedDuals.ofRows(problem, solution.centers(), budget);
        double[] values = new double[rows.count()];
        Arrays.setAll(values, position -> rows.peoplePerAmount() * duals[rows.rows()[position]]);
        return RowMultipliers.of(values, rows);
    }
}

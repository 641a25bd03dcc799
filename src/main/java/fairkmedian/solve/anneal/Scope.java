package fairkmedian.solve.anneal;

import fairkmedian.metric.Targets;
import fairkmedian.problem.Problem;
import fairkmedian.support.arrays.Order;
import fairkmedian.support.run.Budget;

/**
 * Some of a problem's rows, and the centers that they are to share. Both are numbered by their position here.
 *
 * @param mostMoved the amount of these rows that may leave its current site
 */
public record Scope(Problem problem, int[] rows, int[] centers, long mostMoved) {
    /** All the rows. */
    public static Scope of(Problem problem, int[] centers) {
        return new Scope(
                problem,
                Order.identity(problem.rowCount()),
                centers,
                problem.links().current().mostMoved());
    }

    /** Each row's weight, in mean rows. */
    public double[] weights() {
        double[] weights = new double[rows.length];
        for (int row = 0; row < rows.length; row++) {
            weights[row] = inMeanRows(problem.groups().weights().of(rows[row]));
        }
        return weights;
    }

    double inMeanRows(long amount) {
        return problem.groups().weights().inMeanRows(amount);
    }

    /** The amount that changes site if a row is in a cluster. */
    long moved(int row, int cluster) {
        return problem.links().current().moved(rows[row], centers[cluster] - problem.firstFacility());
    }

    long moved(int[] assignment) {
        long moved = 0;
        for (int row = 0; row < rows.length; row++) {
            moved += moved(row, assignment[row]);
        }
        return moved;
    }

    /** The distances {@code [cluster][row]}. */
    public double[][] distances(Budget budget) {
        Targets targets = problem.metric().targets(rows);
        double[][] distances = new double[centers.length][rows.length];
        for (int cluster = 0; cluster < centers.length; cluster++) {
            targets.distancesFrom(centers[cluster], distances[cluster]);
            budget.spend(rows.length * problem.metric().workPerDistance());
        }
        return distances;
    }
}

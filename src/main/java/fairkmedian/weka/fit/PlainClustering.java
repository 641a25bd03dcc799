package fairkmedian.weka.fit;

import fairkmedian.audit.Audit;
import fairkmedian.audit.BoundedAttribute;
import fairkmedian.problem.Problem;
import fairkmedian.problem.Solution;
import fairkmedian.rule.AssignedRows;
import java.util.List;

/**
 * The one baseline that every price of fairness is measured from: the cheapest clustering found that ignores the
 * bounds on shares. It keeps the weights and any limits on size.
 *
 * @param centerRows each center's row, from 0, in the training data or the facilities
 * @param clusters of each training row; shared, and not to be changed
 * @param audit against the fair build's bounds
 */
public record PlainClustering(int[] centerRows, int[] clusters, double cost, Audit audit) {
    /** The fair clustering competes too, so the price of fairness is at least 1. */
    static PlainClustering of(
            Problem problem,
            Solution baseline,
            Solution fair,
            AssignedRows fairRows,
            List<BoundedAttribute> attributes) {
        // Without limits, its rows are free to go to their nearest centers.
        int[] clusters = problem.fairness().limits().isNone() ? fairRows.nearest() : fairRows.clusters();
        PlainClustering own = measured(problem, fair.centers(), clusters, attributes);
        PlainClustering best = baseline.cost() < own.cost
                ? measured(problem, baseline.centers(), baseline.assignment(), attributes)
                : own;
        return new PlainClustering(best.centerRows, best.clusters, Math.min(best.cost, fair.cost()), best.audit);
    }

    private static PlainClustering measured(
            Problem problem, int[] centers, int[] clusters, List<BoundedAttribute> attributes) {
        double[] distances = new double[clusters.length];
        double cost = 0;
        for (int row = 0; row < clusters.length; row++) {
            distances[row] = problem.metric().distance(centers[clusters[row]], row);
            cost += problem.groups().weights().people(row) * distances[row];
        }
        Audit audit = Audit.of(attributes, problem.groups(), clusters, centers.length, distances);
        return new PlainClustering(CenterNames.rowsOf(centers, problem), clusters, cost, audit);
    }
}

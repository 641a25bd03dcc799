package fairkmedian.weka.fit;

import fairkmedian.audit.Audit;
import fairkmedian.audit.BoundedAttribute;
import fairkmedian.problem.PlainCenters;
import fairkmedian.problem.Problem;
import fairkmedian.problem.Solution;
import fairkmedian.rule.AssignedRows;
import java.util.List;

/**
 * The one baseline that every price of fairness is measured from: the cheapest clustering found that ignores the
 * bounds.
 *
 * @param centerRows each center's row, from 0, in the training data or the facilities
 * @param clusters of each training row; shared, and not to be changed
 * @param audit against the fair build's bounds
 */
public record PlainClustering(int[] centerRows, int[] clusters, double cost, Audit audit) {
    /** Any centers give a plain clustering, so the fair ones compete too, and the price of fairness is at least 1. */
    static PlainClustering of(
            Problem problem,
            PlainCenters plain,
            Solution fair,
            AssignedRows fairRows,
            List<BoundedAttribute> attributes) {
        int[] centers = fair.centers();
        int[] clusters = fairRows.nearest();
        double[] distances = fairRows.distances().clone();
        double cost = 0;
        for (int row = 0; row < clusters.length; row++) {
            if (clusters[row] != fairRows.clusters()[row]) {
                distances[row] = problem.metric().distance(centers[clusters[row]], row);
            }
            cost += distances[row];
        }
        if (plain.cost() < cost) {
            centers = plain.centers();
            clusters = new int[clusters.length];
            cost = plain.cost();
            problem.assignByPrices(
                    centers, new double[centers.length][problem.groups().typeCount()], clusters);
            for (int row = 0; row < clusters.length; row++) {
                distances[row] = problem.metric().distance(centers[clusters[row]], row);
            }
        }
        Audit audit = Audit.of(attributes, problem.groups(), clusters, centers.length, distances);
        return new PlainClustering(CenterNames.rowsOf(centers, problem), clusters, Math.min(cost, fair.cost()), audit);
    }
}

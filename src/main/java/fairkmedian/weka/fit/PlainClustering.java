package fairkmedian.weka.fit;

import fairkmedian.audit.Audit;
import fairkmedian.problem.Problem;
import fairkmedian.problem.Solution;
import fairkmedian.rule.AssignedRows;
import fairkmedian.support.arrays.Buckets;

/**
 * The one baseline that every price of fairness is measured from: the cheapest clustering found that ignores the bounds
 * on shares. It keeps every other rule.
 *
 * @param centerRows each center's row, from 0, in the training data or the facilities
 * @param clusters of each training row; shared, and not to be changed
 * @param cost NaN if the search found no such clustering; all else is then the fair one's
 * @param audit against the fair build's bounds
 */
public record PlainClustering(int[] centerRows, int[] clusters, double cost, Audit audit) {
    /** The fair clustering competes too, so the price of fairness is at least 1. */
    static PlainClustering of(Statement statement, Problem problem, Solver.Result result, AssignedRows fairRows) {
        Solution fair = result.solution();
        Solution baseline = result.baseline();
        // Without other rules, its rows are free to go to their nearest centers.
        boolean areFree = problem.fairness().limits().isNone()
                && problem.objective().hasCenters()
                && statement.inputs().rules().isNone();
        int[] clusters = areFree ? fairRows.nearest() : fairRows.clusters();
        double cost = 0;
        int[][] members = Buckets.of(clusters, fair.centers().length);
        for (int cluster = 0; cluster < members.length && areFree; cluster++) {
            cost += problem.cost(fair.centers()[cluster], members[cluster])
                    * problem.groups().weights().unit().doubleValue();
        }
        cost = areFree ? Math.min(cost, fair.cost()) : fair.cost();
        if (baseline != null && baseline.cost() < cost) {
            return measured(statement, problem, baseline, baseline.assignment(), baseline.cost());
        }
        return measured(statement, problem, fair, clusters, baseline == null ? Double.NaN : cost);
    }

    private static PlainClustering measured(
            Statement statement, Problem problem, Solution centers, int[] clusters, double cost) {
        Inputs inputs = statement.inputs();
        Audit audit = Audit.of(
                inputs.protection().attributes(),
                problem.groups(),
                clusters,
                centers.centers().length,
                statement.centersOf(centers).distances(clusters));
        int[] rows = CenterNames.rowsOf(centers.centers(), problem);
        return new PlainClustering(
                rows,
                clusters,
                cost,
                inputs.limits().isEven() ? audit.under(inputs.limits().at(rows)) : audit);
    }
}

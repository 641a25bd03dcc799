package fairkmedian.rule;

import fairkmedian.method.search.SearchMethod;
import fairkmedian.metric.Points;
import fairkmedian.problem.Fairness;
import fairkmedian.problem.Problem;
import fairkmedian.problem.Solution;
import fairkmedian.support.run.Run;
import java.util.Arrays;

/** Assigns new rows to the fitted centers with no violation: the problem whose only facilities are those centers. */
public final class FairBatch {
    private FairBatch() {}

    /**
     * The facilities of this problem are the clusters. Requires a row, and bounds that allow the batch's own shares.
     */
    public static Problem problem(PricedCenters prices, Points batch, Fairness fairness) {
        int rows = batch.size();
        int clusters = prices.centers().length;
        double[][] columns = new double[batch.features()][];
        for (int feature = 0; feature < columns.length; feature++) {
            columns[feature] = Arrays.copyOf(batch.columns()[feature], rows + clusters);
            for (int cluster = 0; cluster < clusters; cluster++) {
                columns[feature][rows + cluster] = prices.centers()[cluster][feature];
            }
        }
        Points points = new Points(columns, batch.nominal(), rows + clusters);
        return new Problem(prices.distance().over(points), fairness, clusters);
    }

    /** The cluster of each row of such a problem. It ends as the search does if there is no assignment. */
    public static int[] assign(Problem problem, Run run) {
        int rows = problem.rowCount();
        Solution solution = SearchMethod.solve(problem, run);
        int[] assignment = new int[rows];
        for (int row = 0; row < rows; row++) {
            assignment[row] = solution.centers()[solution.assignment()[row]] - rows;
        }
        return assignment;
    }
}

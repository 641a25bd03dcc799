package fairkmedian.method.hst;

import fairkmedian.metric.Metric;
import fairkmedian.problem.Problem;
import fairkmedian.support.run.Run;
import java.util.Arrays;

/**
 * The problem with every row moved to its nearest plain center.
 *
 * @param centers as points of the metric; no two coincide
 * @param rows {@code [center][type]}: the rows moved there
 * @param distances between centers; symmetric, and positive off the diagonal
 */
record MovedRows(int[] centers, int[][] rows, double[][] distances) {
    static MovedRows of(Problem problem, int[] plainCenters) {
        int[] centers = distinct(problem.metric(), plainCenters);
        double[][] distances = new double[centers.length][centers.length];
        for (int first = 0; first < centers.length; first++) {
            Run.checkpoint();
            for (int second = 0; second < first; second++) {
                distances[first][second] = between(problem.metric(), centers[first], centers[second]);
                distances[second][first] = distances[first][second];
            }
        }
        int[] nearest = new int[problem.rowCount()];
        problem.assignToNearest(centers, nearest);
        return new MovedRows(centers, problem.groups().counts(nearest, centers.length), distances);
    }

    private static int[] distinct(Metric metric, int[] centers) {
        int[] distinct = new int[centers.length];
        int count = 0;
        for (int center : centers) {
            Run.checkpoint();
            int twin = 0;
            while (twin < count && between(metric, distinct[twin], center) > 0) {
                twin++;
            }
            if (twin == count) {
                distinct[count++] = center;
            }
        }
        return Arrays.copyOf(distinct, count);
    }

    /** A user's distance function need not be symmetric, and the tree must dominate both directions. */
    private static double between(Metric metric, int first, int second) {
        return Math.max(metric.distance(first, second), metric.distance(second, first));
    }
}

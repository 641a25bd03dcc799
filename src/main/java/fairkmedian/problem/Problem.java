package fairkmedian.problem;

import fairkmedian.metric.Metric;
import fairkmedian.metric.Targets;
import fairkmedian.support.run.Run;
import java.util.Arrays;

/**
 * Choose at most k facilities as centers and assign every row to one, fairly, at the least weighted sum of
 * distances.
 *
 * <p>The metric's first points are the rows. Any further points are the facilities; if there are none, the rows are.
 * A center is always named by its point number in the metric.
 */
public record Problem(Metric metric, Fairness fairness, int k) {
    /** Requires a row, k ≥ 1, and bounds that some clustering can keep. */
    public Problem {
        int rows = fairness.groups().rowCount();
        if (k < 1
                || rows < 1
                || metric.size() < rows
                || fairness.excludedGroup().isPresent()) {
            throw new IllegalArgumentException("The problem has no solution");
        }
    }

    public Groups groups() {
        return fairness.groups();
    }

    public int rowCount() {
        return groups().rowCount();
    }

    /** The facilities are the points from this one to the metric's last. */
    public int firstFacility() {
        return metric.size() == rowCount() ? 0 : rowCount();
    }

    public int facilityCount() {
        return metric.size() - firstFacility();
    }

    /** No solution has more centers than this: k, unless the bounds or the facilities allow fewer. */
    public int usableCenters() {
        return Math.min(k, Math.min(facilityCount(), fairness.mostClusters()));
    }

    /** The distances {@code [center][row]}. */
    public double[][] distancesFrom(int[] centers) {
        Targets rows = metric.firstTargets(rowCount());
        double[][] distances = new double[centers.length][];
        for (int center = 0; center < centers.length; center++) {
            Run.checkpoint();
            distances[center] = new double[rowCount()];
            rows.distancesFrom(centers[center], distances[center]);
        }
        return distances;
    }

    /** Writes each row's nearest center, the first of equals, and returns the sum of those distances. */
    public double assignToNearest(int[] centers, int[] assignment) {
        Targets rows = metric.firstTargets(assignment.length);
        double[] least = new double[assignment.length];
        double[] distances = new double[assignment.length];
        Arrays.fill(least, Double.POSITIVE_INFINITY);
        double cost = 0;
        for (int center = 0; center < centers.length; center++) {
            Run.checkpoint();
            rows.distancesFrom(centers[center], distances);
            cost = keepNearer(center, distances, least, assignment);
        }
        return cost;
    }

    private static double keepNearer(int center, double[] distances, double[] least, int[] assignment) {
        double cost = 0;
        for (int row = 0; row < least.length; row++) {
            if (distances[row] < least[row]) {
                least[row] = distances[row];
                assignment[row] = center;
            }
            cost += least[row];
        }
        return cost;
    }
}

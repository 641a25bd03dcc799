package fairkmedian.problem;

import fairkmedian.metric.Metric;
import fairkmedian.metric.Targets;
import fairkmedian.support.run.Run;
import java.util.Arrays;
import java.util.List;

/**
 * Choose at most k facilities as centers and assign every row to one, fairly, at the least cost.
 *
 * <p>The metric's first points are the rows. Any further points are the facilities; if there are none, the rows are.
 * A center is always named by its point number in the metric.
 */
public record Problem(Metric metric, Fairness fairness, int k, Links links, Objective objective) {
    /** The rows to assign at a time, so that their distances stay in the cache. */
    private static final int BLOCK = 1024;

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

    /** With no links, at the least weighted sum of distances. */
    public Problem(Metric metric, Fairness fairness, int k) {
        this(metric, fairness, k, Links.NONE, Objective.DISTANCES);
    }

    public Problem with(Metric other) {
        return new Problem(other, fairness, k, links, objective);
    }

    public Problem with(Fairness other) {
        return new Problem(metric, other, k, links, objective);
    }

    public Problem withClusters(int most) {
        return new Problem(metric, fairness, most, links, objective);
    }

    /** Of a problem of centroids: the one whose only facilities are these places. */
    public Problem at(double[][] places) {
        return new Problem(
                ((Centroids) objective).metricTo(places), fairness, places.length, links, Objective.DISTANCES);
    }

    /** What a cluster costs, with weights in their units. */
    public double cost(int center, int[] rows) {
        return objective.cost(metric, groups().weights(), center, rows);
    }

    /** Whether two rows of one type and weight may always trade clusters, where the metric allows the pairs. */
    public boolean rowsMayTrade() {
        return links.isNone() && !groups().areMixed() && !(objective instanceof Spread);
    }

    /** Whether a min-cost flow finds the cheapest assignment that has given counts of each type. */
    public boolean suitsFlows() {
        return rowsMayTrade() && groups().areUnits() && !metric.forbidsPairs();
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

    /** Every facility, as a point of the metric. */
    public int[] facilities() {
        int[] points = new int[facilityCount()];
        for (int facility = 0; facility < points.length; facility++) {
            points[facility] = firstFacility() + facility;
        }
        return points;
    }

    /** The same problem with no groups. The weights, the limits on size and the links stay. */
    public Problem withoutBounds() {
        Groups none = new Groups(groups().weights(), new int[0][], new int[0]);
        return with(new Fairness(none, List.of(), fairness.limits()));
    }

    /** Whether every row may simply go to its nearest center. */
    public boolean isPlain() {
        return !fairness.boundsShares() && fairness.limits().isNone() && links.isNone() && objective.hasCenters();
    }

    /** Whether the union of any two allowed clusters is allowed at either center. */
    public boolean mayMerge() {
        return fairness.limits().isNone() && !metric.forbidsPairs() && links.isNone();
    }

    /** Whether it matters which facility serves a cluster, beyond its distance. */
    public boolean sitesDiffer() {
        return fairness.limits().differBySite() || metric.forbidsPairs();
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

    /** Writes each row's nearest center, the first of equals, and returns the cost of that. */
    public double assignToNearest(int[] centers, int[] assignment) {
        assignByPrices(centers, new double[centers.length][groups().typeCount()], assignment);
        double cost = 0;
        for (int row = 0; row < assignment.length; row++) {
            cost += groups().weights().people(row) * metric.distance(centers[assignment[row]], row);
        }
        return cost;
    }

    /**
     * Writes the center at which each row's distance plus price {@code [center][type]} is least, the first of equals.
     */
    public void assignByPrices(int[] centers, double[][] prices, int[] assignment) {
        for (int type = 0; type < groups().typeCount(); type++) {
            int[] ofType = groups().rowsOf(type);
            for (int from = 0; from < ofType.length; from += BLOCK) {
                int[] rows = Arrays.copyOfRange(ofType, from, Math.min(ofType.length, from + BLOCK));
                Targets targets = metric.targets(rows);
                double[] distances = new double[rows.length];
                double[] least = new double[rows.length];
                Arrays.fill(least, Double.POSITIVE_INFINITY);
                for (int center = 0; center < centers.length; center++) {
                    Run.checkpoint();
                    targets.distancesFrom(centers[center], distances);
                    keepCheaper(center, prices[center][type], distances, least, rows, assignment);
                }
            }
        }
    }

    private static void keepCheaper(
            int center, double price, double[] distances, double[] least, int[] rows, int[] assignment) {
        for (int i = 0; i < least.length; i++) {
            if (distances[i] + price < least[i]) {
                least[i] = distances[i] + price;
                assignment[rows[i]] = center;
            }
        }
    }
}

package fairkmedian.solve.parts;

import fairkmedian.problem.SizeLimits;
import fairkmedian.support.arrays.Buckets;
import fairkmedian.support.run.Run;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/**
 * A clustering in the making, with one cluster for each center that may be used. Unlike a solution, it may be unfair.
 *
 * @param mostMoved the amount that may leave its current site
 * @param meanWeight of a row, in which an excess over that is measured
 */
public record Plan(List<Cluster> clusters, long mostMoved, double meanWeight) {
    /** With no limit on moves. */
    public Plan(List<Cluster> clusters) {
        this(clusters, SizeLimits.UNLIMITED, 1);
    }

    /** Other clusters under the same limit. */
    public Plan with(List<Cluster> others) {
        return new Plan(others, mostMoved, meanWeight);
    }

    /** Some of the clusters, with their share of the moves that are left if there are so many such parts. */
    Plan part(int[] positions, int parts) {
        List<Cluster> own = new ArrayList<>();
        for (int position : positions) {
            own.add(clusters.get(position));
        }
        return new Plan(
                own,
                mostMoved == SizeLimits.UNLIMITED
                        ? mostMoved
                        : with(own).moved() + Math.floorDiv(mostMoved - moved(), parts),
                meanWeight);
    }

    private long moved() {
        long moved = 0;
        for (Cluster cluster : clusters) {
            moved += cluster.moved();
        }
        return moved;
    }

    /** The clusters of an assignment, followed by spare ones up to the most that the problem can use. */
    public static Plan of(ClusterRules rules, int[] centers, int[] assignment) {
        List<Cluster> clusters = new ArrayList<>();
        int[][] rows = Buckets.of(assignment, centers.length);
        for (int cluster = 0; cluster < centers.length; cluster++) {
            Run.checkpoint();
            clusters.add(rules.cluster(centers[cluster], rows[cluster]));
        }
        return withSpares(rules, clusters);
    }

    /** Adds spare clusters to the list, up to the most that the problem can use. */
    public static Plan withSpares(ClusterRules rules, List<Cluster> clusters) {
        for (int spares = rules.problem().usableCenters() - clusters.size(); spares > 0; spares--) {
            clusters.add(rules.spare());
        }
        return new Plan(clusters, rules.problem().links().current().mostMoved(), rules.meanWeight());
    }

    public double cost() {
        double cost = 0;
        for (Cluster cluster : clusters) {
            cost += cluster.cost();
        }
        return cost;
    }

    public double violation() {
        double violation = ClusterRules.violationBy((double) (moved() - mostMoved), meanWeight);
        for (Cluster cluster : clusters) {
            violation += cluster.violation();
        }
        return violation;
    }

    /** Whether it keeps every rule. */
    public boolean isAllowed() {
        return violation() == 0;
    }

    /** Whether it breaks the rules less than another, or as little at a lower cost. */
    public boolean isBetterThan(Plan other) {
        double violation = violation();
        double otherViolation = other.violation();
        return violation < otherViolation || (violation == otherViolation && cost() < other.cost());
    }

    /** The clusters that have rows. */
    public List<Cluster> inUse() {
        List<Cluster> used = new ArrayList<>();
        for (Cluster cluster : clusters) {
            if (!cluster.isEmpty()) {
                used.add(cluster);
            }
        }
        return used;
    }

    /** The centers of {@link #inUse}, in its order. */
    public int[] centersInUse() {
        List<Cluster> used = inUse();
        int[] centers = new int[used.size()];
        for (int cluster = 0; cluster < centers.length; cluster++) {
            centers[cluster] = used.get(cluster).center();
        }
        return centers;
    }

    /** Each row's position among the clusters {@link #inUse}, in a plan of all rows. */
    public int[] assignment(int rows) {
        int[] assignment = new int[rows];
        List<Cluster> used = inUse();
        for (int cluster = 0; cluster < used.size(); cluster++) {
            for (int row : used.get(cluster).rows()) {
                assignment[row] = cluster;
            }
        }
        return assignment;
    }

    /** The centers of the clusters that have any. */
    public BitSet centers() {
        BitSet centers = new BitSet();
        for (Cluster cluster : clusters) {
            if (cluster.center() != Cluster.NO_CENTER) {
                centers.set(cluster.center());
            }
        }
        return centers;
    }
}

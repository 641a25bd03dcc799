package fairkmedian.solve.parts;

import fairkmedian.support.arrays.Buckets;
import fairkmedian.support.run.Run;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/**
 * A clustering in the making, with one cluster for each center that may be used. Unlike a solution, it may be unfair.
 */
public record Plan(List<Cluster> clusters) {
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
        return new Plan(clusters);
    }

    public double cost() {
        double cost = 0;
        for (Cluster cluster : clusters) {
            cost += cluster.cost();
        }
        return cost;
    }

    public double violation() {
        double violation = 0;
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

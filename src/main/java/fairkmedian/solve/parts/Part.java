package fairkmedian.solve.parts;

import fairkmedian.metric.Metric;
import fairkmedian.metric.Targets;
import fairkmedian.problem.Problem;
import fairkmedian.support.arrays.Buckets;
import fairkmedian.support.arrays.Order;
import fairkmedian.support.run.Budget;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.SplittableRandom;

/**
 * A few clusters of a plan. Their rows are a problem of their own, under the same rules.
 *
 * @param taken the centers of the whole plan, which this part may not use unless they are its own
 */
public record Part(ClusterRules rules, Plan plan, BitSet taken) {
    /** A facility is ranked by its distance from this many rows of each cluster. */
    private static final int PIVOTS_PER_CLUSTER = 2;

    /** Chance stretches a distance or a rank by up to this factor, so that repeated parts see different ones. */
    private static final double SCATTER = 3;

    private static final int MOST_PROMOTED = 64;

    private static final double WORK_PER_RANKED_POINT = 40;

    /** The rows, cluster after cluster. */
    public int[] rows() {
        int count = 0;
        for (Cluster cluster : plan.clusters()) {
            count += cluster.rows().length;
        }
        int[] rows = new int[count];
        int from = 0;
        for (Cluster cluster : plan.clusters()) {
            System.arraycopy(cluster.rows(), 0, rows, from, cluster.rows().length);
            from += cluster.rows().length;
        }
        return rows;
    }

    /** Each of those rows' cluster, by its position among those that have a center. */
    public int[] assignment() {
        int[] assignment = new int[rows().length];
        int from = 0;
        int position = 0;
        for (Cluster cluster : plan.clusters()) {
            Arrays.fill(assignment, from, from + cluster.rows().length, position);
            from += cluster.rows().length;
            position += cluster.center() == Cluster.NO_CENTER ? 0 : 1;
        }
        return assignment;
    }

    /** The centers of the clusters that have one, in order. */
    public int[] centers() {
        return plan.clusters().stream()
                .mapToInt(Cluster::center)
                .filter(center -> center != Cluster.NO_CENTER)
                .toArray();
    }

    /** New clusters for the part's rows, followed by spare ones up to as many as it has. */
    public Plan toPlan(int[] centers, int[] assignment) {
        int[] rows = rows();
        List<Cluster> clusters = new ArrayList<>();
        for (int[] members : Buckets.of(assignment, centers.length)) {
            for (int i = 0; i < members.length; i++) {
                members[i] = rows[members[i]];
            }
            clusters.add(rules.cluster(centers[clusters.size()], members));
        }
        while (clusters.size() < plan.clusters().size()) {
            clusters.add(rules.spare());
        }
        return plan.with(clusters);
    }

    /** The part's centers in order, and then up to so many free facilities, most of them near those. */
    public int[] candidates(int most, SplittableRandom random, Budget budget) {
        Problem problem = rules.problem();
        int[] pool = problem.firstFacility() == 0 ? rows() : problem.facilities();
        double[] remoteness = new double[pool.length];
        if (pool.length > most && problem.firstFacility() == 0) {
            rankOwnRows(remoteness, random, budget);
        } else if (pool.length > most) {
            rankFacilities(pool, remoteness, random, budget);
        }
        for (int i = 0; i < pool.length; i++) {
            remoteness[i] = taken.get(pool[i]) ? Double.POSITIVE_INFINITY : remoteness[i];
        }
        int[] candidates = new int[plan.clusters().size() + Math.min(most, pool.length)];
        int count = 0;
        for (Cluster cluster : plan.clusters()) {
            if (cluster.center() != Cluster.NO_CENTER) {
                candidates[count++] = cluster.center();
            }
        }
        for (int i : pool.length > most ? Order.least(remoteness, pool.length, most) : Order.identity(pool.length)) {
            if (!taken.get(pool[i])) {
                candidates[count++] = pool[i];
            }
        }
        return Arrays.copyOf(candidates, count);
    }

    /** Each cluster offers about as many rows next to its center as from anywhere. Ranks are counted within it. */
    private void rankOwnRows(double[] remoteness, SplittableRandom random, Budget budget) {
        Metric metric = rules.problem().metric();
        int from = 0;
        for (Cluster cluster : plan.inUse()) {
            int size = cluster.rows().length;
            double[] distances = new double[size];
            metric.targets(cluster.rows()).distancesFrom(cluster.center(), distances);
            for (int i = 0; i < size; i++) {
                remoteness[from + i] = size * random.nextDouble();
            }
            int[] nearest = Order.least(distances, size, MOST_PROMOTED);
            for (int rank = 0; rank < nearest.length; rank++) {
                remoteness[from + nearest[rank]] =
                        Math.min(remoteness[from + nearest[rank]], (rank + 1) * random.nextDouble(SCATTER));
            }
            from += size;
            budget.spend(size * (WORK_PER_RANKED_POINT + metric.workPerDistance()));
        }
    }

    private void rankFacilities(int[] pool, double[] remoteness, SplittableRandom random, Budget budget) {
        Metric metric = rules.problem().metric();
        Targets facilities = metric.targets(pool);
        double[] distances = new double[pool.length];
        Arrays.fill(remoteness, Double.POSITIVE_INFINITY);
        for (Cluster cluster : plan.inUse()) {
            for (int pivot = 0; pivot < PIVOTS_PER_CLUSTER; pivot++) {
                facilities.distancesFrom(cluster.rows()[random.nextInt(cluster.rows().length)], distances);
                for (int i = 0; i < pool.length; i++) {
                    remoteness[i] = Math.min(remoteness[i], distances[i]);
                }
                budget.spend(pool.length * (1 + metric.workPerDistance()));
            }
        }
        for (int i = 0; i < pool.length; i++) {
            remoteness[i] *= random.nextDouble(1, SCATTER);
        }
        budget.spend(WORK_PER_RANKED_POINT * pool.length);
    }
}

package fairkmedian.solve.parts;

import fairkmedian.metric.Metric;
import fairkmedian.metric.Targets;
import fairkmedian.problem.Problem;
import fairkmedian.support.arrays.Order;
import fairkmedian.support.arrays.Vectors;
import fairkmedian.support.run.Budget;
import java.util.Arrays;
import java.util.BitSet;
import java.util.SplittableRandom;

/**
 * A few clusters of a plan. Their rows are a problem of their own, under the same rules.
 *
 * @param taken the centers of the whole plan, which this part may not use unless they are its own
 */
public record Part(ClusterRules rules, Plan plan, BitSet taken) {
    /** A facility is ranked by its distance from this many rows of each cluster. */
    private static final int PIVOTS_PER_CLUSTER = 2;

    /** Chance stretches a facility's distance by up to this factor, so that repeated parts see different ones. */
    private static final double SCATTER = 3;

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

    /** Rows near a center can take its place, and those far from it are where a new one saves most. */
    private void rankOwnRows(double[] remoteness, SplittableRandom random, Budget budget) {
        Metric metric = rules.problem().metric();
        int next = 0;
        for (Cluster cluster : plan.inUse()) {
            double[] distances = new double[cluster.rows().length];
            metric.targets(cluster.rows()).distancesFrom(cluster.center(), distances);
            double mean = Vectors.sum(distances) / distances.length + Double.MIN_NORMAL;
            for (double distance : distances) {
                double square = distance == 0 ? 1 : (distance / mean) * (distance / mean);
                remoteness[next++] = random.nextDouble() * Math.sqrt(distances.length) / (square + 1 / square);
            }
            budget.spend(distances.length * (WORK_PER_RANKED_POINT + metric.workPerDistance()));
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

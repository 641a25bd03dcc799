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

    /** Chance stretches a distance or a rank by up to this factor, so that repeated parts see different ones. */
    private static final double SCATTER = 3;

    /** How close a row is to its cluster's members is judged on so many of them. */
    private static final int SAMPLED_MEMBERS = 24;

    private static final int MOST_PROMOTED = 64;

    /** The odds of drawing a row are this, plus the square of its distance from the center over the mean. */
    private static final double LEAST_ODDS = 0.1;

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

    /** Each cluster offers about as many rows of three kinds. Ranks are counted within the cluster, and blurred. */
    private void rankOwnRows(double[] remoteness, SplittableRandom random, Budget budget) {
        Metric metric = rules.problem().metric();
        int from = 0;
        for (Cluster cluster : plan.inUse()) {
            int size = cluster.rows().length;
            Targets members = metric.targets(cluster.rows());
            double[] distances = new double[size];
            members.distancesFrom(cluster.center(), distances);
            double mean = Vectors.sum(distances) / size + Double.MIN_NORMAL;
            // Rows far from the center are where a new one saves most.
            for (int i = 0; i < size; i++) {
                remoteness[from + i] =
                        size * random.nextDouble() / ((distances[i] / mean) * (distances[i] / mean) + LEAST_ODDS);
            }
            // Rows next to it, and rows close to many members, can take its place.
            promoteLeast(distances, remoteness, from, random);
            promoteLeast(distancesToSample(cluster, members, random), remoteness, from, random);
            from += size;
            budget.spend(size * (WORK_PER_RANKED_POINT + SAMPLED_MEMBERS * (1 + metric.workPerDistance())));
        }
    }

    private static double[] distancesToSample(Cluster cluster, Targets members, SplittableRandom random) {
        double[] sums = new double[cluster.rows().length];
        double[] distances = new double[sums.length];
        for (int draw = 0; draw < Math.min(SAMPLED_MEMBERS, sums.length); draw++) {
            members.distancesFrom(
                    cluster.rows()[sums.length > SAMPLED_MEMBERS ? random.nextInt(sums.length) : draw], distances);
            for (int i = 0; i < sums.length; i++) {
                sums[i] += distances[i];
            }
        }
        return sums;
    }

    private static void promoteLeast(double[] keys, double[] remoteness, int from, SplittableRandom random) {
        int[] order = Order.least(keys, keys.length, MOST_PROMOTED);
        for (int rank = 0; rank < order.length; rank++) {
            remoteness[from + order[rank]] =
                    Math.min(remoteness[from + order[rank]], (rank + 1) * random.nextDouble(SCATTER));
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

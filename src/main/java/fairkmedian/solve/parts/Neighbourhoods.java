package fairkmedian.solve.parts;

import fairkmedian.metric.Metric;
import fairkmedian.metric.Targets;
import fairkmedian.support.arrays.Order;
import fairkmedian.support.run.Budget;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.SplittableRandom;

/** Cuts a plan into parts that share no cluster, each of one or two clusters with their neighbours. */
final class Neighbourhoods {
    /** The clusters left over lie scattered, and would make poor parts. */
    private static final double LEFT_OVER = 0.3;

    /** A part with two distant seeds lets a center move from where it saves little to where it saves more. */
    private static final double TWO_SEEDS = 0.25;

    /**
     * Fairness brings some rows from far away. This share of parts also takes the clusters where such a row is at home.
     */
    private static final double FAR_ROW = 0.45;

    /** Chance stretches a neighbour's distance by up to this factor. */
    private static final double SCATTER = 1.5;

    /** Neighbours are measured from the most central of up to this many random rows of the seed. */
    private static final int MOST_PIVOT_DRAWS = 5;

    /** The second seed is the dearest of so many random clusters. */
    private static final int SEED_DRAWS = 3;

    private static final int FEWEST_CLUSTERS = 3;
    private static final int MOST_SPARES = 3;
    private static final double WORK_PER_RANKED_CLUSTER = 6;

    private final Metric metric;
    private final List<Cluster> clusters;
    private final SplittableRandom random;
    private final Budget budget;
    private final int[] inUse;
    private final Targets centers;
    private final boolean[] isTaken;
    private final Deque<Integer> spares = new ArrayDeque<>();
    private final double[] distances;
    private int free;

    Neighbourhoods(Metric metric, Plan plan, SplittableRandom random, Budget budget) {
        this.metric = metric;
        this.random = random;
        this.budget = budget;
        clusters = plan.clusters();
        int[] positions = new int[clusters.size()];
        int[] points = new int[positions.length];
        for (int position : Order.shuffled(positions.length, random)) {
            if (clusters.get(position).center() == Cluster.NO_CENTER) {
                spares.add(position);
            } else {
                points[free] = clusters.get(position).center();
                positions[free++] = position;
            }
        }
        inUse = Arrays.copyOf(positions, free);
        centers = metric.targets(Arrays.copyOf(points, free));
        isTaken = new boolean[free];
        distances = new double[free];
    }

    /** Each part's positions in the plan. While some cluster with a center is unfair, only those are seeds. */
    List<int[]> cut(PartSolver solver, double meanRows) {
        boolean isRepair = false;
        for (int position : inUse) {
            isRepair |= clusters.get(position).violation() > 0;
        }
        List<int[]> parts = new ArrayList<>();
        for (int seed = 0; seed < inUse.length && (parts.isEmpty() || hasEnoughLeft()); seed++) {
            if (!isTaken[seed] && (!isRepair || clusters.get(inUse[seed]).violation() > 0)) {
                parts.add(partAround(seed, Math.min(free, solver.clustersPerPart(meanRows, random))));
            }
        }
        return parts;
    }

    private boolean hasEnoughLeft() {
        return free >= Math.max(FEWEST_CLUSTERS, LEFT_OVER * inUse.length);
    }

    private int[] partAround(int seed, int size) {
        int spareCount = Math.min(spares.size(), Math.min(MOST_SPARES, 1 + spares.size() * size / free));
        int[] part = new int[size + spareCount];
        double kind = size > FEWEST_CLUSTERS && size < free ? random.nextDouble() : 1;
        int nearSeed = kind < TWO_SEEDS + FAR_ROW ? (size + 1) / 2 : size;
        Cluster cluster = clusters.get(inUse[seed]);
        take(seed, pivotOf(cluster, 1 + random.nextInt(MOST_PIVOT_DRAWS), 1), part, 0, nearSeed);
        if (kind < TWO_SEEDS || (nearSeed < size && cluster.violation() > 0)) {
            int other = cluster.violation() > 0 && random.nextBoolean() ? unfairSeed() : costlySeed();
            take(
                    other,
                    pivotOf(clusters.get(inUse[other]), 1 + random.nextInt(MOST_PIVOT_DRAWS), 1),
                    part,
                    nearSeed,
                    size);
        } else if (nearSeed < size) {
            take(seed, pivotOf(cluster, cluster.rows().length, -1), part, nearSeed, size);
        }
        for (int i = size; i < part.length; i++) {
            part[i] = spares.remove();
        }
        return part;
    }

    /** What one unfair cluster lacks, another often has too much of. */
    private int unfairSeed() {
        int start = random.nextInt(inUse.length);
        for (int step = 0; step < inUse.length; step++) {
            int seed = (start + step) % inUse.length;
            if (!isTaken[seed] && clusters.get(inUse[seed]).violation() > 0) {
                return seed;
            }
        }
        return costlySeed();
    }

    private int costlySeed() {
        int best = -1;
        for (int draw = 0; draw < SEED_DRAWS; draw++) {
            int drawn = random.nextInt(inUse.length);
            while (isTaken[drawn]) {
                drawn = (drawn + 1) % inUse.length;
            }
            best = best < 0
                            || clusters.get(inUse[drawn]).cost()
                                    > clusters.get(inUse[best]).cost()
                    ? drawn
                    : best;
        }
        return best;
    }

    /** Takes the seed if it is free, and the free clusters nearest to the pivot. */
    private void take(int seed, int pivot, int[] part, int from, int to) {
        centers.distancesFrom(pivot, distances);
        for (int i = 0; i < distances.length; i++) {
            distances[i] = isTaken[i]
                    ? Double.POSITIVE_INFINITY
                    : (distances[i] + Double.MIN_NORMAL) * random.nextDouble(1, SCATTER);
        }
        distances[seed] = isTaken[seed] ? Double.POSITIVE_INFINITY : -1;
        int next = from;
        for (int i : Order.least(distances, distances.length, to - from)) {
            isTaken[i] = true;
            part[next++] = inUse[i];
        }
        free -= to - from;
        budget.spend(distances.length * (WORK_PER_RANKED_CLUSTER + metric.workPerDistance()));
    }

    /** The nearest (1) or farthest (−1) from its center of some random rows. */
    private int pivotOf(Cluster cluster, int count, int sign) {
        int pivot = cluster.center();
        double least = Double.POSITIVE_INFINITY;
        for (int draws = count; draws > 0 && !cluster.isEmpty(); draws--) {
            int row = cluster.rows()[random.nextInt(cluster.rows().length)];
            double distance = sign * metric.distance(cluster.center(), row);
            if (distance < least) {
                least = distance;
                pivot = row;
            }
        }
        return pivot;
    }
}

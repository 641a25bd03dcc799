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

/**
 * Cuts a plan into parts that share no cluster, each of one cluster with its neighbours. Fairness brings some rows from
 * far away, so half of the parts also take the clusters where such a row is at home.
 */
final class Neighbourhoods {
    /** The clusters left over lie scattered, and would make poor parts. */
    private static final double LEFT_OVER = 0.3;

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
    List<int[]> cut(PartSolver solver, double meanRows, boolean followsFarRows) {
        boolean isRepair = false;
        for (int position : inUse) {
            isRepair |= clusters.get(position).violation() > 0;
        }
        List<int[]> parts = new ArrayList<>();
        for (int seed = 0; seed < inUse.length && (parts.isEmpty() || hasEnoughLeft()); seed++) {
            if (!isTaken[seed] && (!isRepair || clusters.get(inUse[seed]).violation() > 0)) {
                parts.add(partAround(seed, Math.min(free, solver.clustersPerPart(meanRows, random)), followsFarRows));
            }
        }
        return parts;
    }

    private boolean hasEnoughLeft() {
        return free >= Math.max(FEWEST_CLUSTERS, LEFT_OVER * inUse.length);
    }

    private int[] partAround(int seed, int size, boolean followsFarRows) {
        int spareCount = Math.min(spares.size(), Math.min(MOST_SPARES, 1 + spares.size() * size / free));
        int[] part = new int[size + spareCount];
        boolean hasTwoHalves = followsFarRows && size > FEWEST_CLUSTERS && size < free && random.nextBoolean();
        int nearSeed = hasTwoHalves ? (size + 1) / 2 : size;
        Cluster cluster = clusters.get(inUse[seed]);
        take(seed, anyRow(cluster), part, 0, nearSeed);
        if (hasTwoHalves) {
            int other = cluster.violation() > 0 || random.nextBoolean() ? anotherSeed() : seed;
            take(
                    other,
                    other == seed ? farthestRow(cluster) : anyRow(clusters.get(inUse[other])),
                    part,
                    nearSeed,
                    size);
        }
        for (int i = size; i < part.length; i++) {
            part[i] = spares.remove();
        }
        return part;
    }

    /** What one unfair cluster lacks, another often has too much of. If none is left, it is any cluster. */
    private int anotherSeed() {
        int any = 0;
        for (int seed : Order.shuffled(inUse.length, random)) {
            if (!isTaken[seed] && clusters.get(inUse[seed]).violation() > 0) {
                return seed;
            }
            any = isTaken[seed] ? any : seed;
        }
        return any;
    }

    /** Takes the seed if it is free, and the free clusters nearest to the pivot. */
    private void take(int seed, int pivot, int[] part, int from, int to) {
        centers.distancesFrom(pivot, distances);
        for (int i = 0; i < distances.length; i++) {
            distances[i] = isTaken[i] ? Double.POSITIVE_INFINITY : distances[i];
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

    private int anyRow(Cluster cluster) {
        return cluster.isEmpty() ? cluster.center() : cluster.rows()[random.nextInt(cluster.rows().length)];
    }

    private int farthestRow(Cluster cluster) {
        int farthest = cluster.center();
        double most = 0;
        for (int row : cluster.rows()) {
            double distance = metric.distance(cluster.center(), row);
            if (distance > most) {
                most = distance;
                farthest = row;
            }
        }
        return farthest;
    }
}

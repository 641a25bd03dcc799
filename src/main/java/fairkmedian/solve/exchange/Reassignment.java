package fairkmedian.solve.exchange;

import fairkmedian.solve.anneal.RelaxedAssignment;
import fairkmedian.solve.anneal.Scope;
import fairkmedian.support.arrays.Order;
import java.util.Arrays;
import java.util.SplittableRandom;

/**
 * Assigns the rows of a few neighbouring clusters afresh. Weighted rows need it, since their good divisions do not
 * follow the order of their preferences, as a pair's exchange takes them to. So do links, which that does not see.
 */
final class Reassignment {
    private static final int CLUSTERS = 6;
    private static final int DOUBTS = 20;
    private static final int SWEEPS = 100;

    /**
     * Where few sums of weights fit, allowed assignments lie far apart. So a failure is tried again, hotter and longer.
     */
    private static final double REHEATING = 5;

    private static final int TRIES = 4;

    private Reassignment() {}

    /** Takes the clusters that have changed since a time of the part's clock, or else any one, and their neighbours. */
    static void around(PartState state, long clock, double scoreToBeat, SplittableRandom random) {
        int[] clusters = clustersAround(state, clock, random);
        int[] rows = Arrays.stream(clusters)
                .flatMap(cluster -> Arrays.stream(state.members(cluster), 0, state.rowCount(cluster)))
                .toArray();
        if (rows.length == 0) {
            return;
        }
        PartCosts costs = state.costs();
        int[] centers = new int[clusters.length];
        double[][] distances = new double[clusters.length][];
        double others = state.cost();
        long mostMoved = costs.mostMoved();
        for (int cluster = 0; cluster < state.clusterCount(); cluster++) {
            mostMoved -= state.moved(cluster);
        }
        for (int i = 0; i < clusters.length; i++) {
            centers[i] = costs.point(state.center(clusters[i]));
            distances[i] = costs.distances(state.center(clusters[i]), rows);
            others -= state.cost(clusters[i]);
            mostMoved += state.moved(clusters[i]);
        }
        Scope scope = new Scope(
                state.rules().problem(), Arrays.stream(rows).map(costs::row).toArray(), centers, mostMoved);
        RelaxedAssignment relaxed = new RelaxedAssignment(scope, distances, state.budget());
        for (int failures = 0; failures < TRIES && others + relaxed.cost() < scoreToBeat; failures++) {
            int[] assignment = relaxed.anneal(
                    DOUBTS * (1 + failures), SWEEPS << failures, StrictMath.pow(REHEATING, failures), random);
            for (int i = 0; i < rows.length; i++) {
                state.move(rows[i], clusters[assignment[i]]);
            }
            if (Arrays.stream(clusters).allMatch(cluster -> state.violation(cluster) == 0)
                    || state.budget().isSpent()) {
                return;
            }
        }
    }

    private static int[] clustersAround(PartState state, long clock, SplittableRandom random) {
        double[] remoteness = new double[state.clusterCount()];
        Arrays.fill(remoteness, Double.MAX_VALUE);
        int open = 0;
        boolean seeksAny = state.clock() == clock;
        for (int seed : Order.shuffled(remoteness.length, random)) {
            if (!state.isOpen(seed)) {
                remoteness[seed] = Double.POSITIVE_INFINITY;
                continue;
            }
            open++;
            if (state.changedAt(seed) > clock || (seeksAny && open == 1)) {
                double[] costs = state.costAtCandidates(seed);
                for (int other = 0; other < remoteness.length; other++) {
                    if (state.isOpen(other)) {
                        remoteness[other] = other == seed
                                ? -1
                                : Math.min(remoteness[other], costs[state.center(other)] / (1 + state.size(seed)));
                    }
                }
            }
        }
        return Order.least(remoteness, remoteness.length, Math.min(open, CLUSTERS));
    }
}

package fairkmedian.solve.exchange;

import fairkmedian.solve.anneal.RelaxedAssignment;
import fairkmedian.support.arrays.Order;
import java.util.Arrays;
import java.util.SplittableRandom;

/**
 * Assigns the rows of a few neighbouring clusters afresh. Weighted rows need it, since their good divisions do not
 * follow the order of their preferences, as a pair's exchange takes them to.
 */
final class Reassignment {
    private static final int CLUSTERS = 6;
    private static final int DOUBTS = 20;
    private static final int SWEEPS = 100;

    private Reassignment() {}

    /** Takes the clusters that have changed since a time of the part's clock, or else any one, and their neighbours. */
    static void around(PartState state, long clock, double scoreToBeat, SplittableRandom random) {
        int[] clusters = clustersAround(state, clock, random);
        int[] centers = new int[clusters.length];
        int[] rows = new int[state.costs().rowCount()];
        int count = 0;
        double others = state.cost();
        for (int i = 0; i < clusters.length; i++) {
            centers[i] = state.costs().point(state.center(clusters[i]));
            System.arraycopy(state.members(clusters[i]), 0, rows, count, state.rowCount(clusters[i]));
            count += state.rowCount(clusters[i]);
            others -= state.cost(clusters[i]);
        }
        int[] rowNumbers = new int[count];
        for (int i = 0; i < count; i++) {
            rowNumbers[i] = state.costs().row(rows[i]);
        }
        if (count == 0) {
            return;
        }
        RelaxedAssignment relaxed = new RelaxedAssignment(state.rules().problem(), centers, rowNumbers, state.budget());
        if (others + relaxed.cost() < scoreToBeat) {
            int[] assignment = relaxed.anneal(DOUBTS, SWEEPS, random);
            for (int i = 0; i < count; i++) {
                state.move(rows[i], clusters[assignment[i]]);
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

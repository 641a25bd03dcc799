package fairkmedian.solve.exchange;

import java.util.Arrays;
import java.util.SplittableRandom;

/** Brings a part to a local optimum, looking only at the clusters that have changed since it last looked. */
final class PartDescent {
    /** A descent is given up when this many more of its last gain would still not reach the score to beat. */
    private static final double HOPE = 1.5;

    /** A guess at what cycles can gain once the pairs are settled, as a share of one cluster's cost. */
    private static final double CYCLE_GAIN = 0.05;

    private final PartState state;
    private final PairExchange pairs;
    private final CycleExchange cycles;

    /** The part's clock when each pair was last found at its best. On the diagonal, the same for a cluster's center. */
    private final long[][] settledAt;

    PartDescent(PartState state) {
        this.state = state;
        pairs = new PairExchange(state);
        cycles = new CycleExchange(state);
        settledAt = new long[state.clusterCount()][state.clusterCount()];
    }

    PairExchange pairs() {
        return pairs;
    }

    /** Exchanges rows in pairs and cycles, and moves the centers, until nothing gains or the budget is spent. */
    void descend() {
        descend(Double.NaN, Double.POSITIVE_INFINITY);
    }

    /**
     * The same after a kick. It stops early if it falls back into the local optimum that it was kicked from, or is
     * unlikely to get below the score to beat.
     */
    void descend(double formerCost, double toBeat) {
        double score = state.score();
        while (true) {
            boolean isImproved = false;
            for (int cluster = 0; cluster < state.clusterCount(); cluster++) {
                isImproved |= recenter(cluster);
                isImproved |= exchangeWithAll(cluster, true);
                if (isImproved
                        && Math.abs(state.cost() - formerCost) <= state.costs().tolerance()) {
                    return;
                }
            }
            double gain = score - state.score();
            score -= gain;
            if (state.budget().isSpent()
                    || score - Math.max(HOPE * gain, CYCLE_GAIN * state.cost() / state.clusterCount()) > toBeat) {
                return;
            }
            if (!isImproved && !turnCycles()) {
                return;
            }
        }
    }

    private boolean turnCycles() {
        boolean isImproved = false;
        while (!state.budget().isSpent() && cycles.improve()) {
            isImproved = true;
        }
        return isImproved;
    }

    /** Tries a chain of exchanges, and descends if that gains. The part must be at a local optimum. */
    void tryChain(SplittableRandom random) {
        boolean countsRows = state.rules().problem().groups().weights().areAllOne();
        if (countsRows
                && state.violation() == 0
                && (cycles.improve() || ChainExchange.improve(state, cycles, random))) {
            descend();
        }
    }

    /** Exchanges rows between one cluster and each other, and tells whether any moved. */
    boolean exchangeWithAll(int cluster, boolean movesCenters) {
        boolean isImproved = false;
        for (int other = 0; other < state.clusterCount(); other++) {
            if (other != cluster && !isSettled(cluster, other) && state.isOpen(cluster) && state.isOpen(other)) {
                boolean moved = pairs.improve(cluster, other);
                settle(cluster, other);
                if (moved && movesCenters) {
                    recenter(other);
                    recenter(cluster);
                }
                isImproved |= moved;
            }
        }
        return isImproved;
    }

    /** Leaves a pair, or a cluster's center, alone until one of them changes. */
    void settle(int first, int second) {
        settledAt[first][second] = state.clock();
        settledAt[second][first] = state.clock();
    }

    /** Takes the part as it is for a local optimum. */
    void settleAll() {
        for (long[] ofCluster : settledAt) {
            Arrays.fill(ofCluster, state.clock());
        }
    }

    private boolean recenter(int cluster) {
        boolean moved = !isSettled(cluster, cluster) && state.recenter(cluster);
        settle(cluster, cluster);
        return moved;
    }

    private boolean isSettled(int first, int second) {
        return settledAt[first][second] >= Math.max(state.changedAt(first), state.changedAt(second));
    }
}

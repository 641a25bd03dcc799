package fairkmedian.solve.exchange;

import fairkmedian.support.arrays.Order;
import java.util.Arrays;
import java.util.SplittableRandom;

/** Brings a part to a local optimum, looking only at the clusters that have changed since it last looked. */
final class PartDescent {

    /** A fair cluster exchanges rows with so many others. */
    private static final int NEIGHBOURS = 4;

    private final PartState state;
    private final PairExchange pairs;
    private final MoveCosts moves;
    private final double[] gaps;

    /** The part's clock when each pair was last found at its best. On the diagonal, the same for a cluster's center. */
    private final long[][] settledAt;

    /** The clock when each cluster last looked for its neighbours. */
    private final long[] exchangedAt;

    PartDescent(PartState state) {
        this.state = state;
        pairs = new PairExchange(state);
        moves = new MoveCosts(state);
        gaps = new double[state.clusterCount()];
        exchangedAt = new long[state.clusterCount()];
        settledAt = new long[state.clusterCount()][state.clusterCount()];
    }

    PairExchange pairs() {
        return pairs;
    }

    /** Exchanges rows in pairs, and moves the centers, until nothing gains or the budget is spent. */
    void descend() {
        descend(Double.NaN, Double.POSITIVE_INFINITY);
    }

    /**
     * The same after a kick. It stops early if it falls back into the local optimum that it was kicked from, or if its
     * last gain again would not get it below the score to beat.
     */
    void descend(double formerCost, double toBeat) {
        double score = state.score();
        while (true) {
            boolean isImproved = false;
            for (int cluster = 0; cluster < state.clusterCount(); cluster++) {
                boolean moved = recenter(cluster);
                moved |= exchangeWithNeighbours(cluster, true);
                isImproved |= moved;
                if (moved
                        && Math.abs(state.cost() - formerCost) <= state.costs().tolerance()) {
                    return;
                }
            }
            double gain = score - state.score();
            score -= gain;
            if (!isImproved || state.budget().isSpent() || score - gain > toBeat) {
                return;
            }
        }
    }

    /** Exchanges rows between a cluster that has changed and those that it borders on, and tells whether any moved. */
    boolean exchangeWithNeighbours(int cluster, boolean movesCenters) {
        if (exchangedAt[cluster] >= state.changedAt(cluster) || !state.isOpen(cluster)) {
            return false;
        }
        exchangedAt[cluster] = state.clock();
        boolean isImproved = false;
        for (int other = 0; other < gaps.length; other++) {
            gaps[other] = moves.gap(cluster, other);
        }
        gaps[cluster] = Double.POSITIVE_INFINITY;
        // Any cluster may have what an unfair one lacks.
        int wanted = state.violation(cluster) > 0 || gaps.length <= NEIGHBOURS + 1 ? gaps.length : NEIGHBOURS;
        for (int other : Order.least(gaps, gaps.length, wanted)) {
            if (other != cluster && !isSettled(cluster, other) && state.isOpen(cluster) && state.isOpen(other)) {
                boolean moved = state.attempt(() -> pairs.improve(cluster, other));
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

    /** Leaves a pair alone until one of them changes. */
    void settle(int first, int second) {
        settledAt[first][second] = state.clock();
        settledAt[second][first] = state.clock();
    }

    /** Takes the part as it is for a local optimum. */
    void settleAll() {
        Arrays.fill(exchangedAt, state.clock());
        for (long[] ofCluster : settledAt) {
            Arrays.fill(ofCluster, state.clock());
        }
    }

    private boolean recenter(int cluster) {
        boolean moved = !isSettled(cluster, cluster) && state.attempt(() -> state.recenter(cluster));
        settle(cluster, cluster);
        return moved;
    }

    private boolean isSettled(int first, int second) {
        return settledAt[first][second] >= Math.max(state.changedAt(first), state.changedAt(second));
    }

    /** Tries a chain of exchanges, and descends if that gains. */
    void tryChain(SplittableRandom random) {
        if (state.violation() == 0 && state.attempt(() -> ChainExchange.improve(state, moves, random))) {
            descend();
        }
    }
}

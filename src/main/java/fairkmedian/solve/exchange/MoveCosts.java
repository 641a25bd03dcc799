package fairkmedian.solve.exchange;

import java.util.Arrays;

/**
 * For each type and pair of a part's clusters, the least that moving a row from one to the other adds. It keeps up to
 * date.
 */
final class MoveCosts {
    private static final double WORK_PER_ROW = 2.5;
    private static final double WORK_PER_TYPE = 3;

    private final PartState state;
    private final int clusters;

    /** The types that have rows in the part. */
    private final int[] types;

    // [type][from * clusters + to]: infinite if there is no such row.
    private final double[][] costs;

    private final long[] measuredAt;

    MoveCosts(PartState state) {
        this.state = state;
        clusters = state.clusterCount();
        costs = new double[state.rules().problem().groups().typeCount()][0];
        int[] present = new int[costs.length];
        int count = 0;
        for (int row = 0; row < state.costs().rowCount(); row++) {
            int type = state.typeOf(row);
            if (costs[type].length == 0) {
                costs[type] = new double[clusters * clusters];
                present[count++] = type;
            }
        }
        types = Arrays.copyOf(present, count);
        measuredAt = new long[clusters * clusters];
    }

    /** The least that it adds to swap two rows of one type between two clusters. */
    double swapCost(int type, int first, int second) {
        measurePair(first, second);
        return costs[type][first * clusters + second] + costs[type][second * clusters + first];
    }

    /** The least of those over all types, which is small only where two clusters border on each other. */
    double gap(int first, int second) {
        measurePair(first, second);
        double least = Double.POSITIVE_INFINITY;
        for (int type : types) {
            least = Math.min(least, costs[type][first * clusters + second] + costs[type][second * clusters + first]);
        }
        return least;
    }

    private void measurePair(int first, int second) {
        int pair = Math.max(first, second) * clusters + Math.min(first, second);
        if (Math.max(state.changedAt(first), state.changedAt(second)) > measuredAt[pair]) {
            measuredAt[pair] = state.clock();
            measure(first, second);
            measure(second, first);
        }
    }

    private void measure(int from, int to) {
        int arc = from * clusters + to;
        for (int type : types) {
            costs[type][arc] = Double.POSITIVE_INFINITY;
        }
        if (from == to || state.rowCount(from) == 0 || state.rowCount(to) == 0) {
            return;
        }
        double[] here = state.costsAt(from);
        double[] there = state.costsAt(to);
        int[] members = state.members(from);
        for (int i = state.rowCount(from) - 1; i >= 0; i--) {
            int row = members[i];
            int type = state.typeOf(row);
            costs[type][arc] = Math.min(costs[type][arc], there[row] - here[row]);
        }
        state.budget().spend(WORK_PER_ROW * state.rowCount(from) + WORK_PER_TYPE * types.length);
    }
}

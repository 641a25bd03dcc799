package fairkmedian.solve.exchange;

import java.util.Arrays;

/**
 * Moves one row each from a ring of clusters to the next. The rows are of one type, so no count changes. These are the
 * negative cycles of the min-cost flow, which no exchange within a pair can find.
 */
final class CycleExchange {
    private static final double WORK_PER_MOVE_COST = 1.5;
    private static final double WORK_PER_ARC = 1.2;

    private final PartState state;
    private final int clusters;

    // [type][from * clusters + to]: the cheapest row to move, and what that adds. Types without rows have none.
    private final double[][] moveCosts;
    private final int[][] cheapestRows;

    private final double[] distances;
    private final int[] previous;
    private long measuredAt = -1;

    CycleExchange(PartState state) {
        this.state = state;
        clusters = state.clusterCount();
        moveCosts = new double[state.rules().problem().groups().typeCount()][0];
        cheapestRows = new int[moveCosts.length][0];
        for (int row = 0; row < state.costs().rowCount(); row++) {
            if (moveCosts[state.typeOf(row)].length == 0) {
                moveCosts[state.typeOf(row)] = new double[clusters * clusters];
                cheapestRows[state.typeOf(row)] = new int[clusters * clusters];
            }
        }
        distances = new double[clusters];
        previous = new int[clusters];
    }

    /** Turns one ring of each type that has any, and tells whether there was one. */
    boolean improve() {
        measure();
        boolean isImproved = false;
        for (int type = 0; type < moveCosts.length; type++) {
            int onRing = moveCosts[type].length == 0 ? -1 : findRing(moveCosts[type]);
            isImproved |= onRing >= 0 && turn(onRing, cheapestRows[type]);
        }
        return isImproved;
    }

    /** The least that it adds to swap two rows of one type between two clusters, as of the last {@link #improve}. */
    double swapCost(int type, int first, int second) {
        return moveCosts[type][first * clusters + second] + moveCosts[type][second * clusters + first];
    }

    private void measure() {
        for (int from = 0; from < clusters; from++) {
            for (int to = 0; to < clusters; to++) {
                if (Math.max(state.changedAt(from), state.changedAt(to)) > measuredAt) {
                    measure(from, to);
                }
            }
        }
        measuredAt = state.clock();
    }

    private void measure(int from, int to) {
        int arc = from * clusters + to;
        for (double[] ofType : moveCosts) {
            if (ofType.length > 0) {
                ofType[arc] = Double.POSITIVE_INFINITY;
            }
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
            if (there[row] - here[row] < moveCosts[type][arc]) {
                moveCosts[type][arc] = there[row] - here[row];
                cheapestRows[type][arc] = row;
            }
        }
        state.budget().spend(WORK_PER_MOVE_COST * (2 * state.rowCount(from) + moveCosts.length));
    }

    /** Bellman and Ford's method. Returns a cluster on a negative cycle, or −1. */
    private int findRing(double[] costs) {
        Arrays.fill(distances, 0);
        Arrays.fill(previous, -1);
        int last = -1;
        for (int pass = 0; pass <= clusters && (pass == 0 || last >= 0); pass++) {
            last = relaxAll(costs);
            state.budget().spend(WORK_PER_ARC * costs.length);
        }
        for (int step = 0; step < clusters && last >= 0; step++) {
            last = previous[last];
        }
        return last;
    }

    private int relaxAll(double[] costs) {
        double tolerance = state.costs().tolerance();
        int last = -1;
        for (int from = 0; from < clusters; from++) {
            for (int to = 0; to < clusters; to++) {
                if (distances[from] + costs[from * clusters + to] < distances[to] - tolerance) {
                    distances[to] = distances[from] + costs[from * clusters + to];
                    previous[to] = from;
                    last = to;
                }
            }
        }
        return last;
    }

    /** Rows of unequal weight do change the amounts, so the turn is undone if that adds a violation. */
    private boolean turn(int onRing, int[] rows) {
        double violation = state.violation();
        moveRing(onRing, rows, true);
        if (state.violation() <= violation) {
            return true;
        }
        moveRing(onRing, rows, false);
        return false;
    }

    private void moveRing(int onRing, int[] rows, boolean isForward) {
        int to = onRing;
        do {
            int from = previous[to];
            state.move(rows[from * clusters + to], isForward ? to : from);
            to = from;
        } while (to != onRing);
    }
}

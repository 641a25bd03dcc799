package fairkmedian.solve.exchange;

import java.util.Arrays;

/**
 * Moves one row each from a ring of clusters to the next. The rows are of one type, so no count changes. These are the
 * negative cycles of the min-cost flow, which no exchange within a pair can find.
 */
final class CycleExchange {

    private static final double WORK_PER_ARC = 1.2;

    private final PartState state;
    private final int clusters;

    private final MoveCosts moves;

    private final double[] distances;
    private final int[] previous;

    CycleExchange(PartState state, MoveCosts moves) {
        this.state = state;
        this.moves = moves;
        clusters = state.clusterCount();
        distances = new double[clusters];
        previous = new int[clusters];
    }

    /** Turns one ring of each type that has any, and tells whether there was one. */
    boolean improve() {
        moves.measureAll();
        boolean isImproved = false;
        for (int type : moves.types()) {
            int onRing = findRing(moves.costs(type));
            isImproved |= onRing >= 0 && turn(onRing, type);
        }
        return isImproved;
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
    private boolean turn(int onRing, int type) {
        double violation = state.violation();
        moveRing(onRing, type, true);
        if (state.violation() <= violation) {
            return true;
        }
        moveRing(onRing, type, false);
        return false;
    }

    private void moveRing(int onRing, int type, boolean isForward) {
        int to = onRing;
        do {
            int from = previous[to];
            state.move(moves.cheapestRow(type, from, to), isForward ? to : from);
            to = from;
        } while (to != onRing);
    }
}

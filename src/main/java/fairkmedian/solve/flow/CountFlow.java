package fairkmedian.solve.flow;

import fairkmedian.support.run.Budget;
import java.util.Arrays;

/**
 * Moves the rows of one type between centers, at the least cost, until every center has a given count.
 *
 * <p>This is min-cost flow by successive shortest paths. The nodes are the centers, an arc is the cheapest row to move
 * between two, and the potentials are the prices.
 */
public final class CountFlow {
    // In estimated nanoseconds.
    private static final double WORK_PER_NODE = 60;
    private static final double WORK_PER_ARC = 4;
    private static final double WORK_PER_MOVE_AND_CENTER = 6;

    private final Placement rows;
    private final int[] wanted;
    private final Budget budget;
    private final double[] distances;
    private final int[] previous;
    private final boolean[] isSettled;

    private CountFlow(Placement rows, int[] wanted, Budget budget) {
        this.rows = rows;
        this.wanted = wanted;
        this.budget = budget;
        distances = new double[wanted.length];
        previous = new int[wanted.length];
        isSettled = new boolean[wanted.length];
    }

    /** Takes a count for each center. They must add up to the rows. */
    public static void meet(Placement rows, int[] wanted, Budget budget) {
        CountFlow flow = new CountFlow(rows, wanted, budget);
        for (int source = 0; source < wanted.length; source++) {
            while (flow.excess(source) > 0) {
                flow.push(source, flow.nearestDeficit(source));
            }
        }
    }

    private int excess(int center) {
        return rows.count(center) - wanted[center];
    }

    /** Dijkstra's search on reduced costs. It reprices what it settled, so that the path found costs nothing. */
    private int nearestDeficit(int source) {
        Arrays.fill(distances, Double.POSITIVE_INFINITY);
        Arrays.fill(isSettled, false);
        distances[source] = 0;
        int node = source;
        while (excess(node) >= 0) {
            isSettled[node] = true;
            budget.spend(WORK_PER_NODE + WORK_PER_ARC * wanted.length);
            node = relaxFrom(node);
        }
        for (int center = 0; center < wanted.length; center++) {
            if (isSettled[center]) {
                rows.setPrice(center, rows.price(center) + (distances[node] - distances[center]));
            }
        }
        return node;
    }

    /**
     * Returns the nearest center that is not settled. A deficit goes before those that tie with it, which can be most.
     */
    private int relaxFrom(int from) {
        double base = distances[from] - rows.price(from);
        int nearest = -1;
        for (int to = 0; to < wanted.length; to++) {
            if (!isSettled[to]) {
                double distance = base + rows.moveCost(from, to) + rows.price(to);
                if (distance < distances[to]) {
                    distances[to] = distance;
                    previous[to] = from;
                }
                if (nearest < 0
                        || distances[to] < distances[nearest]
                        || (distances[to] == distances[nearest] && excess(to) < 0)) {
                    nearest = to;
                }
            }
        }
        if (nearest < 0 || distances[nearest] == Double.POSITIVE_INFINITY) {
            throw new IllegalStateException("No assignment has these counts");
        }
        return nearest;
    }

    /** Sends rows along the path for as long as they cost the same, which with identical rows is long. */
    private void push(int source, int sink) {
        boolean isStillShortest = true;
        while (isStillShortest && excess(source) > 0 && excess(sink) < 0) {
            // From the far end, so that no row is moved twice.
            for (int to = sink; to != source; to = previous[to]) {
                int from = previous[to];
                double cost = rows.moveCost(from, to);
                rows.move(rows.cheapestRow(from, to), to);
                budget.spend(WORK_PER_MOVE_AND_CENTER * wanted.length);
                isStillShortest &= rows.moveCost(from, to) == cost;
            }
        }
    }
}

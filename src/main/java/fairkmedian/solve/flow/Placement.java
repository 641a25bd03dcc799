package fairkmedian.solve.flow;

import fairkmedian.support.arrays.Buckets;
import fairkmedian.support.arrays.IntHeap;
import fairkmedian.support.arrays.Order;
import fairkmedian.support.run.Run;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Where the rows of one type sit, their prices, and for each pair of centers the cheapest row to move between them.
 *
 * <p>Every row sits at a center that minimises its cost plus the price; {@link CountFlow} keeps it so. An arc gets a
 * queue only when its cheapest row has left, and then only of its cheapest few rows: most rows never move.
 */
public final class Placement {
    private static final int ROWS_PER_CHECKPOINT = 4096;

    // A list grows by this share and a few rows: most never grow, and the lists can be as large as the data.
    private static final double GROWTH = 0.25;
    private static final int SPARE_ROWS = 8;

    /** So few rows are quicker to scan than to queue, and their queues would outweigh the data. */
    private static final int FEW_ROWS = 16;

    private static final int FIRST_FILL = 12;
    private static final int FILL_GROWTH = 6;

    private final double[][] costs;
    private final int[] rows;
    private final double[] prices;
    private final int k;

    // Rows are named by their position in `rows` from here on.
    private final int[] centerOf;
    private final int[] placeInCenter;
    private final int[][] members;
    private final int[] counts;

    // Indexed by from * k + to.
    private final double[] moveCosts;
    private final int[] cheapestRows;
    private final @Nullable MoveQueue[] queues;

    /**
     * Places each row at its best center under the given prices.
     *
     * @param costs {@code [center][row]}, for the rows of all types
     */
    public Placement(double[][] costs, int[] rows, double[] prices) {
        this.costs = costs;
        this.rows = rows;
        this.prices = prices.clone();
        k = costs.length;
        centerOf = new int[rows.length];
        placeInCenter = new int[rows.length];
        counts = new int[k];
        moveCosts = new double[k * k];
        cheapestRows = new int[k * k];
        queues = new MoveQueue[k * k];
        Arrays.fill(moveCosts, Double.POSITIVE_INFINITY);
        for (int row = 0; row < rows.length; row++) {
            enter(row, bestCenter(rows[row]));
            if (row % ROWS_PER_CHECKPOINT == 0) {
                Run.checkpoint();
            }
        }
        members = Buckets.of(centerOf, k);
    }

    public int count(int center) {
        return counts[center];
    }

    public double price(int center) {
        return prices[center];
    }

    /** Writes the center of each of this type's rows. */
    public void writeAssignment(int[] assignment) {
        for (int row = 0; row < rows.length; row++) {
            assignment[rows[row]] = centerOf[row];
        }
    }

    /** Frees the queues, which are made again as they are needed. */
    public void dropQueues() {
        Arrays.fill(queues, null);
    }

    void setPrice(int center, double price) {
        prices[center] = price;
    }

    /** What the cheapest move between two centers adds to the cost; infinite if the first has no row. */
    double moveCost(int from, int to) {
        return moveCosts[from * k + to];
    }

    int cheapestRow(int from, int to) {
        return cheapestRows[from * k + to];
    }

    void move(int row, int to) {
        int from = centerOf[row];
        int last = members[from][--counts[from]];
        members[from][placeInCenter[row]] = last;
        placeInCenter[last] = placeInCenter[row];
        if (counts[to] == members[to].length) {
            members[to] = Arrays.copyOf(members[to], counts[to] + (int) (GROWTH * counts[to]) + SPARE_ROWS);
        }
        members[to][counts[to]] = row;
        enter(row, to);
        for (int other = 0; other < k; other++) {
            if (other != from && cheapestRows[from * k + other] == row) {
                findCheapest(from, other);
            }
        }
    }

    private int bestCenter(int dataRow) {
        int best = 0;
        double least = Double.POSITIVE_INFINITY;
        for (int center = 0; center < k; center++) {
            double priced = costs[center][dataRow] + prices[center];
            if (priced < least) {
                least = priced;
                best = center;
            }
        }
        return best;
    }

    private void enter(int row, int center) {
        centerOf[row] = center;
        placeInCenter[row] = counts[center]++;
        int dataRow = rows[row];
        double here = costs[center][dataRow];
        for (int to = 0; to < k; to++) {
            int arc = center * k + to;
            double cost = costs[to][dataRow] - here;
            if (cost < moveCosts[arc] && to != center) {
                moveCosts[arc] = cost;
                cheapestRows[arc] = row;
            }
            MoveQueue queue = queues[arc];
            if (queue != null && cost <= queue.ceiling()) {
                queue.rows().add(row, cost);
            }
        }
    }

    private void findCheapest(int from, int to) {
        int arc = from * k + to;
        if (counts[from] <= FEW_ROWS) {
            scanForCheapest(from, to);
            return;
        }
        MoveQueue queue = queues[arc];
        while (queue != null && !queue.rows().isEmpty() && centerOf[queue.rows().first()] != from) {
            queue.rows().removeFirst();
        }
        if (queue == null || queue.rows().isEmpty()) {
            queue = cheapestMoves(from, to, queue == null ? FIRST_FILL : FILL_GROWTH * queue.filledWith());
            queues[arc] = queue;
        }
        int row = queue.rows().first();
        cheapestRows[arc] = row;
        moveCosts[arc] = costs[to][rows[row]] - costs[from][rows[row]];
    }

    private void scanForCheapest(int from, int to) {
        int arc = from * k + to;
        queues[arc] = null;
        moveCosts[arc] = Double.POSITIVE_INFINITY;
        for (int place = 0; place < counts[from]; place++) {
            int row = members[from][place];
            double cost = costs[to][rows[row]] - costs[from][rows[row]];
            if (cost < moveCosts[arc]) {
                moveCosts[arc] = cost;
                cheapestRows[arc] = row;
            }
        }
    }

    private MoveQueue cheapestMoves(int from, int to, int wanted) {
        double[] keys = new double[counts[from]];
        for (int place = 0; place < keys.length; place++) {
            int dataRow = rows[members[from][place]];
            keys[place] = costs[to][dataRow] - costs[from][dataRow];
        }
        int[] cheapest = Order.least(keys, keys.length, wanted);
        double ceiling = wanted >= keys.length ? Double.POSITIVE_INFINITY : keys[cheapest[wanted - 1]];
        IntHeap heap = new IntHeap(cheapest.length + SPARE_ROWS);
        for (int place : cheapest) {
            heap.add(members[from][place], keys[place]);
        }
        return new MoveQueue(heap, ceiling, cheapest.length);
    }

    /** Holds every row of an arc's center that costs less than the ceiling to move. */
    private record MoveQueue(IntHeap rows, double ceiling, int filledWith) {}
}

package fairkmedian.problem;

import fairkmedian.support.arrays.Order;
import fairkmedian.support.run.Run;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;

/** Sorts rows that hold several groups into types of like shares, by halving the type whose shares vary most. */
final class Mixes {
    private final Weights weights;
    private final long[][] amounts;

    /** By group. A point of a rare group's share counts for more than a point of a common one's. */
    private final double[] importance;

    private record Cell(int[] rows, int widestGroup, double mean, double spread) {}

    private Mixes(Weights weights, long[][] amounts) {
        this.weights = weights;
        this.amounts = amounts;
        importance = mixOf(weights, amounts, Order.identity(amounts.length));
        Arrays.setAll(importance, group -> 1 / Math.max(Math.ulp(1.0), importance[group] * (1 - importance[group])));
    }

    /** Each row's type. Rows with equal shares have the same, and only they do if there are few enough kinds. */
    static int[] typesOf(Weights weights, long[][] amounts, int mostTypes) {
        Mixes mixes = new Mixes(weights, amounts);
        PriorityQueue<Cell> widestFirst = new PriorityQueue<>(Comparator.comparingDouble(cell -> -cell.spread()));
        widestFirst.add(mixes.cell(Order.identity(amounts.length)));
        while (widestFirst.size() < mostTypes && widestFirst.element().spread() > 0) {
            Run.checkpoint();
            widestFirst.addAll(mixes.halves(widestFirst.remove()));
        }
        int[] types = new int[amounts.length];
        int type = 0;
        for (Cell cell : widestFirst) {
            for (int row : cell.rows()) {
                types[row] = type;
            }
            type++;
        }
        return types;
    }

    /** Each group's share of some rows, or 0 if they weigh nothing. */
    static double[] mixOf(Weights weights, long[][] amounts, int[] rows) {
        long size = 0;
        long[] sums = new long[amounts[0].length];
        for (int row : rows) {
            size += weights.of(row);
            for (int group = 0; group < sums.length; group++) {
                sums[group] += amounts[row][group];
            }
        }
        double total = (double) Math.max(1, size);
        return Arrays.stream(sums).mapToDouble(sum -> sum / total).toArray();
    }

    private Cell cell(int[] rows) {
        double[] means = mixOf(weights, amounts, rows);
        Cell widest = new Cell(rows, 0, 0, 0);
        for (int group = 0; group < means.length; group++) {
            double spread = 0;
            for (int row : rows) {
                double gap = share(row, group) - means[group];
                spread += importance[group] * (double) weights.of(row) * gap * gap;
            }
            widest = spread > widest.spread() ? new Cell(rows, group, means[group], spread) : widest;
        }
        return widest;
    }

    private List<Cell> halves(Cell cell) {
        int[] low = Arrays.stream(cell.rows())
                .filter(row -> share(row, cell.widestGroup()) <= cell.mean())
                .toArray();
        int[] high = Arrays.stream(cell.rows())
                .filter(row -> share(row, cell.widestGroup()) > cell.mean())
                .toArray();
        // Only rounding can make equal shares look spread.
        return low.length == 0 || high.length == 0
                ? List.of(new Cell(cell.rows(), 0, 0, 0))
                : List.of(cell(low), cell(high));
    }

    private double share(int row, int group) {
        return (double) amounts[row][group] / (double) Math.max(1, weights.of(row));
    }
}

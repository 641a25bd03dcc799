package fairkmedian.rule;

import fairkmedian.metric.Points;
import java.util.Map;

/**
 * Sends a row to the center with the least distance plus price. Two small tables make that exact on the training rows.
 *
 * @param splits by the key of a tie: how its rows are shared; without an entry they go to its first cluster
 * @param exceptions by the key of a row: where it goes, if its copies were split or the prices misplace it
 * @param trainingKey the sum of the training rows' keys, by which they are known again in any order
 */
public record Rule(
        PricedCenters prices, Map<Long, TieSplit> splits, Map<Long, CopyRotation> exceptions, long trainingKey) {

    public int clusterCount() {
        return prices.centers().length;
    }

    /** The cluster of each row. */
    public int[] assign(Points rows, int[] types, CopyCounter turns) {
        double[][] distances = prices.distancesTo(rows);
        long[] keys = RowKeys.ofRows(rows, types);
        int[] cheapest = new int[clusterCount()];
        int[] assignment = new int[rows.size()];
        for (int row = 0; row < assignment.length; row++) {
            int count = prices.cheapest(distances, row, types[row], cheapest);
            long tie = count > 1 ? RowKeys.ofTie(types[row], cheapest, count) : 0;
            assignment[row] = clusterOf(keys[row], tie, cheapest[0], turns);
        }
        return assignment;
    }

    /** Whether these are the training rows, in any order. */
    public boolean wasFittedOn(Points rows, int[] types) {
        long sum = 0;
        for (long key : RowKeys.ofRows(rows, types)) {
            sum += key;
        }
        return sum == trainingKey;
    }

    /** The number of training rows that have a copy in another cluster. */
    public int dealtRows() {
        int rows = 0;
        for (CopyRotation deal : exceptions.values()) {
            rows += deal.clusters().length > 1 ? deal.copies() : 0;
        }
        return rows;
    }

    /** Where a row goes, given the key of its tie, or 0 if it has none, and the first of its cheapest clusters. */
    int clusterOf(long key, long tie, int firstCheapest, CopyCounter turns) {
        CopyRotation deal = exceptions.isEmpty() ? null : exceptions.get(key);
        if (deal != null) {
            return deal.clusterOf(turns.next(key));
        }
        TieSplit split = tie == 0 ? null : splits.get(tie);
        return split == null ? firstCheapest : split.clusterOf(key);
    }
}

package fairkmedian.rule;

import java.util.Map;

/**
 * Sends a row to the center with the least distance plus price. Two small tables make that exact on the training rows.
 *
 * @param splits by the key of a tie: how its rows are shared; without an entry they go to its first cluster
 * @param exceptions by the key of a row: where it goes, if its copies were split or the prices misplace it
 * @param trainingKey the sum of the training rows' keys, by which they are known again in any order
 * @param hasOldTies whether the keys of its ties are those of formats 1 and 2
 */
public record Rule(
        PricedCenters prices,
        Map<Long, TieSplit> splits,
        Map<Long, CopyRotation> exceptions,
        long trainingKey,
        boolean hasOldTies) {

    public Rule with(PricedCenters others) {
        return new Rule(others, splits, exceptions, trainingKey, hasOldTies);
    }

    public int clusterCount() {
        return prices.centers().length;
    }

    /** The cluster of each row. */
    public int[] assign(EncodedRows rows, CopyCounter counter) {
        double[][] distances = prices.distancesTo(rows.points());
        long[] keys = prices.keysOf(rows);
        int[] cheapest = new int[clusterCount()];
        int[] assignment = new int[rows.size()];
        for (int row = 0; row < assignment.length; row++) {
            int count = prices.cheapest(distances, rows, row, cheapest);
            long tie = count > 1 ? RowKeys.ofTie(rows.types()[row], rows.units()[row], cheapest, count, hasOldTies) : 0;
            assignment[row] = clusterOf(keys[row], tie, cheapest[0], counter);
        }
        return assignment;
    }

    /** Whether the copies of the row with this key go to different clusters. */
    public boolean rotates(long key) {
        CopyRotation rotation = exceptions.get(key);
        return rotation != null && rotation.clusters().length > 1;
    }

    /** The number of training rows that have a copy in another cluster. */
    public int rotatedRows() {
        int rows = 0;
        for (CopyRotation rotation : exceptions.values()) {
            rows += rotation.clusters().length > 1 ? rotation.copies() : 0;
        }
        return rows;
    }

    /** Where a row goes, given the key of its tie, or 0 if it has none, and the first of its cheapest clusters. */
    int clusterOf(long key, long tie, int firstCheapest, CopyCounter counter) {
        CopyRotation rotation = exceptions.isEmpty() ? null : exceptions.get(key);
        if (rotation != null) {
            return rotation.clusterOf(counter.next(key));
        }
        TieSplit split = tie == 0 ? null : splits.get(tie);
        return split == null ? firstCheapest : split.clusterOf(key);
    }
}

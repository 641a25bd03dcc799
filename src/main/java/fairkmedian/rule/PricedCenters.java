package fairkmedian.rule;

import fairkmedian.metric.Distance;
import fairkmedian.metric.ListedDistance;
import fairkmedian.metric.Points;
import fairkmedian.support.message.Refusal;

/**
 * The centers, and what each charges a row beyond the distance.
 *
 * @param centers {@code [cluster][feature]}, encoded
 * @param byType {@code [type][cluster]}; a row of an unknown type, or of weight 0, pays nothing
 * @param tolerance sums of distance and price that differ by no more than this are tied
 */
public record PricedCenters(Distance distance, double[][] centers, double[][] byType, double tolerance) {
    private static final int MOST_BLOCK_ROWS = 1024;
    private static final int FEWEST_BLOCK_ROWS = 32;
    private static final int DISTANCES_IN_CACHE = 1 << 16;

    /** The rows to measure at a time, so that their distances to all centers stay in the cache. */
    public int blockRows() {
        return Math.max(FEWEST_BLOCK_ROWS, Math.min(MOST_BLOCK_ROWS, DISTANCES_IN_CACHE / centers.length));
    }

    /** The distances {@code [cluster][row]}. */
    public double[][] distancesTo(Points rows) {
        return distance.fromEach(centers, rows);
    }

    /** The key of each row. Copies have the same one, and those of the training rows add up to the training key. */
    public long[] keysOf(EncodedRows rows) {
        return RowKeys.ofRows(
                rows,
                distance instanceof ListedDistance
                        ? distancesTo(rows.points())
                        : rows.points().columns());
    }

    /** Writes the clusters at which a row pays least to {@code out}, ascending, and returns how many there are. */
    int cheapest(double[][] distances, EncodedRows rows, int row, int[] out) {
        int type = rows.types()[row];
        double[] prices =
                type == TypeIndex.UNKNOWN || rows.units()[row] == 0 ? new double[centers.length] : byType[type];
        double least = Double.POSITIVE_INFINITY;
        double second = Double.POSITIVE_INFINITY;
        for (int cluster = 0; cluster < prices.length; cluster++) {
            double paid = distances[cluster][row] + prices[cluster];
            if (paid < least) {
                second = least;
                least = paid;
                out[0] = cluster;
            } else if (paid < second) {
                second = paid;
            }
        }
        if (least == Double.POSITIVE_INFINITY) {
            throw new Refusal("A row is too far from every center to measure. Check it for huge values.");
        }
        if (second > least + tolerance) {
            return 1;
        }
        int count = 0;
        for (int cluster = 0; cluster < prices.length; cluster++) {
            if (distances[cluster][row] + prices[cluster] <= least + tolerance) {
                out[count++] = cluster;
            }
        }
        return count;
    }
}

package fairkmedian.rule;

import fairkmedian.metric.Distance;
import fairkmedian.metric.ListedDistance;
import fairkmedian.metric.Points;
import fairkmedian.problem.Groups;
import fairkmedian.problem.Solution;
import fairkmedian.support.message.Refusal;
import java.util.Arrays;

/**
 * The centers, and what each charges a row beyond the distance.
 *
 * @param centers {@code [cluster][feature]}, encoded
 * @param byType {@code [type][cluster]}; a row of an unknown type, or of weight 0, pays nothing. Mixed rows have a line
 *     per group, and a last for everyone.
 * @param tolerance sums of distance and price that differ by no more than this are tied
 * @param isSquared whether the price is added to the square of the distance
 * @param longest a center beyond this distance is chosen only if all are
 */
public record PricedCenters(
        Distance distance, double[][] centers, double[][] byType, double tolerance, boolean isSquared, double longest) {
    private static final double RELATIVE_TOLERANCE = 1e-10;
    private static final int MOST_BLOCK_ROWS = 1024;
    private static final int FEWEST_BLOCK_ROWS = 32;
    private static final int DISTANCES_IN_CACHE = 1 << 16;

    /** Those of a solution, whose centers are at these places. */
    public static PricedCenters of(
            Distance distance,
            double[][] centers,
            Groups groups,
            Solution solution,
            boolean isSquared,
            double longest) {
        double[][] byType = new double[groups.priceCount()][centers.length];
        for (int cluster = 0; cluster < centers.length; cluster++) {
            for (int type = 0; type < byType.length; type++) {
                byType[type][cluster] = solution.prices()[cluster][type];
            }
        }
        return new PricedCenters(
                distance,
                centers,
                byType,
                RELATIVE_TOLERANCE * solution.cost() / groups.weights().people(),
                isSquared,
                longest);
    }

    public PricedCenters with(Distance other) {
        return new PricedCenters(other, centers, byType, tolerance, isSquared, longest);
    }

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
        int[] pins = rows.particulars().pins();
        if (pins.length > 0 && pins[row] >= 0) {
            out[0] = pins[row];
            return 1;
        }
        double[] prices = withinReach(distances, row, pricesOf(rows, row));
        double least = Double.POSITIVE_INFINITY;
        double second = Double.POSITIVE_INFINITY;
        for (int cluster = 0; cluster < prices.length; cluster++) {
            double paid = cost(distances[cluster][row]) + prices[cluster];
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
            if (cost(distances[cluster][row]) + prices[cluster] <= least + tolerance) {
                out[count++] = cluster;
            }
        }
        return count;
    }

    private double cost(double distance) {
        return isSquared ? distance * distance : distance;
    }

    private double[] pricesOf(EncodedRows rows, int row) {
        int type = rows.types()[row];
        if (type == TypeIndex.UNKNOWN || rows.units()[row] == 0) {
            return new double[centers.length];
        }
        double[][] mixes = rows.particulars().mixes();
        if (mixes.length == 0) {
            return byType[type];
        }
        double[] prices = byType[byType.length - 1].clone();
        for (int group = 0; group < mixes[row].length; group++) {
            for (int cluster = 0; cluster < prices.length; cluster++) {
                prices[cluster] += mixes[row][group] * byType[group][cluster];
            }
        }
        return prices;
    }

    private double[] withinReach(double[][] distances, int row, double[] prices) {
        if (longest == Double.POSITIVE_INFINITY) {
            return prices;
        }
        double[] reachable = new double[prices.length];
        Arrays.setAll(
                reachable, cluster -> distances[cluster][row] <= longest ? prices[cluster] : Double.POSITIVE_INFINITY);
        return Arrays.stream(reachable).anyMatch(Double::isFinite) ? reachable : new double[prices.length];
    }
}

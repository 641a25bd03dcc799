package fairkmedian.model;

import fairkmedian.metric.Distance;
import fairkmedian.metric.Norm;
import fairkmedian.metric.Points;
import fairkmedian.problem.Refusal;

/**
 * The centers, and what each charges a row beyond the distance.
 *
 * @param centers {@code [cluster][feature]}, encoded
 * @param byType {@code [type][cluster]}; a row of an unknown type pays nothing
 * @param tolerance sums of distance and price that differ by no more than this are tied
 */
public record Prices(Distance distance, double[][] centers, double[][] byType, double tolerance) {
    /** The distances {@code [cluster][row]}. */
    double[][] distancesTo(Points rows) {
        double[][] distances = new double[centers.length][rows.size()];
        if (distance instanceof Norm norm) {
            for (int cluster = 0; cluster < centers.length; cluster++) {
                norm.distances(centers[cluster], rows, rows.size(), distances[cluster]);
            }
            return distances;
        }
        for (int row = 0; row < rows.size(); row++) {
            double[] point = rows.point(row);
            for (int cluster = 0; cluster < centers.length; cluster++) {
                distances[cluster][row] = distance.between(centers[cluster], point);
            }
        }
        return distances;
    }

    /** Writes the clusters at which a row pays least to {@code out}, ascending, and returns how many there are. */
    int cheapest(double[][] distances, int row, int type, int[] out) {
        double[] prices = type == Types.UNKNOWN ? new double[centers.length] : byType[type];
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

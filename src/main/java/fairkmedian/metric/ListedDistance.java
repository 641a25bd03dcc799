package fairkmedian.metric;

/**
 * A distance that is looked up in a table, and need be no metric. A point has one value, which only says where to look:
 * a row's number in the table, or {@link #pointOfCenter}. So a row is known by its distances, and not by its point.
 */
public interface ListedDistance extends Distance {
    /** The pairs that the table lists. */
    PairTable pairs();

    /** The value of the point of one of the table's centers. */
    static double pointOfCenter(int center) {
        return -1 - center;
    }

    private static int centerAt(double point) {
        return -1 - (int) point;
    }

    /** From a center to a row. A forbidden pair is infinitely far apart. */
    @Override
    default double between(double[] center, double[] row) {
        return pairs().distance((int) row[0], centerAt(center[0]), Double.POSITIVE_INFINITY);
    }

    /** Takes rows, and then at least one center. A forbidden pair gets a finite distance here. */
    @Override
    default Metric over(Points points) {
        double[] values = points.columns()[0];
        int count = 0;
        while (values[count] >= 0) {
            count++;
        }
        int[] rows = new int[count];
        for (int row = 0; row < count; row++) {
            rows[row] = (int) values[row];
        }
        int[] centers = new int[points.size() - count];
        for (int center = 0; center < centers.length; center++) {
            centers[center] = centerAt(values[count + center]);
        }
        return new TableMetric(pairs().ofRows(rows).toCenters(centers));
    }
}

package fairkmedian.metric;

/** A distance between encoded points: finite, not negative, and safe to call from several threads. */
public interface Distance {
    double between(double[] first, double[] second);

    /** This distance on a fixed set of points. It gives the same values as {@link #between}, bit for bit. */
    Metric over(Points points);

    /** The distances {@code [center][row]}, the same as those of {@link #between}, bit for bit. */
    default double[][] fromEach(double[][] centers, Points rows) {
        double[][] distances = new double[centers.length][rows.size()];
        for (int row = 0; row < rows.size(); row++) {
            double[] point = rows.point(row);
            for (int center = 0; center < centers.length; center++) {
                distances[center][row] = between(centers[center], point);
            }
        }
        return distances;
    }
}

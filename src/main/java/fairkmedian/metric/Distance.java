package fairkmedian.metric;

/** A distance between encoded points: finite, not negative, and safe to call from several threads. */
public interface Distance {
    double between(double[] first, double[] second);

    /** This distance on a fixed set of points. It gives the same values as {@link #between}, bit for bit. */
    default Metric over(Points points) {
        return new PairwiseMetric(this, points);
    }
}

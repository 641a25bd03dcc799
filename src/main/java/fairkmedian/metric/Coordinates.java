package fairkmedian.metric;

/** The points behind a metric that is a {@link Norm} of the given order. They let a search guess where to look. */
public record Coordinates(Points points, double order) {
    /** Whether the points lie in Euclidean space, with no nominal feature. */
    public boolean isEuclidean() {
        for (boolean isNominal : points.nominal()) {
            if (isNominal) {
                return false;
            }
        }
        return order == 2;
    }

    public Coordinates select(int[] indices) {
        return new Coordinates(points.select(indices), order);
    }
}

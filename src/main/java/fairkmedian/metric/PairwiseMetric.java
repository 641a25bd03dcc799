package fairkmedian.metric;

/** The metric of a distance that has no array kernel, and is asked one pair at a time. */
final class PairwiseMetric implements Metric {
    private final Distance distance;
    private final double[][] values;
    private final int features;

    PairwiseMetric(Distance distance, Points points) {
        this.distance = distance;
        features = points.features();
        values = new double[points.size()][];
        for (int point = 0; point < values.length; point++) {
            values[point] = points.point(point);
        }
    }

    @Override
    public int size() {
        return values.length;
    }

    @Override
    public double distance(int first, int second) {
        return distance.between(values[first], values[second]);
    }

    @Override
    public double workPerDistance() {
        return 10 + 3 * features;
    }
}

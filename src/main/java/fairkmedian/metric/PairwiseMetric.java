package fairkmedian.metric;

/** The metric of a distance that has no array kernel, and is asked one pair at a time. */
public final class PairwiseMetric implements Metric {
    private static final double WORK_PER_CALL = 10;
    private static final double WORK_PER_FEATURE = 3;

    private final Distance distance;
    private final double[][] values;
    private final int features;

    public PairwiseMetric(Distance distance, Points points) {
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
        return WORK_PER_CALL + WORK_PER_FEATURE * features;
    }
}

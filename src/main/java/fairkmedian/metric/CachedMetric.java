package fairkmedian.metric;

import java.util.concurrent.atomic.AtomicReferenceArray;
import org.jspecify.annotations.Nullable;

/** A slow metric on few points, which remembers the distances from each point that it is asked about. */
public final class CachedMetric implements Metric {
    /** Their distances take up to 50 MB. */
    private static final int MOST_POINTS = 2500;

    private static final double WORK_PER_LOOKUP = 1.5;

    /** A distance is worth remembering if it takes as long as so many lookups. */
    private static final double LEAST_SAVING = 4;

    private final Metric slow;
    private final Targets everyPoint;
    private final AtomicReferenceArray<double @Nullable []> known;

    private CachedMetric(Metric slow) {
        this.slow = slow;
        everyPoint = slow.firstTargets(slow.size());
        known = new AtomicReferenceArray<>(slow.size());
    }

    /** The metric itself, unless remembering pays. */
    public static Metric whereItPays(Metric metric) {
        return metric.size() <= MOST_POINTS && metric.workPerDistance() > LEAST_SAVING * WORK_PER_LOOKUP
                ? new CachedMetric(metric)
                : metric;
    }

    @Override
    public int size() {
        return slow.size();
    }

    @Override
    public double distance(int first, int second) {
        return from(first)[second];
    }

    @Override
    public double forbiddenDistance() {
        return slow.forbiddenDistance();
    }

    @Override
    public Targets targets(int[] points) {
        return (center, out) -> {
            double[] all = from(center);
            for (int i = 0; i < points.length; i++) {
                out[i] = all[points[i]];
            }
        };
    }

    @Override
    public double workPerDistance() {
        return WORK_PER_LOOKUP;
    }

    /** Two threads may both measure a point, and get the same. */
    private double[] from(int point) {
        double[] distances = known.get(point);
        if (distances == null) {
            distances = new double[size()];
            everyPoint.distancesFrom(point, distances);
            known.set(point, distances);
        }
        return distances;
    }
}

package fairkmedian.metric;

import fairkmedian.support.arrays.Order;
import java.util.Optional;

/** Some points of a metric, numbered afresh. A point may be listed more than once. */
public record SelectedMetric(Metric whole, int[] points) implements Metric {
    @Override
    public int size() {
        return points.length;
    }

    @Override
    public double distance(int first, int second) {
        return whole.distance(points[first], points[second]);
    }

    @Override
    public double forbiddenDistance() {
        return whole.forbiddenDistance();
    }

    @Override
    public Targets targets(int[] chosen) {
        int[] inWhole = new int[chosen.length];
        for (int i = 0; i < chosen.length; i++) {
            inWhole[i] = points[chosen[i]];
        }
        Targets targets = whole.targets(inWhole);
        return (center, out) -> targets.distancesFrom(points[center], out);
    }

    @Override
    public Targets firstTargets(int count) {
        return targets(Order.identity(count));
    }

    @Override
    public double workPerDistance() {
        return whole.workPerDistance();
    }

    @Override
    public Optional<Coordinates> coordinates() {
        return whole.coordinates().map(all -> all.select(points));
    }
}

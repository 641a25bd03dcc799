package fairkmedian.metric;

import java.util.Optional;

/** The squares of a metric's distances. A forbidden pair stays forbidden, and as far above the others. */
public record SquaredMetric(Metric plain) implements Metric {
    @Override
    public int size() {
        return plain.size();
    }

    @Override
    public double distance(int first, int second) {
        return squared(plain.distance(first, second), plain.forbiddenDistance());
    }

    private static double squared(double distance, double forbidden) {
        return distance < forbidden ? distance * distance : distance * forbidden / FORBIDDEN_FACTOR;
    }

    @Override
    public double forbiddenDistance() {
        return squared(plain.forbiddenDistance(), plain.forbiddenDistance());
    }

    @Override
    public Targets targets(int[] points) {
        return squaring(plain.targets(points), points.length);
    }

    @Override
    public Targets firstTargets(int count) {
        return squaring(plain.firstTargets(count), count);
    }

    private Targets squaring(Targets targets, int count) {
        double forbidden = plain.forbiddenDistance();
        return (center, out) -> {
            targets.distancesFrom(center, out);
            for (int i = 0; i < count; i++) {
                out[i] = squared(out[i], forbidden);
            }
        };
    }

    @Override
    public double workPerDistance() {
        return plain.workPerDistance() + 1;
    }

    @Override
    public Optional<Coordinates> coordinates() {
        return plain.coordinates();
    }
}

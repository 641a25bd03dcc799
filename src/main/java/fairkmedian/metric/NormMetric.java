package fairkmedian.metric;

import java.util.Optional;

/** A {@link Norm} on a fixed set of points. */
final class NormMetric implements Metric {
    private final Norm norm;
    private final Points points;

    NormMetric(Norm norm, Points points) {
        this.norm = norm;
        this.points = points;
    }

    @Override
    public int size() {
        return points.size();
    }

    @Override
    public double distance(int first, int second) {
        double[][] columns = points.columns();
        double total = 0;
        for (int feature = 0; feature < columns.length; feature++) {
            total = norm.add(total, feature, columns[feature][first], columns[feature][second]);
        }
        return norm.root(total);
    }

    @Override
    public Targets targets(int[] indices) {
        return new Kernel(points.select(indices), indices.length);
    }

    @Override
    public Targets firstTargets(int count) {
        return new Kernel(points, count);
    }

    @Override
    public double workPerDistance() {
        return norm.workPerDistance();
    }

    @Override
    public Optional<Coordinates> coordinates() {
        return Optional.of(new Coordinates(points, norm.order()));
    }

    private final class Kernel implements Targets {
        private final Points targets;
        private final int count;

        Kernel(Points targets, int count) {
            this.targets = targets;
            this.count = count;
        }

        @Override
        public void distancesFrom(int center, double[] out) {
            norm.distances(points.point(center), targets, count, out);
        }
    }
}

package fairkmedian.metric;

import fairkmedian.support.arrays.Order;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;

/**
 * Sets of rows that are each added into one, and then the facilities. A set is as far from a point as its people are on
 * average, and forbidden where any of its rows is. As an origin, its first row stands for it.
 *
 * @param firstFacility the facilities are the whole metric's points from this one on
 */
public record MergedMetric(Metric whole, int[][] sets, IntToLongFunction weights, int firstFacility) implements Metric {
    @Override
    public int size() {
        return sets.length + whole.size() - firstFacility;
    }

    private int pointOf(int point) {
        return point < sets.length ? sets[point][0] : firstFacility + point - sets.length;
    }

    private int[] pointsOf(int point) {
        return point < sets.length ? sets[point] : new int[] {pointOf(point)};
    }

    @Override
    public double distance(int first, int second) {
        boolean isTurned = first < sets.length && second >= sets.length;
        int[] points = pointsOf(isTurned ? first : second);
        double[] distances = new double[points.length];
        for (int i = 0; i < points.length; i++) {
            distances[i] = whole.distance(pointOf(isTurned ? second : first), points[i]);
        }
        return mean(points, distances, 0);
    }

    private double mean(int[] points, double[] distances, int from) {
        if (points.length == 1) {
            return distances[from];
        }
        double sum = 0;
        double weight = 0;
        double longest = 0;
        for (int i = 0; i < points.length; i++) {
            sum += (double) weights.applyAsLong(points[i]) * distances[from + i];
            weight += (double) weights.applyAsLong(points[i]);
            longest = Math.max(longest, distances[from + i]);
        }
        return longest >= forbiddenDistance() || weight == 0 ? longest : sum / weight;
    }

    @Override
    public double forbiddenDistance() {
        return whole.forbiddenDistance();
    }

    @Override
    public Targets targets(int[] points) {
        int[][] members = Arrays.stream(points).mapToObj(this::pointsOf).toArray(int[][]::new);
        int[] all = Arrays.stream(members).flatMapToInt(Arrays::stream).toArray();
        Targets targets = whole.targets(all);
        return (center, out) -> {
            double[] distances = all.length == points.length ? out : new double[all.length];
            targets.distancesFrom(pointOf(center), distances);
            for (int i = 0, from = 0; all.length > points.length && i < points.length; i++) {
                out[i] = mean(members[i], distances, from);
                from += members[i].length;
            }
        };
    }

    @Override
    public Targets firstTargets(int count) {
        return targets(Order.identity(count));
    }

    @Override
    public double workPerDistance() {
        return whole.workPerDistance() + 1;
    }

    @Override
    public Optional<Coordinates> coordinates() {
        return whole.coordinates()
                .map(all ->
                        all.select(IntStream.range(0, size()).map(this::pointOf).toArray()));
    }
}

package fairkmedian.metric;

import fairkmedian.support.arrays.Order;
import java.util.Arrays;
import java.util.Optional;

/**
 * A metric that also forbids the trips that are too long, and all facilities but one to a pinned row. A forbidden pair
 * keeps its distance on top of the forbidden one, so that a search still knows which way is nearer.
 */
public final class RestrictedMetric implements Metric {
    /** Stands for the facility of a row that may go to any. */
    public static final int UNPINNED = -1;

    private final Metric whole;
    private final int[] pins;
    private final int firstFacility;
    private final double longest;
    private final double forbidden;

    /**
     * Restricts a metric whose first points are the rows.
     *
     * @param pins each row's facility, counted from 0
     * @param longest infinite for no limit
     */
    public RestrictedMetric(Metric whole, int[] pins, double longest) {
        this.whole = whole;
        this.pins = pins;
        this.longest = longest;
        firstFacility = whole.size() == pins.length ? 0 : pins.length;
        forbidden = whole.forbidsPairs()
                ? whole.forbiddenDistance()
                : FORBIDDEN_FACTOR * Math.max(Double.MIN_NORMAL, Math.min(longest, diameter()));
    }

    /** No less than any distance from a row to a facility, unless the triangle inequality is broken a thousandfold. */
    private double diameter() {
        double[] distances = new double[whole.size()];
        whole.firstTargets(distances.length).distancesFrom(firstFacility, distances);
        double farthest = Arrays.stream(distances).max().orElseThrow();
        return farthest > 0 ? 2 * farthest : 1;
    }

    @Override
    public int size() {
        return whole.size();
    }

    @Override
    public double distance(int first, int second) {
        return restricted(first, second, whole.distance(first, second));
    }

    private double restricted(int first, int second, double distance) {
        if (firstFacility > 0 && (first < firstFacility) == (second < firstFacility)) {
            return distance;
        }
        int row = first < firstFacility ? first : second;
        int facility = first + second - row - firstFacility;
        return distance > longest || (pins[row] != UNPINNED && pins[row] != facility) ? forbidden + distance : distance;
    }

    @Override
    public double forbiddenDistance() {
        return forbidden;
    }

    @Override
    public Targets targets(int[] points) {
        Targets targets = whole.targets(points);
        return (center, out) -> {
            targets.distancesFrom(center, out);
            for (int i = 0; i < points.length; i++) {
                out[i] = restricted(center, points[i], out[i]);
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
        return whole.coordinates();
    }
}

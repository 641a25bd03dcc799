package fairkmedian.metric;

import java.util.Optional;

/** Distances among points numbered from 0. Safe to use from several threads. */
public interface Metric {
    /** A forbidden pair is this many times as far apart as the furthest allowed one. */
    double FORBIDDEN_FACTOR = 1000;

    int size();

    double distance(int first, int second);

    /** The distance of a pair that is forbidden: finite, and far above all others. It is infinite if no pair is. */
    default double forbiddenDistance() {
        return Double.POSITIVE_INFINITY;
    }

    default boolean forbidsPairs() {
        return forbiddenDistance() < Double.POSITIVE_INFINITY;
    }

    /** Whether a center may serve a row. */
    default boolean allows(int center, int row) {
        return !forbidsPairs() || distance(center, row) < forbiddenDistance();
    }

    /** Prepares to measure many centers against the given points. The caller must leave the array as it is. */
    default Targets targets(int[] points) {
        return (center, out) -> {
            for (int i = 0; i < points.length; i++) {
                out[i] = distance(center, points[i]);
            }
        };
    }

    /** Like {@link #targets(int[])} for the points 0 to {@code count - 1}, without copying them. */
    default Targets firstTargets(int count) {
        return (center, out) -> {
            for (int i = 0; i < count; i++) {
                out[i] = distance(center, i);
            }
        };
    }

    /** Roughly the nanoseconds that one distance takes through {@link Targets}. Budgets count work with it. */
    default double workPerDistance() {
        return 2;
    }

    /** The points, if this metric is a {@link Norm} on them, or nearly one. They only guide a search. */
    default Optional<Coordinates> coordinates() {
        return Optional.empty();
    }
}

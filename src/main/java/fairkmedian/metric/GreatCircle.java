package fairkmedian.metric;

import java.util.Optional;

/**
 * Kilometres over the Earth, between points whose two values are a latitude and a longitude in degrees.
 *
 * <p>Points become positions in space, and the arc follows from their chord by arithmetic and square roots alone. That
 * is quick, and gives the same bits on every machine.
 */
public final class GreatCircle implements Distance {
    /** The mean radius of the WGS 84 ellipsoid. */
    private static final double RADIUS = 6371.0088;

    private static final double SQUARED_DIAMETER = 4 * RADIUS * RADIUS;
    private static final double POLE = 90;
    private static final double DATE_LINE = 180;
    private static final int AXES = 3;
    /** Up to this squared sine, which is an arc of 400 km, five terms of the arcsine's series give every digit. */
    private static final double SERIES_REACH = 1e-3;
    // Estimated nanoseconds.
    private static final double WORK_OF_SERIES = 3;
    private static final double WORK_PER_HALVING = 5;

    @Override
    public double between(double[] first, double[] second) {
        double[] from = position(first[0], first[1]);
        double[] to = position(second[0], second[1]);
        return arc(from[0] - to[0], from[1] - to[1], from[2] - to[2]);
    }

    @Override
    public Metric over(Points points) {
        return new OnSphere(positions(points));
    }

    @Override
    public double[][] fromEach(double[][] centers, Points rows) {
        Points targets = positions(rows);
        double[][] distances = new double[centers.length][rows.size()];
        for (int center = 0; center < centers.length; center++) {
            arcs(position(centers[center][0], centers[center][1]), targets, rows.size(), distances[center]);
        }
        return distances;
    }

    /** A place that has several names, on the date line or at a pole, gets one position. */
    private static double[] position(double latitude, double longitude) {
        double east = Math.IEEEremainder(longitude, 2 * DATE_LINE);
        double angle = Math.toRadians(east == -DATE_LINE ? DATE_LINE : east);
        double fromAxis = Math.abs(latitude) == POLE ? 0 : RADIUS * StrictMath.cos(Math.toRadians(latitude));
        return new double[] {
            fromAxis * StrictMath.cos(angle),
            fromAxis * StrictMath.sin(angle),
            RADIUS * StrictMath.sin(Math.toRadians(latitude))
        };
    }

    private static Points positions(Points points) {
        double[][] columns = new double[AXES][points.size()];
        for (int point = 0; point < points.size(); point++) {
            double[] position = position(points.columns()[0][point], points.columns()[1][point]);
            for (int axis = 0; axis < AXES; axis++) {
                columns[axis][point] = position[axis];
            }
        }
        return new Points(columns, new boolean[AXES], points.size());
    }

    private static void arcs(double[] from, Points targets, int count, double[] out) {
        double[] x = targets.columns()[0];
        double[] y = targets.columns()[1];
        double[] z = targets.columns()[2];
        for (int i = 0; i < count; i++) {
            out[i] = arc(from[0] - x[i], from[1] - y[i], from[2] - z[i]);
        }
    }

    /** The chord over the diameter is the sine of half the arc's angle. That angle is halved until it is small. */
    private static double arc(double x, double y, double z) {
        double square = Math.min(1, (x * x + y * y + z * z) * (1 / SQUARED_DIAMETER));
        double factor = 2 * RADIUS;
        while (square > SERIES_REACH) {
            square /= 2 + 2 * Math.sqrt(1 - square);
            factor *= 2;
        }
        return factor
                * Math.sqrt(square)
                * (1 + square * (1.0 / 6 + square * (3.0 / 40 + square * (5.0 / 112 + square * (35.0 / 1152)))));
    }

    /** The arcs among fixed positions. */
    private static final class OnSphere implements Metric {
        private final Points positions;
        private final double work;

        OnSphere(Points positions) {
            this.positions = positions;
            double widest = 0;
            for (int point = 0; point < positions.size(); point++) {
                widest = Math.max(widest, distance(0, point));
            }
            double reach = 2 * RADIUS * Math.sqrt(SERIES_REACH);
            int halvings = widest <= reach ? 0 : 1 + Math.getExponent(widest / reach);
            work = WORK_OF_SERIES + WORK_PER_HALVING * halvings;
        }

        @Override
        public int size() {
            return positions.size();
        }

        @Override
        public double distance(int first, int second) {
            double[][] axes = positions.columns();
            return arc(
                    axes[0][first] - axes[0][second],
                    axes[1][first] - axes[1][second],
                    axes[2][first] - axes[2][second]);
        }

        @Override
        public Targets targets(int[] points) {
            Points targets = positions.select(points);
            return (center, out) -> arcs(positions.point(center), targets, points.length, out);
        }

        @Override
        public Targets firstTargets(int count) {
            return (center, out) -> arcs(positions.point(center), positions, count, out);
        }

        @Override
        public double workPerDistance() {
            return work;
        }

        /** Chords rank as arcs do, and nearly equal them within a continent, so they guide a search as well. */
        @Override
        public Optional<Coordinates> coordinates() {
            return Optional.of(new Coordinates(positions, 2));
        }
    }
}

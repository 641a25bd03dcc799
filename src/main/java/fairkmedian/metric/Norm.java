package fairkmedian.metric;

import java.util.Arrays;
import java.util.Optional;

/**
 * The Minkowski family of distances, with array kernels. Nominal features differ by 0 or 1.
 *
 * <p>Order 1 is Manhattan, 2 is Euclidean, and infinity is Chebyshev.
 */
public final class Norm implements Distance {
    /** Rows per block: the partial sums stay in the first-level cache while the features stream by. */
    private static final int BLOCK = 2048;

    // Estimated nanoseconds: of a distance's root, and of one feature by its kind.
    private static final double WORK_PER_ROOT = 0.5;
    private static final double WORK_PER_LABEL = 0.5;
    private static final double WORK_PER_NUMBER = 0.12;
    private static final double WORK_PER_POWER = 40;

    private final double order;
    private final boolean[] nominal;

    public Norm(double order, boolean[] nominal) {
        this.order = order;
        this.nominal = nominal.clone();
    }

    @Override
    public double between(double[] first, double[] second) {
        double total = 0;
        for (int feature = 0; feature < nominal.length; feature++) {
            total = add(total, feature, first[feature], second[feature]);
        }
        return root(total);
    }

    @Override
    public Metric over(Points points) {
        return new OnPoints(points);
    }

    @Override
    public double[][] fromEach(double[][] centers, Points rows) {
        double[][] distances = new double[centers.length][rows.size()];
        for (int center = 0; center < centers.length; center++) {
            distances(centers[center], rows, rows.size(), distances[center]);
        }
        return distances;
    }

    /** Writes the distances from {@code center} to the first {@code count} of the points. */
    public void distances(double[] center, Points points, int count, double[] out) {
        for (int from = 0; from < count; from += BLOCK) {
            int to = Math.min(count, from + BLOCK);
            Arrays.fill(out, from, to, 0);
            for (int feature = 0; feature < center.length; feature++) {
                addFeature(feature, center[feature], points.columns()[feature], out, from, to);
            }
            takeRoots(out, from, to);
        }
    }

    public double order() {
        return order;
    }

    private double add(double total, int feature, double first, double second) {
        double gap = Math.abs(first - second);
        if (nominal[feature]) {
            gap = Math.min(gap, 1);
        }
        if (order == 2) {
            return total + gap * gap;
        }
        if (order == Double.POSITIVE_INFINITY) {
            return Math.max(total, gap);
        }
        // StrictMath, because a saved model must break ties the same way on every machine.
        return total + (order == 1 || nominal[feature] ? gap : StrictMath.pow(gap, order));
    }

    private double root(double total) {
        if (order == 2) {
            return Math.sqrt(total);
        }
        return hasKernel() ? total : StrictMath.pow(total, 1 / order);
    }

    private boolean hasKernel() {
        return order == 1 || order == 2 || order == Double.POSITIVE_INFINITY;
    }

    /** Adds one feature's part of the distances from a value to a column, before the root is taken. */
    public void addFeature(int feature, double value, double[] column, double[] totals, int from, int to) {
        // Each loop is a method of its own, with no branch inside, so that the JIT compiles it early and vectorises it.
        double cap = nominal[feature] ? 1 : Double.POSITIVE_INFINITY;
        if (order == Double.POSITIVE_INFINITY) {
            keepLargestGaps(value, cap, column, totals, from, to);
        } else if (order == 1 || nominal[feature]) {
            addGaps(value, cap, column, totals, from, to);
        } else if (order == 2) {
            addSquares(value, column, totals, from, to);
        } else {
            for (int i = from; i < to; i++) {
                totals[i] = add(totals[i], feature, value, column[i]);
            }
        }
    }

    private static void addSquares(double value, double[] column, double[] totals, int from, int to) {
        for (int i = from; i < to; i++) {
            double gap = value - column[i];
            totals[i] += gap * gap;
        }
    }

    private static void addGaps(double value, double cap, double[] column, double[] totals, int from, int to) {
        for (int i = from; i < to; i++) {
            totals[i] += Math.min(Math.abs(value - column[i]), cap);
        }
    }

    private static void keepLargestGaps(double value, double cap, double[] column, double[] totals, int from, int to) {
        for (int i = from; i < to; i++) {
            totals[i] = Math.max(totals[i], Math.min(Math.abs(value - column[i]), cap));
        }
    }

    private void takeRoots(double[] totals, int from, int to) {
        if (order == 2) {
            takeSquareRoots(totals, from, to);
        } else if (!hasKernel()) {
            for (int i = from; i < to; i++) {
                totals[i] = root(totals[i]);
            }
        }
    }

    private static void takeSquareRoots(double[] totals, int from, int to) {
        for (int i = from; i < to; i++) {
            totals[i] = Math.sqrt(totals[i]);
        }
    }

    /** This norm on a fixed set of points. */
    private final class OnPoints implements Metric {
        private final Points points;

        OnPoints(Points points) {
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
                total = add(total, feature, columns[feature][first], columns[feature][second]);
            }
            return root(total);
        }

        @Override
        public Targets targets(int[] indices) {
            return new Kernel(points, points.select(indices), indices.length);
        }

        @Override
        public Targets firstTargets(int count) {
            return new Kernel(points, points, count);
        }

        @Override
        public double workPerDistance() {
            double work = WORK_PER_ROOT;
            for (boolean isNominal : nominal) {
                work += isNominal ? WORK_PER_LABEL : hasKernel() ? WORK_PER_NUMBER : WORK_PER_POWER;
            }
            return work;
        }

        @Override
        public Optional<Coordinates> coordinates() {
            return Optional.of(new Coordinates(points, order));
        }
    }

    /** A class, since linking a lambda would add to the start of every command. */
    private final class Kernel implements Targets {
        private final Points centers;
        private final Points targets;
        private final int count;

        Kernel(Points centers, Points targets, int count) {
            this.centers = centers;
            this.targets = targets;
            this.count = count;
        }

        @Override
        public void distancesFrom(int center, double[] out) {
            distances(centers.point(center), targets, count, out);
        }
    }
}

package fairkmedian.metric;

import java.util.Arrays;

/**
 * The Minkowski family of distances, with array kernels. Nominal features differ by 0 or 1.
 *
 * <p>Order 1 is Manhattan, 2 is Euclidean, and infinity is Chebyshev.
 */
public final class Norm implements Distance {
    /** Rows per block: the partial sums stay in the first-level cache while the features stream by. */
    private static final int BLOCK = 2048;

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
        return new NormMetric(this, points);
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

    double order() {
        return order;
    }

    double workPerDistance() {
        double work = 0.5;
        for (boolean isNominal : nominal) {
            work += isNominal ? 0.5 : hasKernel() ? 0.12 : 40;
        }
        return work;
    }

    double add(double total, int feature, double first, double second) {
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

    double root(double total) {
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
}

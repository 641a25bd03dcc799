package fairkmedian.weka.data.features;

import fairkmedian.weka.data.columns.ColumnSummary;
import fairkmedian.weka.data.columns.ReadColumn;
import java.util.Arrays;

/**
 * A numeric column's range without its few extreme values: those that lie further beyond the bulk than it is wide.
 *
 * @param count how many values are extreme
 */
record Extremes(double least, double greatest, int count) {
    /** At either end, the share of the values that {@code -scale robust} does not count to the bulk. */
    static final double ROBUST_TAIL = 0.05;

    /** The share at either end for the warning, which is meant for a handful of values and not for a long tail. */
    static final double WARNING_TAIL = 0.01;

    /** Even a small file may have this many extreme values, up to {@link #LARGEST_TAIL} of it. */
    private static final int FEW_VALUES = 3;

    private static final double LARGEST_TAIL = 0.125;

    static Extremes of(ReadColumn column, double tail) {
        ColumnSummary summary = column.summary();
        double[] sample = sortedSample(column);
        int cut = (int) Math.min(LARGEST_TAIL * sample.length, Math.max(FEW_VALUES, tail * sample.length));
        double width = cut == 0 ? 0 : sample[sample.length - 1 - cut] - sample[cut];
        // Where nearly all values are the same, as in a rare flag, the others are all that the column has to say.
        if (width == 0) {
            return new Extremes(summary.least(), summary.greatest(), 0);
        }
        double low = sample[cut] - width;
        double high = sample[sample.length - 1 - cut] + width;
        return summary.least() >= low && summary.greatest() <= high
                ? new Extremes(summary.least(), summary.greatest(), 0)
                : beyond(low, high, column);
    }

    private static Extremes beyond(double low, double high, ReadColumn column) {
        double least = high;
        double greatest = low;
        int count = 0;
        for (int row = 0; row < column.rows(); row++) {
            double value = column.values()[row];
            if (value < low || value > high) {
                count++;
            } else {
                least = value < least ? value : least;
                greatest = value > greatest ? value : greatest;
            }
        }
        return new Extremes(least, greatest, count);
    }

    private static double[] sortedSample(ReadColumn column) {
        int[] rows = column.sampledRows();
        double[] sample = new double[rows.length];
        int count = 0;
        for (int row : rows) {
            if (!Double.isNaN(column.values()[row])) {
                sample[count++] = column.values()[row];
            }
        }
        Arrays.sort(sample, 0, count);
        return Arrays.copyOf(sample, count);
    }
}

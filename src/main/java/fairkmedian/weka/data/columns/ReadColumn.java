package fairkmedian.weka.data.columns;

import java.util.SplittableRandom;

/**
 * A column with its values, before they are filled and scaled.
 *
 * @param values of the training rows, and then room for the facilities'; NaN where missing
 * @param rows how many of them are the training rows'
 */
public record ReadColumn(Column column, double[] values, int rows, ColumnSummary summary) {
    /** Enough for a quantile or a pattern to show, and few enough to cost nothing beside a million rows. */
    private static final int SAMPLED_ROWS = 2048;

    public ReadColumn(Column column, double[] values, int rows) {
        this(column, values, rows, ColumnSummary.of(column, values, rows));
    }

    public int present() {
        return rows - summary.missing();
    }

    /** All rows if they are few, and otherwise one from each stretch, the same for every seed. */
    public int[] sampledRows() {
        int[] sampled = new int[Math.min(rows, SAMPLED_ROWS)];
        SplittableRandom random = new SplittableRandom(0);
        for (int i = 0; i < sampled.length; i++) {
            int from = (int) ((long) i * rows / sampled.length);
            int to = (int) ((i + 1L) * rows / sampled.length);
            sampled[i] = from + random.nextInt(to - from);
        }
        return sampled;
    }

    /** The values that are not missing, in the order of the rows. */
    public double[] presentValues() {
        double[] present = new double[present()];
        int count = 0;
        for (int row = 0; row < rows; row++) {
            if (!Double.isNaN(values[row])) {
                present[count++] = values[row];
            }
        }
        return present;
    }

    public boolean holdsWholeNumbers() {
        for (int row = 0; row < rows; row++) {
            if (values[row] != Math.rint(values[row]) && !Double.isNaN(values[row])) {
                return false;
            }
        }
        return column.kind() == Column.Kind.NUMBERS;
    }
}

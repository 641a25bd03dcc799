package fairkmedian.weka.data.features;

import fairkmedian.support.text.Numbers;
import fairkmedian.weka.data.columns.NameHints;
import fairkmedian.weka.data.columns.ReadColumn;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Recognises columns that name the rows, such as IDs and people's names. */
final class RowNames {
    /** With fewer values than this, the patterns below arise by chance. */
    private static final int ENOUGH_VALUES = 10;

    /** The share of distinct values from which "nearly all differ". */
    private static final double NEARLY_ALL = 0.9;

    /** From this share of distinct labels on, a column says too little about a row to be worth its weight. */
    private static final double DOUBTFUL_LABELS = 0.5;

    /** Running numbers with a few gaps span at most this many times their count. */
    private static final double DENSE_SPAN = 1.25;

    /**
     * IDs with gaps rise at an even pace. A sorted quantity rises this many times faster in some quarter than in
     * another.
     */
    private static final double UNEVEN_PACE = 2;

    private static final int QUARTERS = 4;
    private static final String LIKE_AN_ID = "looks like a row ID";

    private RowNames() {}

    static @Nullable Suspicion suspect(ReadColumn column) {
        if (column.present() < ENOUGH_VALUES) {
            return null;
        }
        return column.column().isCoded() ? ofLabels(column) : ofNumbers(column);
    }

    private static @Nullable Suspicion ofLabels(ReadColumn column) {
        if (column.column().labels().size() <= DOUBTFUL_LABELS * column.present()) {
            return null;
        }
        int distinct = distinct(column.presentValues());
        if (distinct >= NEARLY_ALL * column.present()) {
            return suspicion(true, LIKE_AN_ID);
        }
        return distinct > Math.max(ENOUGH_VALUES, DOUBTFUL_LABELS * column.present())
                ? suspicion(
                        false, "has " + distinct + " different labels in " + Numbers.counted(column.present(), "row"))
                : null;
    }

    private static @Nullable Suspicion ofNumbers(ReadColumn column) {
        double span = column.summary().span() + 1;
        if (span < ENOUGH_VALUES || !column.holdsWholeNumbers()) {
            return null;
        }
        NameHints name = new NameHints(column.column().name());
        Suspicion ofDistinct = span >= NEARLY_ALL * column.present() ? ofWideRange(column, span, name) : null;
        if (ofDistinct != null) {
            return ofDistinct;
        }
        return name.saysCode() ? suspicion(false, "is named like a code, but counts as a quantity") : null;
    }

    /** Judges whole numbers whose span leaves room for nearly all to differ. */
    private static @Nullable Suspicion ofWideRange(ReadColumn column, double span, NameHints name) {
        double[] values = column.presentValues();
        boolean isDense = span <= DENSE_SPAN * values.length;
        boolean runs = isSorted(values) && (isDense || risesEvenly(values));
        boolean mayBeId = name.saysId() || (!name.saysQuantity() && (isDense || runs));
        if (!mayBeId || distinct(values) < NEARLY_ALL * values.length) {
            return null;
        }
        boolean orderSaysId = runs && (isDense || column.column().position() == 0);
        return suspicion(name.saysId() || orderSaysId, LIKE_AN_ID);
    }

    private static Suspicion suspicion(boolean isSure, String words) {
        return new Suspicion(LeftOut.Reason.NAMES_ROWS, isSure, words);
    }

    /** Rising or falling throughout. */
    private static boolean isSorted(double[] values) {
        double direction = Math.signum(values[values.length - 1] - values[0]);
        for (int i = 1; i < values.length; i++) {
            if (direction * (values[i] - values[i - 1]) < 0) {
                return false;
            }
        }
        return direction != 0;
    }

    private static boolean risesEvenly(double[] sorted) {
        int quarter = (sorted.length - 1) / QUARTERS;
        double slowest = Double.POSITIVE_INFINITY;
        double fastest = 0;
        for (int from = 0; from < QUARTERS * quarter; from += quarter) {
            double rise = Math.abs(sorted[from + quarter] - sorted[from]);
            slowest = Math.min(slowest, rise);
            fastest = Math.max(fastest, rise);
        }
        return fastest < UNEVEN_PACE * slowest;
    }

    /** Sorts the values. */
    private static int distinct(double[] values) {
        Arrays.sort(values);
        int distinct = 1;
        for (int i = 1; i < values.length; i++) {
            distinct += values[i] == values[i - 1] ? 0 : 1;
        }
        return distinct;
    }
}

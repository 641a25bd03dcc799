package fairkmedian.files.types;

import fairkmedian.files.cells.MissingWords;
import fairkmedian.files.grid.ColumnCells;
import fairkmedian.options.ReadOptions;
import fairkmedian.support.message.NoteSink;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What our reader would have made of labels that another loader has left as they were typed. They must be trimmed. */
public final class LabelValues {
    private static final MissingWords MISSING = new MissingWords(List.of());

    private LabelValues() {}

    public static boolean isMissing(String label) {
        return MISSING.amongLabels(label);
    }

    /** Whether it is missing in a column of numbers or dates, as NA is. */
    public static boolean isMissingNumber(String label) {
        return MISSING.amongNumbers(label);
    }

    /**
     * Each label's milliseconds since 1970, in the local time zone unless it names another, and NaN for a missing one;
     * or null unless all are dates. The labels together decide whether the day comes first.
     */
    public static double @Nullable [] asDates(String columnName, List<String> labels, NoteSink notes) {
        ColumnCells column = new ColumnCells(true);
        int[] codes = new int[labels.size()];
        for (int i = 0; i < codes.length; i++) {
            codes[i] = column.codeOf(labels.get(i));
            column.count(codes[i], 0);
        }
        DateColumns dates = new DateColumns(MISSING, new ReadOptions(), notes);
        try {
            TypedColumn typed = dates.read(columnName, column, false);
            if (typed == null) {
                return null;
            }
            dates.settleOrders();
            double[] values = new double[codes.length];
            for (int i = 0; i < codes.length; i++) {
                values[i] = typed.valueOf(codes[i]);
            }
            return values;
        } catch (IOException e) {
            throw new IllegalStateException("A column that need not hold dates was refused", e);
        }
    }
}

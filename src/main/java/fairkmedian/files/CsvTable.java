package fairkmedian.files;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.QuoteMode;
import org.jspecify.annotations.Nullable;

/** A CSV text under construction, safe to open in a spreadsheet. */
public final class CsvTable {
    private static final String FORMULA_STARTS = "=+-@";

    private static final CSVFormat FORMAT = CSVFormat.RFC4180
            .builder()
            .setQuoteMode(QuoteMode.NON_NUMERIC)
            .setRecordSeparator('\n')
            .get();

    private final StringBuilder text = new StringBuilder();

    /** Adds a line. A number that is not finite is an empty cell; text that could be a formula gets an apostrophe. */
    public CsvTable row(Object... values) {
        try {
            FORMAT.printRecord(text, Arrays.stream(values).map(CsvTable::cell).toArray());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return this;
    }

    private static @Nullable Object cell(Object value) {
        if (value instanceof String label) {
            String visible = Cells.clean(label);
            return !visible.isEmpty() && FORMULA_STARTS.indexOf(visible.charAt(0)) >= 0 ? "'" + label : label;
        }
        return value instanceof Double number && !Double.isFinite(number) ? null : value;
    }

    @Override
    public String toString() {
        return text.toString();
    }
}

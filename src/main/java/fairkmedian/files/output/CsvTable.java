package fairkmedian.files.output;

import fairkmedian.files.cells.NumberStyle;
import fairkmedian.files.records.Dialect;
import fairkmedian.support.text.Names;

/** A CSV text under construction, safe to open in a spreadsheet. */
public final class CsvTable {
    private static final String FORMULA_STARTS = "=+-@";

    private final StringBuilder text = new StringBuilder();

    /** Adds a line. A number that is not finite is an empty cell; text that could be a formula gets an apostrophe. */
    public CsvTable row(Object... values) {
        for (int i = 0; i < values.length; i++) {
            text.append(i == 0 ? "" : ",");
            if (!(values[i] instanceof Number number)) {
                String label = values[i].toString();
                text.append(Dialect.quoted(startsAsFormula(label) ? "'" + label : label));
            } else if (Double.isFinite(number.doubleValue())) {
                text.append(number);
            }
        }
        text.append('\n');
        return this;
    }

    /** Whether a spreadsheet would run the cell. It runs neither a number nor dashes alone. */
    public static boolean isFormula(String cell) {
        String visible = Names.trim(cell);
        return startsAsFormula(visible)
                && visible.length() > 1
                && !visible.replace("-", "").isEmpty()
                && !NumberStyle.isNumber(visible);
    }

    private static boolean startsAsFormula(String cell) {
        String visible = Names.trim(cell);
        return !visible.isEmpty() && FORMULA_STARTS.indexOf(visible.charAt(0)) >= 0;
    }

    @Override
    public String toString() {
        return text.toString();
    }
}

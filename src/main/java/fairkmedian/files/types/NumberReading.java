package fairkmedian.files.types;

import fairkmedian.files.cells.MissingWords;
import fairkmedian.files.cells.NumberStyle;
import fairkmedian.files.grid.ColumnCells;
import fairkmedian.support.run.Run;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;

/** The distinct cells of one column read as numbers in one style, with those that would not be read. */
public final class NumberReading {
    private final double[] values;
    private final List<Integer> strayCodes = new ArrayList<>();
    private int numbers;
    private int distinctNumbers;
    private int strays;
    private int firstRescaled = -1;
    private int firstDoubtful = -1;

    /** A cell that was stored as a number keeps its value, whatever the style. */
    public NumberReading(ColumnCells column, NumberStyle style, MissingWords missing) {
        this(column, style, missing, false);
    }

    /** As above. It may take a bound such as &lt;5 for its number. */
    NumberReading(ColumnCells column, NumberStyle style, MissingWords missing, boolean takesBounds) {
        Run.checkpoint();
        values = new double[column.size()];
        char unit = ' ';
        for (int code = 0; code < values.length; code++) {
            String cell = column.cell(code);
            boolean isMissing = missing.amongNumbers(cell);
            String number = takesBounds ? NumberStyle.withoutBound(cell) : cell;
            double value =
                    isMissing ? Double.NaN : (column.isTyped(code) ? NumberStyle.DECIMAL_POINT : style).parse(number);
            values[code] = missing.filter(value);
            char cellUnit = Double.isNaN(value) ? ' ' : NumberStyle.unitOf(cell);
            unit = unit == ' ' ? cellUnit : unit;
            if (!Double.isNaN(value) && (cellUnit == ' ' || cellUnit == unit)) {
                numbers += column.rowsWith(code);
                distinctNumbers++;
            } else if (!isMissing) {
                strays += column.rowsWith(code);
                strayCodes.add(code);
            }
        }
        if (unit == '%') {
            putOnThePercentScale(column);
        }
    }

    private void putOnThePercentScale(ColumnCells column) {
        for (int code = 0; code < values.length; code++) {
            if (column.isTyped(code)
                    && Double.isFinite(values[code])
                    && !column.cell(code).endsWith("%")) {
                values[code] =
                        BigDecimal.valueOf(values[code]).movePointRight(2).doubleValue();
                firstRescaled = firstRescaled < 0 ? code : firstRescaled;
            } else if (firstDoubtful < 0
                    && values[code] > 0
                    && values[code] < 1
                    && NumberStyle.unitOf(column.cell(code)) == ' ') {
                firstDoubtful = code;
            }
        }
    }

    /** A stored number among percentages that was put on their scale, or −1. */
    int firstRescaled() {
        return firstRescaled;
    }

    /** A fraction written as text among percentages, which may mean a hundred times as much, or −1. */
    int firstDoubtful() {
        return firstDoubtful;
    }

    /** The value of each code. NaN stands for a missing one. */
    double[] values() {
        return values;
    }

    /** The number of rows that hold a number. */
    int numbers() {
        return numbers;
    }

    int distinctNumbers() {
        return distinctNumbers;
    }

    /** The number of rows that hold neither a number nor a missing value. */
    public int strays() {
        return strays;
    }

    public List<Integer> strayCodes() {
        return strayCodes;
    }

    /** Whether both readings take some cell for the same number of at least 100. */
    boolean agreesOnHundreds(NumberReading other) {
        for (int code = 0; code < values.length; code++) {
            if (values[code] == other.values[code] && Math.abs(values[code]) >= 100) {
                return true;
            }
        }
        return false;
    }

    /** The first code that the two readings take for different numbers, or -1. */
    int firstDifference(NumberReading other) {
        for (int code = 0; code < values.length; code++) {
            if (values[code] < other.values[code] || values[code] > other.values[code]) {
                return code;
            }
        }
        return -1;
    }
}

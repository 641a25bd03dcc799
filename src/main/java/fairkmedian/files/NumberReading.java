package fairkmedian.files;

import fairkmedian.support.run.Run;

/** One column read as numbers in one style, with the cells that would not be read. */
final class NumberReading {
    private final double[] values;
    private int numbers;
    private int strays;
    private int firstStray = -1;

    NumberReading(CsvColumn column, NumberStyle style) {
        Run.checkpoint();
        values = new double[column.size()];
        char unit = ' ';
        for (int row = 0; row < values.length; row++) {
            String cell = column.cell(row);
            values[row] = style.parse(cell);
            char cellUnit = Double.isNaN(values[row]) ? ' ' : NumberStyle.unitOf(cell);
            unit = unit == ' ' ? cellUnit : unit;
            if (!Double.isNaN(values[row]) && (cellUnit == ' ' || cellUnit == unit)) {
                numbers++;
            } else if (!Cells.isMissingNumber(cell)) {
                firstStray = strays++ == 0 ? row : firstStray;
            }
        }
    }

    /** NaN stands for a missing value. */
    double value(int row) {
        return values[row];
    }

    int numbers() {
        return numbers;
    }

    /** The number of cells that are neither numbers nor missing. */
    int strays() {
        return strays;
    }

    int firstStray() {
        return firstStray;
    }

    /** Whether both readings take some cell for the same number of at least 100. */
    boolean agreesOnHundreds(NumberReading other) {
        for (int row = 0; row < values.length; row++) {
            if (values[row] == other.values[row] && Math.abs(values[row]) >= 100) {
                return true;
            }
        }
        return false;
    }

    /** The first row that the two readings take for different numbers, or -1. */
    int firstDifference(NumberReading other) {
        for (int row = 0; row < values.length; row++) {
            if (values[row] < other.values[row] || values[row] > other.values[row]) {
                return row;
            }
        }
        return -1;
    }
}

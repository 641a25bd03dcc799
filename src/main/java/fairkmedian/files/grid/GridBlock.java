package fairkmedian.files.grid;

import fairkmedian.files.cells.MissingWords;
import fairkmedian.files.records.DistinctCells;
import fairkmedian.files.records.PlainNumbers;
import fairkmedian.files.records.Records;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The rows of one block of text. A cell is a number, NaN, or in a text column the code of its text. */
public final class GridBlock {
    private static final int FIRST_CELLS = 1 << 12;

    private final int width;
    private double[] cells;
    private int[] lines;
    private int rows;

    /** Lines of one cell, which are held back while they may be footnotes. */
    private final List<Line> loneCells = new ArrayList<>();

    private DistinctCells[] words;
    private NumberTally[] tallies;

    GridBlock(int width, int expectedRows) {
        this.width = width;
        lines = new int[Math.max(expectedRows, 1 + FIRST_CELLS / width)];
        cells = new double[lines.length * width];
        words = new DistinctCells[width];
        tallies = new NumberTally[width];
        for (int column = 0; column < width; column++) {
            words[column] = new DistinctCells();
            tallies[column] = new NumberTally();
        }
    }

    void add(Records record, boolean[] isText, char decimalMark, MissingWords missing) {
        if (rows == lines.length) {
            lines = Arrays.copyOf(lines, rows + rows / 2 + 1);
            cells = Arrays.copyOf(cells, lines.length * width);
        }
        for (int column = 0; column < width; column++) {
            cells[rows * width + column] = isText[column]
                    ? words[column].codeOf(record, column)
                    : number(record, column, decimalMark, missing);
        }
        lines[rows++] = record.line();
    }

    private double number(Records record, int column, char decimalMark, MissingWords missing) {
        int from = record.trimmedStart(column);
        int to = record.trimmedEnd(column);
        double value = PlainNumbers.parse(record.text(), from, to, decimalMark);
        if (!Double.isNaN(value)) {
            value = missing.filter(value);
            tallies[column].addNumber(value, record.text(), from, to, decimalMark);
        } else if (from < to) {
            tallies[column].addWord(missing.amongNumbers(record.cell(column)));
        }
        return value;
    }

    /** Adds what the block has shown to the whole table's columns, and takes their codes in place of its own. */
    void mergeInto(List<ColumnCells> columns, boolean isTyped) {
        for (int index = 0; index < width; index++) {
            ColumnCells column = columns.get(index);
            column.tally().add(tallies[index]);
            List<String> own = words[index].cells();
            int[] shared = new int[own.size()];
            for (int code = 0; code < shared.length; code++) {
                shared[code] = column.codeOf(own.get(code));
                if (isTyped && !words[index].wasQuoted(code)) {
                    column.markTyped(shared[code]);
                }
            }
            for (int row = 0; column.isText() && row < rows; row++) {
                int code = shared[(int) cell(row, index)];
                column.count(code, lines[row]);
                cells[row * width + index] = code;
            }
        }
        words = new DistinctCells[0];
        tallies = new NumberTally[0];
    }

    List<Line> loneCells() {
        return loneCells;
    }

    public int rows() {
        return rows;
    }

    public int line(int row) {
        return lines[row];
    }

    public double cell(int row, int column) {
        return cells[row * width + column];
    }

    void remove(int row) {
        rows--;
        System.arraycopy(lines, row + 1, lines, row, rows - row);
        System.arraycopy(cells, (row + 1) * width, cells, row * width, (rows - row) * width);
    }

    /** Frees the memory of a block that has been copied. */
    public void clear() {
        rows = 0;
        lines = new int[0];
        cells = new double[0];
    }
}

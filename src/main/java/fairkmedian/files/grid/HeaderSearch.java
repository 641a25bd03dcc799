package fairkmedian.files.grid;

import fairkmedian.files.cells.MissingWords;
import fairkmedian.files.cells.NumberStyle;
import java.util.ArrayList;
import java.util.List;

/** Finds the line that names a table's columns among its first lines. */
public record HeaderSearch(List<Line> lines, MissingWords missing) {
    private static final int MOST_MORE_NAMES = 3;

    /** The position of the first line that is no title. */
    public int firstFullLine() {
        int usualFill = lines.get(lines.size() / 2).filledCells();
        int width = lines.get(lines.size() / 2).cells().size();
        int first = 0;
        while (lines.get(first).cells().size() < width && 2 * lines.get(first).filledCells() <= usualFill) {
            first++;
        }
        return first;
    }

    /**
     * The position of the fullest line above the first row of data, or -1 if there is none that could name the columns.
     * Titles and rows of group names leave cells empty.
     */
    public int position() {
        int[] fills = new int[lines.size()];
        for (int i = 0; i < fills.length; i++) {
            fills[i] = lines.get(i).filledCells();
        }
        int usualFill = lines.get(lines.size() / 2).filledCells();
        List<Integer> numeric = numericColumns();
        int header = -1;
        for (int i = 0; i < fills.length; i++) {
            Line line = lines.get(i);
            boolean isFull = 2 * fills[i] > usualFill;
            boolean hasHeader = header >= 0 && 2 * fills[header] > usualFill;
            boolean isData = numeric.isEmpty() ? recursBelow(i) : holdsNumbers(line, numeric);
            if (isFull && isData) {
                if (hasHeader) {
                    break;
                }
                return countsUp(line, numeric) ? i : -1;
            }
            if (header < 0 || (fills[i] > fills[header] && !(hasHeader && namesTable(header, i)))) {
                header = i;
            }
        }
        return header;
    }

    /** The lines right below the names that have words in two columns of numbers, no number, and no label of a row. */
    int moreNamesBelow(int position) {
        List<Integer> numeric = numericColumns();
        int count = 0;
        while (numeric.size() > 1
                && count < MOST_MORE_NAMES
                && position + count + 1 < lines.size() / 2
                && isMoreNames(position + count + 1, numeric)) {
            count++;
        }
        return count;
    }

    private boolean isMoreNames(int index, List<Integer> numeric) {
        Line line = lines.get(index);
        int words = 0;
        for (int column = 0; column < line.cells().size(); column++) {
            String cell = line.cell(column);
            if (!missing.amongNumbers(cell)
                    && (NumberStyle.isNumber(NumberStyle.withoutBound(cell)) || comesAgain(index, column))) {
                return false;
            }
            words += numeric.contains(column) && !missing.amongNumbers(cell) ? 1 : 0;
        }
        return words > 1;
    }

    private boolean comesAgain(int index, int column) {
        Line line = lines.get(index);
        for (Line below : lines.subList(index + 1, lines.size())) {
            if (below.cell(column).equals(line.cell(column)) && !below.cells().equals(line.cells())) {
                return true;
            }
        }
        return false;
    }

    /** Whether a line of names is all numbers, or has a word that is also a value of its column. */
    boolean mayBeARow(int position) {
        Line header = lines.get(position);
        boolean isAllNumbers = true;
        for (int column = 0; column < header.cells().size(); column++) {
            String name = header.cell(column);
            boolean isWord = !NumberStyle.isNumber(name);
            isAllNumbers &= !isWord;
            for (Line row : lines.subList(position + 1, lines.size())) {
                if (isWord
                        && !name.isEmpty()
                        && row.cell(column).equals(name)
                        && !row.cells().equals(header.cells())) {
                    return true;
                }
            }
        }
        return isAllNumbers;
    }

    /** Whether a line lacks too few names to be a title, so that a fuller line below it is a ragged row. */
    private boolean namesTable(int header, int fuller) {
        return lines.get(header).filledCells() == lines.get(header).cells().size()
                && lines.get(fuller).cells().size()
                        != lines.get(lines.size() - 1).cells().size();
    }

    private List<Integer> numericColumns() {
        List<Integer> numeric = new ArrayList<>();
        List<Line> rows = lines.subList(lines.size() / 2, lines.size());
        for (int column = 0; column < rows.get(0).cells().size(); column++) {
            int balance = 0;
            for (Line row : rows) {
                if (!missing.amongNumbers(row.cell(column))) {
                    balance += NumberStyle.isNumber(row.cell(column)) ? 1 : -1;
                }
            }
            if (balance > 0) {
                numeric.add(column);
            }
        }
        return numeric;
    }

    private boolean holdsNumbers(Line line, List<Integer> numeric) {
        boolean hasNumber = false;
        for (int column : numeric) {
            if (NumberStyle.isNumber(line.cell(column))) {
                hasNumber = true;
            } else if (!missing.amongNumbers(line.cell(column))) {
                return false;
            }
        }
        return hasNumber;
    }

    /** Whether each cell comes again in its column, as labels do and names do not. */
    private boolean recursBelow(int index) {
        Line line = lines.get(index);
        for (int column = 0; column < line.cells().size(); column++) {
            if (!comesAgain(index, column)) {
                return false;
            }
        }
        return true;
    }

    /** Whether the numbers are names such as 0, 1, 2 or 2021, 2022, 2023. */
    private static boolean countsUp(Line line, List<Integer> numeric) {
        List<Double> numbers = new ArrayList<>();
        for (int column : numeric) {
            if (!line.cell(column).isEmpty()) {
                numbers.add(NumberStyle.DECIMAL_POINT.parse(line.cell(column)));
            }
        }
        for (int i = 1; i < numbers.size(); i++) {
            if (numbers.get(i) != Math.rint(numbers.get(0)) + i) {
                return false;
            }
        }
        return numbers.size() >= 3;
    }
}

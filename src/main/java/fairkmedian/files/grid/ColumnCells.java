package fairkmedian.files.grid;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * What one column of a {@link CellGrid} holds. A column of plain numbers has only a few totals here. Any other column
 * is text, and has its distinct cells, so that each is judged once however many rows hold it.
 */
public final class ColumnCells {
    private final boolean isText;
    private final NumberTally tally = new NumberTally();
    private final List<String> distinct = new ArrayList<>();
    private final Map<String, Integer> codes = new HashMap<>();
    private final BitSet typed = new BitSet();
    private int[] counts = new int[4];
    private int[] firstLines = new int[4];

    public ColumnCells(boolean isText) {
        this.isText = isText;
    }

    boolean isText() {
        return isText;
    }

    /** Of a column that is not text. */
    public NumberTally tally() {
        return tally;
    }

    /** The code of a cell, which is new if the cell is. */
    public int codeOf(String cell) {
        Integer known = codes.putIfAbsent(cell, distinct.size());
        if (known != null) {
            return known;
        }
        if (distinct.size() == counts.length) {
            counts = Arrays.copyOf(counts, 2 * counts.length);
            firstLines = Arrays.copyOf(firstLines, counts.length);
        }
        distinct.add(cell);
        return distinct.size() - 1;
    }

    public void count(int code, int line) {
        if (counts[code]++ == 0) {
            firstLines[code] = line;
        }
    }

    void markTyped(int code) {
        typed.set(code);
    }

    /** Whether a workbook or GeoJSON holds the cell as a value and not as text, so that its spelling is ours. */
    public boolean isTyped(int code) {
        return typed.get(code);
    }

    /** Whether some cell is an identifier that only looks like a number, such as 02100. */
    public boolean holdsLongCodes() {
        return tally.hasLongCode();
    }

    void discount(int code) {
        counts[code]--;
    }

    /** The number of codes. They are in the order of the cells' first appearance. */
    public int size() {
        return distinct.size();
    }

    /** A cell that only skipped rows hold reads as empty. */
    public String cell(int code) {
        return counts[code] == 0 ? "" : distinct.get(code);
    }

    public int rowsWith(int code) {
        return counts[code];
    }

    /** 0 if the cells came from no file. */
    public int firstLine(int code) {
        return firstLines[code];
    }

    public boolean isBlank() {
        for (int code = 0; code < size(); code++) {
            if (!cell(code).isEmpty()) {
                return false;
            }
        }
        return tally.isBlank();
    }
}

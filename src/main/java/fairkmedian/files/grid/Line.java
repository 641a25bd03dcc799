package fairkmedian.files.grid;

import fairkmedian.files.records.Records;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** One record as clean cells, with the number of the line on which it starts. */
public record Line(int number, List<String> cells) {
    static Line of(Records record) {
        List<String> cells = new ArrayList<>(record.width());
        for (int cell = 0; cell < record.width(); cell++) {
            cells.add(record.cell(cell));
        }
        return new Line(record.line(), cells);
    }

    public String cell(int column) {
        return column < cells.size() ? cells.get(column) : "";
    }

    int filledCells() {
        int filled = 0;
        for (String cell : cells) {
            filled += cell.isEmpty() ? 0 : 1;
        }
        return filled;
    }

    /** Whether it holds nothing but dashes, as a line of absent units or an underline does. */
    boolean isRule() {
        for (String cell : cells) {
            if (!cell.replace("-", "").isEmpty()) {
                return false;
            }
        }
        return true;
    }

    /** The width without the empty cells at the end. */
    public int usedWidth() {
        int width = cells.size();
        while (width > 0 && cells.get(width - 1).isEmpty()) {
            width--;
        }
        return width;
    }

    /** Whether another line has a cell where this one has none. */
    boolean lacksNamesOf(Line other) {
        for (int column = 0; column < other.cells.size(); column++) {
            if (cell(column).isEmpty() && !other.cell(column).isEmpty()) {
                return true;
            }
        }
        return false;
    }

    /**
     * These names below a line of headings, which fill their gaps and tell equal ones apart. A heading spans to the
     * next.
     */
    Line under(Line headings) {
        List<String> names = new ArrayList<>();
        String heading = "";
        for (int column = 0; column < Math.max(cells.size(), headings.cells.size()); column++) {
            heading = headings.cell(column).isEmpty() ? heading : headings.cell(column);
            String own = cell(column);
            names.add(
                    own.isEmpty()
                            ? headings.cell(column)
                            : Collections.frequency(cells, own) > 1 ? (heading + " " + own).strip() : own);
        }
        return new Line(number, names);
    }
}

package fairkmedian.files.grid;

import fairkmedian.files.cells.NumberStyle;
import fairkmedian.support.message.NoteSink;
import fairkmedian.support.text.Names;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Takes rows of totals off the ends of a table. A word such as Total is not enough, since a firm may be called so. A
 * row must hold a column's sum, and show one more sign: that word, a second sum, or the lack of a label that all others
 * have. A row that is called just Average must hold a mean.
 */
public final class TotalRows {
    private static final Set<String> WORDS = Set.of(
            "total",
            "totals",
            "subtotal",
            "sum",
            "average",
            "mean",
            "overall",
            "summe",
            "gesamt",
            "insgesamt",
            "gesamtergebnis",
            "totale",
            "totaal",
            "totalt",
            "somme",
            "suma",
            "summa",
            "razem",
            "\u0438\u0442\u043e\u0433\u043e",
            "\u5408\u8a08",
            "\u5408\u8ba1",
            "\u603b\u8ba1");

    /** Words that are also everyday labels, and so are no cause for a note in the middle of a table. */
    private static final Set<String> ALSO_LABELS = Set.of("average", "mean", "overall");

    private static final int LONGEST_TITLE = 24;
    private static final int MOST_AT_THE_END = 4;

    /** With fewer other rows, a sum may be chance. */
    private static final int FEWEST_SUMMED = 3;

    /** A total that says what it is may be rounded, or be the sum of numbers that were. */
    private static final double ROUNDED = 0.005;

    private static final double EXACT = 1e-9;

    private final CellGrid grid;
    private final List<ColumnCells> columns;
    private final List<GridRow> suspects = new ArrayList<>();

    private record GridRow(GridBlock block, int index) {
        double cell(int column) {
            return block.cell(index, column);
        }
    }

    private TotalRows(CellGrid grid) {
        this.grid = grid;
        columns = grid.columns();
    }

    public static void remove(CellGrid grid, NoteSink notes) {
        if (grid.rows() <= FEWEST_SUMMED) {
            return;
        }
        TotalRows totals = new TotalRows(grid);
        totals.findTitled();
        totals.removeProved(notes);
        for (boolean isFirst : new boolean[] {false, true}) {
            if (grid.rows() > FEWEST_SUMMED) {
                totals.suspects.add(totals.atEnd(isFirst));
                totals.removeProved(notes);
            }
        }
        totals.noteThoseLeft(notes);
    }

    private GridRow atEnd(boolean isFirst) {
        GridBlock block = grid.blocks().get(isFirst ? 0 : grid.blocks().size() - 1);
        return new GridRow(block, isFirst ? 0 : block.rows() - 1);
    }

    /** From the last row up, so that removing one does not move the next. */
    private void findTitled() {
        List<GridBlock> blocks = grid.blocks();
        int most = Math.min(MOST_AT_THE_END, grid.rows() - FEWEST_SUMMED);
        int block = blocks.size() - 1;
        GridRow row = atEnd(false);
        while (suspects.size() < most && titleOf(row) != null) {
            suspects.add(row);
            row = row.index > 0
                    ? new GridRow(row.block, row.index - 1)
                    : new GridRow(blocks.get(--block), blocks.get(block).rows() - 1);
        }
        if (titleOf(atEnd(true)) != null) {
            suspects.add(atEnd(true));
        }
    }

    private @Nullable String titleOf(GridRow row) {
        for (int index = 0; index < columns.size(); index++) {
            ColumnCells column = columns.get(index);
            int code = (int) row.cell(index);
            if (column.isText() && column.rowsWith(code) == 1 && wordIn(column.cell(code)) != null) {
                return column.cell(code);
            }
        }
        return null;
    }

    /** The word for a total with which a short cell starts or ends, as in "Grand total:" or "Total 2024". */
    private static @Nullable String wordIn(String cell) {
        if (cell.length() > LONGEST_TITLE) {
            return null;
        }
        String text = Names.fold(cell.replace(':', ' ').replace('*', ' '));
        String first = text.substring(0, (text + " ").indexOf(' '));
        String last = text.substring(text.lastIndexOf(' ') + 1);
        return WORDS.contains(first) ? first : WORDS.contains(last) ? last : null;
    }

    private void removeProved(NoteSink notes) {
        List<GridRow> proved = new ArrayList<>();
        for (GridRow row : suspects) {
            if (isProved(row)) {
                proved.add(row);
            }
        }
        for (GridRow row : proved) {
            String title = titleOf(row);
            SkippedLines.note(
                    List.of(new Line(row.block.line(row.index), List.of(title == null ? "" : title))),
                    "holds totals",
                    notes);
            for (int index = 0; index < columns.size(); index++) {
                if (columns.get(index).isText()) {
                    columns.get(index).discount((int) row.cell(index));
                } else {
                    columns.get(index).tally().discount(row.cell(index));
                }
            }
            row.block.remove(row.index);
        }
        for (int block = grid.blocks().size() - 1; block >= 0; block--) {
            if (grid.blocks().get(block).rows() == 0) {
                grid.blocks().remove(block);
            }
        }
        suspects.clear();
    }

    private boolean isProved(GridRow row) {
        boolean hasTitle = titleOf(row) != null;
        int sums = 0;
        int lackedLabels = 0;
        for (int index = 0; index < columns.size(); index++) {
            ColumnCells column = columns.get(index);
            int code = (int) row.cell(index);
            if (column.isText() && column.cell(code).isEmpty()) {
                lackedLabels += column.rowsWith(code) <= suspects.size() ? 1 : 0;
            } else if (sumsUp(row, index, NumberStyle.DECIMAL_POINT, hasTitle)
                    || sumsUp(row, index, NumberStyle.DECIMAL_COMMA, hasTitle)) {
                sums++;
            } else if (!hasTitle && column.isText() && column.rowsWith(code) > 1) {
                return false;
            }
        }
        return sums > 0 && (hasTitle || sums + lackedLabels > 1);
    }

    /** Whether the row's number in a column is the sum of the other rows', or under the title Average their mean. */
    private boolean sumsUp(GridRow row, int index, NumberStyle style, boolean hasTitle) {
        double stated = numberIn(row, index, style);
        if (Double.isNaN(stated) || stated == 0) {
            return false;
        }
        ColumnCells column = columns.get(index);
        double sum = column.tally().sum();
        int count = column.tally().numbers();
        for (int code = 0; code < column.size(); code++) {
            double value = grid.missing().filter(style.parse(column.cell(code)));
            sum += Double.isNaN(value) ? 0 : value * column.rowsWith(code);
            count += Double.isNaN(value) ? 0 : column.rowsWith(code);
        }
        for (GridRow suspect : suspects) {
            double value = numberIn(suspect, index, style);
            sum -= Double.isNaN(value) ? 0 : value;
            count -= Double.isNaN(value) ? 0 : 1;
        }
        double tolerance = (hasTitle ? ROUNDED : EXACT) * Math.abs(stated);
        if (hasTitle) {
            boolean isAverage = ALSO_LABELS.contains(
                    Names.fold(Objects.toString(titleOf(row)).replace(':', ' ')));
            return Math.abs(sum - stated) <= tolerance || (isAverage && Math.abs(sum / count - stated) <= tolerance);
        }
        // A flag that is set in this row and one other would pass for a sum, so a sum must average 1 or more.
        return count >= FEWEST_SUMMED && Math.abs(stated) > count && Math.abs(sum - stated) <= tolerance;
    }

    private double numberIn(GridRow row, int index, NumberStyle style) {
        ColumnCells column = columns.get(index);
        return column.isText() ? style.parse(column.cell((int) row.cell(index))) : row.cell(index);
    }

    private void noteThoseLeft(NoteSink notes) {
        for (ColumnCells column : columns) {
            for (int code = 0; code < column.size(); code++) {
                String word = wordIn(column.cell(code));
                if (word != null && !ALSO_LABELS.contains(word)) {
                    notes.add("line " + column.firstLine(code) + " has " + Names.quote(column.cell(code))
                            + ", and is read as a row like any other. If it holds totals, delete it.");
                    return;
                }
            }
        }
    }
}

package fairkmedian.files.grid;

import fairkmedian.files.cells.MissingWords;
import fairkmedian.files.cells.NumberStyle;
import fairkmedian.files.records.BlockPass;
import fairkmedian.files.records.BlockWork;
import fairkmedian.files.records.Dialect;
import fairkmedian.files.records.Records;
import fairkmedian.options.ReadOptions;
import fairkmedian.support.message.NoteSink;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/**
 * A table's cells, before its columns have types. Plain numbers, which are most of any large file, are parsed as they
 * are met. A column in which that turns out to be hasty is read again as text.
 */
public final class CellGrid implements BlockWork<GridBlock> {
    /** In a narrower table, a row with only its first cell is nothing odd. */
    private static final int FEWEST_COLUMNS = 3;

    private final TableLayout layout;
    private final boolean[] isText;
    private final char decimalMark;
    private final MissingWords missing;
    private final List<ColumnCells> columns = new ArrayList<>();
    private final List<GridBlock> blocks = new ArrayList<>();
    private final List<Line> loneCells = new ArrayList<>();

    /** From this line on, one with only its first cell is held back. */
    private final int firstFootnote;

    private volatile int rowsOfLastBlock;
    private boolean usedCodePage;

    private CellGrid(TableLayout layout, boolean[] isText, char decimalMark, MissingWords missing, int firstFootnote) {
        this.firstFootnote = firstFootnote;
        this.layout = layout;
        this.isText = isText;
        this.decimalMark = decimalMark;
        this.missing = missing;
        for (boolean text : isText) {
            columns.add(new ColumnCells(text));
        }
    }

    /** Reads the table, with at least the given columns as text. */
    public static CellGrid read(TableLayout layout, boolean[] mustBeText, ReadOptions options, NoteSink notes)
            throws IOException {
        MissingWords missing = new MissingWords(options.missingWords());
        boolean isStated = options.decimalMark() != ReadOptions.UNSTATED
                && layout.dialect().kind() == Dialect.Kind.CSV;
        char mark = isStated ? options.decimalMark() : layout.likelyDecimalMark();
        boolean[] isText = mustBeText.clone();
        for (int column = 0; column < isText.length; column++) {
            isText[column] |= layout.startsWithText(column, mark, missing);
        }
        int firstFootnote =
                options.get(ReadOptions.KEEP_ALL_ROWS) || layout.header().usedWidth() < FEWEST_COLUMNS
                        ? Integer.MAX_VALUE
                        : 0;
        CellGrid grid;
        do {
            grid = new CellGrid(layout, isText, mark, missing, firstFootnote);
            grid.usedCodePage = BlockPass.run(layout.source(), layout.dialect(), options.threads(), grid);
            firstFootnote = grid.startOfFootnotes();
        } while (grid.markHastyColumns(isStated)
                || (!grid.loneCells.isEmpty() && grid.loneCells.get(0).number() < firstFootnote));
        if (!grid.loneCells.isEmpty()) {
            SkippedLines.note(grid.loneCells, "is a footnote", notes);
        }
        if (grid.usedCodePage) {
            notes.add(NoteSink.CODE_PAGE);
        }
        return grid;
    }

    /** The first line below all rows that reads as a footnote. Any lone cell above it is a row. */
    private int startOfFootnotes() {
        GridBlock last = blocks.isEmpty() ? null : blocks.get(blocks.size() - 1);
        for (Line line : loneCells) {
            if (last != null && line.number() > last.line(last.rows() - 1) && SkippedLines.isFootnote(line)) {
                return line.number();
            }
        }
        return Integer.MAX_VALUE;
    }

    /** Marks as text the columns whose cells must be seen as they were typed, and returns whether there are any. */
    private boolean markHastyColumns(boolean isMarkStated) {
        boolean isMarkCertain = isMarkStated
                || layout.dialect().kind() == Dialect.Kind.TYPED
                || (layout.dialect().separator() == ',' && !hasDecimalComma());
        boolean found = false;
        for (int column = 0; column < isText.length; column++) {
            NumberTally tally = columns.get(column).tally();
            if (tally.hasText() || (tally.isAmbiguous() && !isMarkCertain)) {
                isText[column] = true;
                found = true;
            }
        }
        return found;
    }

    private boolean hasDecimalComma() {
        for (ColumnCells column : columns) {
            for (int code = 0; code < column.size(); code++) {
                String cell = column.cell(code);
                if (cell.indexOf(',') >= 0 && !Double.isNaN(NumberStyle.DECIMAL_COMMA.parse(cell))) {
                    return true;
                }
            }
        }
        return false;
    }

    @Override
    public GridBlock read(Records records) throws IOException {
        // Blocks are of one size, so an eighth more rows than the last had is nearly always room enough.
        GridBlock block = new GridBlock(isText.length, rowsOfLastBlock + rowsOfLastBlock / 8);
        while (records.next()) {
            int width = records.line() < layout.firstRowLine() ? 0 : records.usedWidth();
            if (width == 1 && records.line() >= firstFootnote) {
                block.loneCells().add(Line.of(records));
            } else if (width > 0) {
                layout.check(records);
                block.add(records, isText, decimalMark, missing);
            }
        }
        rowsOfLastBlock = block.rows();
        return block;
    }

    @Override
    public void collect(GridBlock block) {
        block.mergeInto(columns, layout.dialect().kind() == Dialect.Kind.TYPED);
        loneCells.addAll(block.loneCells());
        if (block.rows() > 0) {
            blocks.add(block);
        }
    }

    public TableLayout layout() {
        return layout;
    }

    /** The mark of the numbers in the columns that are not text. */
    public char decimalMark() {
        return decimalMark;
    }

    public MissingWords missing() {
        return missing;
    }

    public List<ColumnCells> columns() {
        return columns;
    }

    public List<GridBlock> blocks() {
        return blocks;
    }

    public int rows() {
        int rows = 0;
        for (GridBlock block : blocks) {
            rows += block.rows();
        }
        return rows;
    }
}

package fairkmedian.files.write;

import fairkmedian.files.output.CsvTable;
import fairkmedian.files.records.Dialect;
import fairkmedian.files.records.PlainNumbers;
import fairkmedian.files.records.Records;
import fairkmedian.files.records.TextReader;
import fairkmedian.files.rows.LoadedRows;
import fairkmedian.files.rows.TypedCells;
import fairkmedian.support.message.NoteSink;
import fairkmedian.support.text.Names;
import fairkmedian.support.text.Numbers;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;

/** Writes CSV or TSV in UTF-8. A CSV file's separator, line ends, quotes and byte-order mark are kept. */
final class DelimitedRows implements LoadedRows.RowText {
    private final TypedCells cells;
    private final Answers answers;
    private final OutputStream out;
    private final char separator;
    private final String lineEnd;

    /** Whether a bare cell can be copied unseen, since it held no separator where it came from. */
    private final boolean copiesBareCells;

    private final AtomicLong formulas = new AtomicLong();

    private DelimitedRows(TypedCells cells, Answers answers, boolean usesTabs, OutputStream out) throws IOException {
        this.cells = cells;
        this.answers = answers;
        this.out = out;
        char given = cells.dialect().separator();
        boolean suitsCsv = given == '\t' ? Names.fold(cells.source().name()).contains(".csv") : given != ' ';
        separator = usesTabs ? '\t' : suitsCsv ? given : ',';
        lineEnd = isCsv() && endsLinesAsWindows(cells.source().firstBytes()) ? "\r\n" : "\n";
        copiesBareCells = separator == given;
    }

    static void write(LoadedRows rows, Answers answers, boolean usesTabs, int threads, OutputStream out, NoteSink notes)
            throws IOException {
        DelimitedRows writer = new DelimitedRows(rows.cells(), answers, usesTabs, out);
        writer.writeHeader();
        rows.spell(threads, writer);
        if (writer.formulas.get() > 0) {
            notes.add("an apostrophe was put before " + Numbers.counted(writer.formulas.get(), "text cell")
                    + " that a spreadsheet would run as a formula. An .xlsx or .arff file keeps such text unchanged.");
        }
    }

    private boolean isCsv() {
        return cells.dialect().kind() == Dialect.Kind.CSV;
    }

    private static boolean endsLinesAsWindows(String head) {
        return head.contains("\r") && head.indexOf('\r') < head.indexOf('\n');
    }

    private void writeHeader() throws IOException {
        StringBuilder text = new StringBuilder();
        try (TextReader source = cells.source().text()) {
            // A code page tells of Excel, which needs the mark to see that the text is now UTF-8.
            text.append(source.hasByteOrderMark() || source.usedCodePage() ? "\uFEFF" : "");
        }
        List<String> names = answers.namesAfter(cells.names());
        for (int column = 0; column < names.size(); column++) {
            appendCell(names.get(column), false, text);
            text.append(column + 1 < names.size() ? String.valueOf(separator) : lineEnd);
        }
        collect(text.toString());
    }

    @Override
    public void append(int row, Records record, StringBuilder text) {
        int[] positions = cells.cellOfAttribute();
        int attribute = 0;
        while (attribute < positions.length) {
            int stop = endOfCopy(record, attribute);
            if (stop > attribute) {
                int start = record.start(positions[attribute]);
                text.append(record.text(), start, record.end(positions[stop - 1]) - start);
            } else {
                appendCell(record, attribute, text);
            }
            text.append(separator);
            attribute = Math.max(stop, attribute + 1);
        }
        for (int column = 0; column < answers.columnCount(); column++) {
            String cell = answers.cell(row, column, cells.decimalMark());
            if (Answers.holdsText(column) || cells.decimalMark() == separator) {
                appendCell(cell, column == Answers.DISTANCE, text);
            } else {
                text.append(cell);
            }
            text.append(column + 1 < answers.columnCount() ? String.valueOf(separator) : lineEnd);
        }
    }

    /** The end of the run of attributes whose cells, with the separators between them, can be copied as they lie. */
    private int endOfCopy(Records record, int first) {
        int[] positions = cells.cellOfAttribute();
        int stop = first;
        while (copiesBareCells
                && stop < positions.length
                && positions[stop] - positions[first] == stop - first
                && positions[stop] < record.width()
                && record.end(positions[stop]) > 0
                && isHarmless(record, positions[stop])) {
            stop++;
        }
        return stop;
    }

    private boolean isHarmless(Records record, int cell) {
        char first = record.firstOf(cell);
        if (record.isQuoted(cell) || first > '~' || first == '=' || first == '@' || first == '+') {
            return false;
        }
        if (first == '-') {
            return !Double.isNaN(PlainNumbers.parse(
                    record.text(), record.trimmedStart(cell), record.trimmedEnd(cell), cells.decimalMark()));
        }
        return isCsv() || (first != '\'' && first != '?');
    }

    private void appendCell(Records record, int attribute, StringBuilder text) {
        int cell = cells.cellOfAttribute()[attribute];
        boolean wasQuoted = isCsv() && record.isQuoted(cell);
        if (isCsv() && !wasQuoted && record.firstOf(cell) == '\'') {
            // Whether apostrophes are Weka's quotes or part of the text, they stay as they are.
            String typed = new String(record.text(), record.start(cell), record.end(cell) - record.start(cell));
            if (typed.indexOf(separator) < 0) {
                text.append(typed);
                return;
            }
        }
        appendCell(cells.text(record, attribute), wasQuoted, text);
    }

    private void appendCell(String cell, boolean wasQuoted, StringBuilder text) {
        if (CsvTable.isFormula(cell)) {
            formulas.incrementAndGet();
            text.append(Dialect.quoted("'" + cell));
            return;
        }
        // Bare, a pair of apostrophes would be read as Weka's quotes.
        boolean needsQuotes = wasQuoted;
        for (int at = 0; !needsQuotes && at < cell.length(); at++) {
            char c = cell.charAt(at);
            needsQuotes = c == separator
                    || c == '"'
                    || c == '\n'
                    || c == '\r'
                    || (c == '\'' && cell.trim().charAt(0) == c);
        }
        text.append(needsQuotes ? Dialect.quoted(cell) : cell);
    }

    @Override
    public void collect(String text) throws IOException {
        out.write(text.getBytes(StandardCharsets.UTF_8));
    }
}

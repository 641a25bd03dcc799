package fairkmedian.files.write;

import fairkmedian.files.records.Dialect;
import fairkmedian.files.records.Records;
import fairkmedian.files.rows.LoadedRows;
import fairkmedian.files.rows.TypedCells;
import fairkmedian.files.xlsx.SheetWriter;
import fairkmedian.support.text.Names;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.zip.ZipOutputStream;
import weka.core.Instances;

/**
 * Writes a workbook. A cell that had a type keeps it. Another is a number or a date only if it then shows as it was
 * typed.
 */
final class WorkbookRows implements LoadedRows.RowText {
    private final Instances header;
    private final TypedCells cells;
    private final Answers answers;
    private final ZipOutputStream out;
    private final String[] letters;

    private WorkbookRows(LoadedRows rows, Answers answers, ZipOutputStream out) {
        header = rows.rows();
        cells = rows.cells();
        this.answers = answers;
        this.out = out;
        letters = new String[header.numAttributes() + answers.columnCount()];
        for (int column = 0; column < letters.length; column++) {
            letters[column] = SheetWriter.lettersOf(column);
        }
    }

    static void write(LoadedRows rows, Answers answers, int threads, OutputStream out) throws IOException {
        try (ZipOutputStream zip = SheetWriter.open(out)) {
            WorkbookRows writer = new WorkbookRows(rows, answers, zip);
            StringBuilder xml = new StringBuilder("<row r=\"1\">");
            List<String> names = answers.namesAfter(writer.cells.names());
            for (int column = 0; column < names.size(); column++) {
                writer.appendText(column, 1, names.get(column), xml);
            }
            writer.collect(xml.append("</row>").toString());
            rows.spell(threads, writer);
            SheetWriter.finish(zip);
        }
    }

    @Override
    public void append(int row, Records record, StringBuilder xml) throws IOException {
        int line = row + 2;
        xml.append("<row r=\"").append(line).append("\">");
        int added = header.numAttributes();
        for (int column = 0; column < added; column++) {
            String cell = cells.text(record, column);
            if (!appendValue(record, column, line, cell.trim(), xml)) {
                appendText(column, line, cell, xml);
            }
        }
        for (int column = 0; column < answers.columnCount(); column++) {
            String cell = answers.cell(row, column, '.');
            if (Answers.holdsText(column) || !SheetWriter.number(letters[added + column], line, cell, xml)) {
                appendText(added + column, line, cell, xml);
            }
        }
        xml.append("</row>");
    }

    /** Returns false if the cell must be text. */
    private boolean appendValue(Records record, int column, int line, String cell, StringBuilder xml) {
        if (cells.dialect().kind() == Dialect.Kind.TYPED) {
            return !record.isQuoted(cells.cellOfAttribute()[column])
                    && SheetWriter.typed(letters[column], line, cell, xml);
        }
        if (!header.attribute(column).isNumeric()) {
            return false;
        }
        if (SheetWriter.date(letters[column], line, cell, xml)) {
            return true;
        }
        // The marks in a cell such as 1.234 mean what the row's value says.
        String number = cell.replace(',', '.');
        boolean isAsTyped = number.indexOf('.') < 0
                || Names.numberIn(number.replace("%", ""))
                        == header.get(line - 2).value(column);
        return isAsTyped && SheetWriter.number(letters[column], line, number, xml);
    }

    private void appendText(int column, int line, String text, StringBuilder xml) throws IOException {
        if (text.length() > SheetWriter.LONGEST_TEXT) {
            throw new IOException("cell " + letters[column] + line + " has more than " + SheetWriter.LONGEST_TEXT
                    + " characters, which a workbook cannot hold. Name a .csv file");
        }
        if (!text.isEmpty()) {
            SheetWriter.text(letters[column], line, text, xml);
        }
    }

    @Override
    public void collect(String xml) throws IOException {
        out.write(xml.getBytes(StandardCharsets.UTF_8));
    }
}

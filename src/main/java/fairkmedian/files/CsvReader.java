package fairkmedian.files;

import fairkmedian.files.CsvLines.Line;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import weka.core.Instances;

/** Reads a CSV text in one pass. The message of an {@link IOException} completes "Cannot read FILE: ". */
final class CsvReader {
    private static final int HEAD_CHARS = 1 << 20;

    private CsvReader() {}

    static Instances read(Reader source, String relation, @Nullable Instances template, NoteSink notes)
            throws IOException {
        BufferedReader text = new BufferedReader(source, HEAD_CHARS + 1);
        CsvLayout layout = CsvLayout.of(peek(text));
        Line header = layout.header();
        if (!layout.skipped().isEmpty()) {
            notes.add("the column names are taken from line " + header.number() + "; what is above it ("
                    + Cells.shown(
                            String.join(" ", layout.skipped().get(0).cells()).strip()) + ") is skipped.");
        }
        List<CsvColumn> columns = columnsOf(header);
        int[] lineOfRow = new int[16];
        int rows = 0;
        CsvLines lines = new CsvLines(text, layout.separator(), columns.size());
        for (Line line = lines.next(); line != null; line = lines.next()) {
            if (line.number() > header.number()) {
                checkAgainstHeader(line, header, layout.separator());
                for (int column = 0; column < columns.size(); column++) {
                    columns.get(column).add(line.cell(column));
                }
                lineOfRow = rows < lineOfRow.length ? lineOfRow : Arrays.copyOf(lineOfRow, 2 * rows);
                lineOfRow[rows++] = line.number();
            }
        }
        for (int column = columns.size() - 1; column >= 0; column--) {
            if (header.cell(column).isEmpty() && columns.get(column).isBlank()) {
                columns.remove(column);
            }
        }
        return new CsvTypes(columns, Arrays.copyOf(lineOfRow, rows), layout.separator(), notes)
                .toInstances(relation, template);
    }

    private static String peek(BufferedReader text) throws IOException {
        text.mark(HEAD_CHARS + 1);
        char[] head = new char[HEAD_CHARS];
        int length = 0;
        int count = 0;
        while (count >= 0 && length < head.length) {
            count = text.read(head, length, head.length - length);
            length += Math.max(0, count);
        }
        text.reset();
        return new String(head, 0, length);
    }

    private static List<CsvColumn> columnsOf(Line header) throws IOException {
        List<CsvColumn> columns = new ArrayList<>();
        Set<String> names = new HashSet<>();
        for (String cell : header.cells()) {
            String name = cell.isEmpty() ? "column" + (columns.size() + 1) : cell;
            if (!names.add(name)) {
                throw new IOException(
                        "line " + header.number() + " names two columns " + Cells.shown(name) + ". Rename one");
            }
            columns.add(new CsvColumn(name));
        }
        return columns;
    }

    private static void checkAgainstHeader(Line line, Line header, char separator) throws IOException {
        boolean isLong = line.usedWidth() > header.cells().size();
        if (isLong || line.cells().size() < header.usedWidth()) {
            String mark = separator == '\t' ? "a tab" : "'" + separator + "'";
            throw new IOException("line " + line.number() + " ("
                    + Cells.shown(String.join(String.valueOf(separator), line.cells())) + ") has "
                    + line.cells().size() + (line.cells().size() == 1 ? " cell" : " cells") + ", but line "
                    + header.number() + " names " + header.usedWidth() + " columns. "
                    + (isLong
                            ? "Put double quotes around any value that contains " + mark
                            : "Complete the line, or delete it if it is not a row of data"));
        }
        if (header.usedWidth() > 1 && line.isRule()) {
            throw new IOException("line " + line.number() + " holds only dashes. Delete it");
        }
        if (header.usedWidth() > 1 && line.cells().equals(header.cells())) {
            throw new IOException("line " + line.number() + " repeats the column names. Delete it");
        }
    }
}

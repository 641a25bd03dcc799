package fairkmedian.files.grid;

import fairkmedian.files.cells.MissingWords;
import fairkmedian.files.records.Dialect;
import fairkmedian.files.records.PlainNumbers;
import fairkmedian.files.records.Records;
import fairkmedian.files.records.TextSource;
import fairkmedian.options.ReadOptions;
import fairkmedian.support.message.Message;
import fairkmedian.support.message.NoteSink;
import fairkmedian.support.message.Unreadable;
import fairkmedian.support.text.Names;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Where a table's rows start, and what its columns are called.
 *
 * @param header the line of names, or else the first row
 * @param sample the first rows
 */
public record TableLayout(
        TextSource source, Dialect dialect, Line header, boolean hasNames, int firstRowLine, List<Line> sample) {
    public static TableLayout of(FirstLines first, ReadOptions options, NoteSink notes) throws IOException {
        List<Line> lines = first.lines();
        HeaderSearch search = new HeaderSearch(lines, new MissingWords(options.missingWords()));
        int position = options.get(ReadOptions.HEADER_LINE) > 0
                ? positionOf(options.get(ReadOptions.HEADER_LINE), lines)
                : options.get(ReadOptions.NO_HEADER) ? search.firstFullLine() : search.position();
        if (position < 0) {
            int line = lines.get(search.firstFullLine()).number();
            throw new Unreadable(Message.of(
                            Message.Kind.NO_HEADER,
                            "line " + line + " looks like a row of data, and no line above it names the columns. Give ")
                    .offering(ReadOptions.NO_HEADER.setTo(true))
                    .then(", or ")
                    .offering(ReadOptions.HEADER_LINE.setTo(line))
                    .then(" if it does hold the names."));
        }
        Line header = lines.get(position);
        if (position > 0 && options.get(ReadOptions.HEADER_LINE) == 0) {
            notes.add((options.get(ReadOptions.NO_HEADER)
                            ? "the rows start on line "
                            : "the column names are taken from line ")
                    + header.number() + "; what is above it ("
                    + Names.quote(String.join(" ", lines.get(0).cells()).strip()) + ") is skipped."
                    + (options.get(ReadOptions.NO_HEADER) ? "" : " -header-line chooses another line."));
        } else if (options.get(ReadOptions.HEADER_LINE) == 0
                && !options.get(ReadOptions.NO_HEADER)
                && search.moreNamesBelow(position) == 0
                && search.mayBeARow(position)) {
            notes.add(Message.of(
                            Message.Kind.MAYBE_NO_HEADER,
                            "line " + header.number() + " is taken for the column names, though it looks like the rows."
                                    + " If it is one of them, give ")
                    .offering(ReadOptions.NO_HEADER.setTo(true))
                    .then("."));
        }
        TableLayout layout = at(first, position, !options.get(ReadOptions.NO_HEADER));
        return !layout.hasNames || options.get(ReadOptions.KEEP_ALL_ROWS)
                ? layout
                : layout.withMoreNames(
                        search.moreNamesBelow(position),
                        position > 0 && options.get(ReadOptions.HEADER_LINE) == 0 ? lines.get(position - 1) : header,
                        notes);
    }

    /** The further lines of names hold no rows. The nearest one, below or else above, fills any gaps in the names. */
    private TableLayout withMoreNames(int count, Line above, NoteSink notes) {
        List<Line> more = new ArrayList<>(sample.subList(0, count));
        Line names = header;
        Line other = count > 0 ? more.get(0) : above;
        if (other.filledCells() > 1 && header.lacksNamesOf(other)) {
            names = count > 0 ? more.remove(0).under(header) : header.under(above);
            notes.add("the column names are taken from both line " + Math.min(header.number(), other.number())
                    + " and line " + Math.max(header.number(), other.number()) + ".");
        }
        if (!more.isEmpty()) {
            SkippedLines.note(more, "has words where the rows have numbers", notes);
        }
        return new TableLayout(
                source,
                dialect.withWidth(Math.max(width(), names.cells().size())),
                names,
                true,
                count == 0 ? firstRowLine : sample.get(count - 1).number() + 1,
                sample.subList(count, sample.size()));
    }

    public static TableLayout at(FirstLines first, int position, boolean hasNames) {
        List<Line> lines = first.lines();
        Line header = lines.get(position);
        List<Line> sample = lines.subList(hasNames ? position + 1 : position, lines.size());
        return new TableLayout(
                first.source(),
                first.dialect().withWidth(header.cells().size()),
                header,
                hasNames,
                hasNames ? header.number() + 1 : header.number(),
                sample);
    }

    private static int positionOf(int number, List<Line> lines) throws IOException {
        for (int position = 0; position < lines.size(); position++) {
            if (lines.get(position).number() == number) {
                return position;
            }
        }
        throw new IOException("line " + number + " is blank, or not among the first " + lines.size()
                + " lines. Correct -header-line");
    }

    public int width() {
        return dialect.width();
    }

    /** The column's name as it was typed, which may be empty or taken. */
    public String typedName(int column) {
        return hasNames ? header.cell(column) : "";
    }

    /** A name for each column, and no two the same. */
    public List<String> names(NoteSink notes) {
        List<String> names = new ArrayList<>();
        for (int column = 0; column < width(); column++) {
            names.add(typedName(column).isEmpty() ? "column" + (column + 1) : typedName(column));
        }
        Set<String> seen = new HashSet<>();
        List<String> renamed = new ArrayList<>();
        for (int column = 0; column < width(); column++) {
            if (!seen.add(names.get(column))) {
                names.set(column, Names.unused(names.get(column), names));
                renamed.add("column " + (column + 1) + " is called " + Names.quote(names.get(column)));
            }
        }
        if (!renamed.isEmpty()) {
            notes.add("line " + header.number() + " repeats a name, so " + Names.list(renamed) + ".");
        }
        return names;
    }

    /** The mark that most numbers seem to have. A wrong guess costs only time. */
    char likelyDecimalMark() {
        if (dialect.separator() == ',') {
            return '.';
        }
        int balance = 0;
        for (Line line : sample) {
            for (String cell : line.cells()) {
                balance += (isPlain(cell, ',') ? 1 : 0) - (isPlain(cell, '.') ? 1 : 0);
            }
        }
        return balance > 0 ? ',' : '.';
    }

    /** Whether the first rows of a column hold more than plain numbers and missing values. */
    boolean startsWithText(int column, char decimalMark, MissingWords missing) {
        for (Line line : sample) {
            if (!isPlain(line.cell(column), decimalMark) && !missing.amongNumbers(line.cell(column))) {
                return true;
            }
        }
        return false;
    }

    private static boolean isPlain(String cell, char decimalMark) {
        return !Double.isNaN(PlainNumbers.parse(cell.toCharArray(), 0, cell.length(), decimalMark));
    }

    /** Refuses a record that is not blank and cannot be a row. */
    void check(Records record) throws IOException {
        if (record.width() != width() && (record.usedWidth() > width() || record.width() < header.usedWidth())) {
            throw misfit(Line.of(record));
        }
        if (!mayBeNoRow(record) || header.usedWidth() < 2) {
            return;
        }
        Line line = Line.of(record);
        if (line.isRule()) {
            throw new IOException("line " + line.number() + " holds only dashes. Delete it");
        }
        if (hasNames && line.cells().equals(header.cells())) {
            throw new IOException("line " + line.number() + " repeats the column names. Delete it");
        }
    }

    /** A look at the ends of two cells, which spares most rows the making of strings. */
    private boolean mayBeNoRow(Records record) {
        for (int cell = 0; cell < Math.min(2, width()); cell++) {
            int start = record.trimmedStart(cell);
            int length = record.trimmedEnd(cell) - start;
            String name = header.cell(cell);
            char last = length > 0 ? record.text()[start + length - 1] : '-';
            if (last != '-' && last != '\'' && (name.isEmpty() || last != name.charAt(name.length() - 1))) {
                return false;
            }
        }
        return true;
    }

    private IOException misfit(Line line) {
        char separator = dialect.separator();
        String mark = separator == '\t' ? "a tab" : separator == ' ' ? "a space" : "'" + separator + "'";
        String misfit = "line " + line.number() + " ("
                + Names.quote(String.join(String.valueOf(separator), line.cells())) + ") has "
                + line.cells().size() + (line.cells().size() == 1 ? " cell" : " cells") + ", but line "
                + header.number() + (hasNames ? " names " : " has ") + header.usedWidth() + " columns. ";
        return line.usedWidth() > width()
                ? new Unreadable(Message.of(
                        Message.Kind.OTHER_READING,
                        misfit + "Put double quotes around any value that contains " + mark
                                + ", or give -separator if that is not what separates the cells."))
                : new IOException(misfit + "Complete the line, or delete it if it is not a row of data");
    }
}

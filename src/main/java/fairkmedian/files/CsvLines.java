package fairkmedian.files;

import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.apache.commons.csv.CSVException;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.jspecify.annotations.Nullable;
import weka.core.Utils;

/** The lines of a CSV text that are not blank, as clean cells. */
final class CsvLines {
    /** One record, with the number of the line on which it starts. */
    record Line(int number, List<String> cells) {
        String cell(int column) {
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
                if (!cell.isEmpty()
                        && (cell.charAt(0) != '-' || !cell.replace("-", "").isEmpty())) {
                    return false;
                }
            }
            return true;
        }

        /** The width without the empty cells at the end. */
        int usedWidth() {
            int width = cells.size();
            while (width > 0 && cells.get(width - 1).isEmpty()) {
                width--;
            }
            return width;
        }
    }

    private final String separator;
    private final int width;
    private final CSVParser parser;
    private final Iterator<CSVRecord> records;

    /** Takes the width that a line should have, or 0 while that is unknown. */
    CsvLines(Reader text, char separator, int width) throws IOException {
        this.separator = String.valueOf(separator);
        this.width = width;
        parser = CSVFormat.RFC4180
                .builder()
                .setDelimiter(separator)
                .setIgnoreSurroundingSpaces(true)
                .setTrailingData(true)
                .get()
                .parse(text);
        records = parser.iterator();
    }

    /** The next line, or null at the end. */
    @Nullable
    Line next() throws IOException {
        while (true) {
            int number = (int) parser.getCurrentLineNumber() + 1;
            try {
                if (!records.hasNext()) {
                    return null;
                }
            } catch (UncheckedIOException e) {
                if (e.getCause() instanceof CSVException) {
                    throw new IOException("line " + number + " opens a quote (\") that is never closed. Close it", e);
                }
                throw e.getCause();
            }
            Line line = new Line(number, cellsOf(records.next().values()));
            if (line.usedWidth() > 0) {
                return line;
            }
        }
    }

    /**
     * Weka saves CSV with 'single quotes'. They cannot be the parser's quote, since an apostrophe may also begin or end
     * a value. So a pair counts only around one field, or around several in a line that is otherwise too wide.
     */
    private List<String> cellsOf(String[] fields) {
        List<String> cells = new ArrayList<>(fields.length);
        int first = 0;
        while (first < fields.length) {
            int spare = Math.max(0, cells.size() + fields.length - first - width);
            int last = fields[first].startsWith("'") ? closingField(fields, first, first + spare) : -1;
            if (last < 0) {
                cells.add(Cells.clean(fields[first++]));
            } else {
                String joined = String.join(separator, List.of(fields).subList(first, last + 1));
                cells.add(Cells.clean(Utils.unquote(joined)));
                first = last + 1;
            }
        }
        return cells;
    }

    private static int closingField(String[] fields, int first, int limit) {
        for (int last = first; last <= limit && last < fields.length; last++) {
            if (fields[last].endsWith("'") && (last > first || fields[last].length() > 1)) {
                return last;
            }
        }
        return -1;
    }
}

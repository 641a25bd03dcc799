package fairkmedian.files.grid;

import fairkmedian.files.records.Dialect;
import fairkmedian.files.records.Records;
import fairkmedian.files.records.TextReader;
import fairkmedian.files.records.TextSource;
import fairkmedian.options.ReadOptions;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The first lines of a table that are not blank, cut at the separator that suits them best. */
public record FirstLines(TextSource source, Dialect dialect, List<Line> lines) {
    /** The comma comes last, and so loses ties, because it is also written inside numbers and text. */
    private static final String SEPARATORS = "\t;|,";

    private static final int SAMPLED_LINES = 200;

    /** A wide table's sample ends at this many characters, once it has the fewest lines. */
    private static final int SAMPLED_CHARS = 1 << 16;

    private static final int FEWEST_LINES = 20;
    private static final int CHUNK_CHARS = 1 << 13;

    /** Finds the separator of a CSV text, unless it is stated. */
    public static FirstLines ofCsv(TextSource source, char stated) throws IOException {
        String head = headOf(source);
        FirstLines best = cut(source, head, csv(stated == ReadOptions.UNSTATED ? ',' : stated));
        if (stated == ReadOptions.UNSTATED) {
            best = best.withBestSeparator(head);
        }
        return best.unlessEmpty(head);
    }

    public static FirstLines of(TextSource source, Dialect dialect) throws IOException {
        String head = headOf(source);
        return cut(source, head, dialect).unlessEmpty(head);
    }

    private static Dialect csv(char separator) {
        return new Dialect(Dialect.Kind.CSV, separator, 0);
    }

    private FirstLines withBestSeparator(String head) {
        FirstLines best = this;
        int most = 0;
        for (int i = 0; i < SEPARATORS.length(); i++) {
            char separator = SEPARATORS.charAt(i);
            if (head.indexOf(separator) >= 0) {
                FirstLines split = separator == dialect.separator() ? this : cut(source, head, csv(separator));
                if (split.agreement() > most) {
                    most = split.agreement();
                    best = split;
                }
            }
        }
        if (most == best.lines.size()) {
            return best;
        }
        // Blanks are inside so many values that they count only where nothing else fits.
        FirstLines blanks = cut(source, head, csv(ReadOptions.BLANKS));
        boolean mayBeBlanks =
                best.dialect.separator() == '\t' || best.lines.get(0).cells().size() == 1;
        int needed = most == 0 ? blanks.lines.size() - blanks.lines.size() / 4 : blanks.lines.size();
        boolean fits = blanks.agreement() >= Math.max(1, needed)
                && (blanks.lines.get(0).cells().size() > 1 || most > 0);
        return mayBeBlanks && fits ? blanks : best;
    }

    private FirstLines unlessEmpty(String head) throws IOException {
        if (lines.isEmpty()) {
            // Reading on tells an unclosed quote from an empty file.
            Records records = new Records(head.toCharArray(), head.length(), 1, dialect);
            boolean hasMore = true;
            while (hasMore) {
                hasMore = records.next();
            }
            throw new IOException("it is empty. It needs a line of column names and then one line per row");
        }
        return this;
    }

    private static String headOf(TextSource source) throws IOException {
        StringBuilder head = new StringBuilder();
        char[] chunk = new char[CHUNK_CHARS];
        int lines = 0;
        int lineStart = 0;
        try (TextReader text = source.text()) {
            for (int count = text.read(chunk); count >= 0; count = text.read(chunk)) {
                for (int at = 0; at < count; at++) {
                    if (chunk[at] == '\n' || chunk[at] == '\r') {
                        lines += head.length() + at > lineStart ? 1 : 0;
                        lineStart = head.length() + at + 1;
                    }
                }
                head.append(chunk, 0, count);
                if (lines >= SAMPLED_LINES || (lines >= FEWEST_LINES && lineStart >= SAMPLED_CHARS)) {
                    return head.substring(0, lineStart);
                }
            }
        }
        return head.toString();
    }

    private static FirstLines cut(TextSource source, String head, Dialect dialect) {
        List<Line> lines = new ArrayList<>();
        Records records = new Records(head.toCharArray(), head.length(), 1, dialect);
        try {
            while (lines.size() < SAMPLED_LINES && records.next()) {
                if (records.usedWidth() > 0) {
                    lines.add(Line.of(records));
                }
            }
            return new FirstLines(source, dialect, lines);
        } catch (IOException e) {
            // The head may end inside quotes. A quote that is never closed is reported when the whole file is read.
            return new FirstLines(source, dialect, lines);
        }
    }

    /** How many lines share one width above 1; none if most lines lack the separator. */
    private int agreement() {
        Map<Integer, Integer> linesByWidth = new HashMap<>();
        int most = 0;
        for (Line line : lines) {
            int count = linesByWidth.getOrDefault(line.cells().size(), 0) + 1;
            linesByWidth.put(line.cells().size(), count);
            most = line.cells().size() > 1 ? Math.max(most, count) : most;
        }
        return 4 * most > linesByWidth.getOrDefault(1, 0) ? most : 0;
    }
}

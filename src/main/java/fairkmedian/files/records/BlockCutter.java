package fairkmedian.files.records;

import java.io.IOException;
import java.io.Reader;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Cuts a text into blocks of whole records. It looks only at quotes and line ends, as it runs on one thread. */
final class BlockCutter {
    /** Small enough for a core's cache. */
    private static final int BLOCK_CHARS = 1 << 17;

    /** A longer record is taken for an unclosed quote, before it fills the heap. */
    private static final int LONGEST_RECORD = TextReader.LONGEST_LINE;

    private final Reader source;
    private final Dialect dialect;
    private char[] rest = new char[0];
    private int nextLine = 1;
    private boolean exhausted;

    BlockCutter(Reader source, Dialect dialect) {
        this.source = source;
        this.dialect = dialect;
    }

    /** The next block, or null at the end. It takes over the memory of a block that the caller is done with. */
    @Nullable
    Records next(@Nullable Records spent) throws IOException {
        int size = Math.max(BLOCK_CHARS, 2 * rest.length);
        char[] text = spent != null && spent.text().length >= size ? spent.text() : new char[size];
        System.arraycopy(rest, 0, text, 0, rest.length);
        int firstLine = nextLine;
        int length = fill(text, rest.length, size);
        int cut = exhausted ? length : endOfLastRecord(text, length);
        while (cut == 0 && !exhausted) {
            if (length >= LONGEST_RECORD) {
                throw Records.unclosedQuote(firstLine);
            }
            text = Arrays.copyOf(text, 2 * length);
            length = fill(text, length, text.length);
            cut = exhausted ? length : endOfLastRecord(text, length);
        }
        rest = Arrays.copyOfRange(text, cut, length);
        return cut == 0 ? null : new Records(text, cut, firstLine, dialect);
    }

    private int fill(char[] text, int from, int to) throws IOException {
        int length = from;
        while (length < to && !exhausted) {
            int count = source.read(text, length, to - length);
            exhausted = count < 0;
            length += Math.max(0, count);
        }
        return length;
    }

    /** Also counts the lines up to there. The last character is not judged, since its meaning depends on the next. */
    private int endOfLastRecord(char[] text, int length) {
        int cut = 0;
        int quotedBreaks = 0;
        boolean isQuoted = false;
        int at = nextMark(text, 0, length - 1);
        while (at < length - 1) {
            if (text[at] == '"') {
                boolean isDoubled = isQuoted && text[at + 1] == '"';
                isQuoted = isDoubled || (!isQuoted && opensCell(text, at));
                at += isDoubled ? 1 : 0;
            } else if (Records.endsLine(text, at, length)) {
                if (isQuoted) {
                    quotedBreaks++;
                } else {
                    nextLine += dialect.kind() == Dialect.Kind.TYPED ? 1 : 1 + quotedBreaks;
                    quotedBreaks = 0;
                    cut = at + 1;
                }
            }
            at = nextMark(text, at + 1, length - 1);
        }
        return cut;
    }

    /** The next character that may be a quote or a line end. */
    private static int nextMark(char[] text, int from, int to) {
        int at = from;
        while (at < to && text[at] > '"') {
            at++;
        }
        return at;
    }

    private boolean opensCell(char[] text, int quote) {
        int before = quote - 1;
        while (before >= 0 && !dialect.separates(text[before]) && dialect.isPadding(text[before])) {
            before--;
        }
        return dialect.kind() != Dialect.Kind.ARFF
                && (before < 0 || dialect.separates(text[before]) || text[before] == '\n' || text[before] == '\r');
    }
}

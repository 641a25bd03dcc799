package fairkmedian.files.records;

import fairkmedian.support.text.Names;
import java.io.IOException;
import java.util.Arrays;
import weka.core.Utils;

/**
 * A cursor over the records of one block of text. Cells are ranges of the block, and no string is made unless one is
 * asked for: that is what a CSV library cannot offer, and most of the time of reading numbers.
 */
public final class Records {
    private static final byte BARE = 0;
    private static final byte QUOTED = 1;
    private static final byte IN_APOSTROPHES = 2;

    private final Dialect dialect;
    private final char[] text;
    private final int end;
    private int position;
    private int line;
    private int nextLine;
    private int width;
    private int[] starts = new int[16];
    private int[] ends = new int[16];
    private byte[] quoting = new byte[16];

    /** Quoted cells are unescaped in place, so the text can be read only once. */
    public Records(char[] text, int length, int firstLine, Dialect dialect) {
        this.text = text;
        this.dialect = dialect;
        end = length;
        nextLine = firstLine;
    }

    /** Moves to the next record, which may be blank, if there is one. */
    public boolean next() throws IOException {
        if (position >= end) {
            return false;
        }
        line = nextLine++;
        width = 0;
        boolean hasApostrophe = false;
        do {
            hasApostrophe |= readCell();
        } while (passSeparator());
        position += position + 1 < end && text[position] == '\r' && text[position + 1] == '\n' ? 2 : 1;
        if (hasApostrophe && dialect.kind() == Dialect.Kind.CSV) {
            pairApostrophes();
        }
        while (dialect.kind() == Dialect.Kind.TYPED && width < dialect.width()) {
            add(0, 0, BARE);
        }
        return true;
    }

    /** Returns whether the cell starts with an apostrophe. */
    private boolean readCell() throws IOException {
        char separator = dialect.separator();
        if (separator == ' ') {
            skipBlanks();
        }
        int start = position;
        int at = start;
        while (at < end && dialect.isPadding(text[at])) {
            at++;
        }
        char first = at < end ? text[at] : 0;
        if (first == '"' && dialect.kind() != Dialect.Kind.ARFF) {
            readQuoted(at + 1);
            return false;
        }
        position = endOfCell(at);
        add(start, position, BARE);
        return first == '\'';
    }

    private int endOfCell(int from) {
        char separator = dialect.separator();
        for (int at = from; at < end; at++) {
            char c = text[at];
            if (c == separator || (c <= '\r' && (c == '\n' || c == '\r' || dialect.separates(c)))) {
                return at;
            }
        }
        return end;
    }

    private boolean passSeparator() {
        if (dialect.separator() == ' ') {
            skipBlanks();
            return position < end && text[position] != '\n' && text[position] != '\r';
        }
        boolean isSeparator = position < end && text[position] == dialect.separator();
        position += isSeparator ? 1 : 0;
        return isSeparator;
    }

    private void skipBlanks() {
        while (position < end && dialect.separates(text[position])) {
            position++;
        }
    }

    private void readQuoted(int start) throws IOException {
        int kept = start;
        int at = start;
        int breaks = 0;
        while (at < end && (text[at] != '"' || (at + 1 < end && text[at + 1] == '"'))) {
            breaks += endsLine(text, at, end) ? 1 : 0;
            text[kept++] = text[at];
            at += text[at] == '"' ? 2 : 1;
        }
        position = endOfCell(at + 1);
        int tail = position;
        while (tail > at + 1 && text[tail - 1] <= ' ') {
            tail--;
        }
        // A second stray quote, lines later, would otherwise swallow the rows between the two.
        if (at >= end || (breaks > 0 && tail > at + 1)) {
            throw unclosedQuote(line);
        }
        System.arraycopy(text, at + 1, text, kept, tail - at - 1);
        add(start, kept + tail - at - 1, QUOTED);
        nextLine += dialect.kind() == Dialect.Kind.TYPED ? 0 : breaks;
    }

    static boolean endsLine(char[] text, int at, int end) {
        return text[at] == '\n' || (text[at] == '\r' && (at + 1 == end || text[at + 1] != '\n'));
    }

    static IOException unclosedQuote(int line) {
        return new IOException("line " + line + " opens a quote (\") that is never closed. Close it");
    }

    private void add(int start, int stop, byte quotes) {
        if (width == starts.length) {
            starts = Arrays.copyOf(starts, 2 * width);
            ends = Arrays.copyOf(ends, 2 * width);
            quoting = Arrays.copyOf(quoting, 2 * width);
        }
        set(width++, start, stop, quotes);
    }

    private void set(int cell, int start, int stop, byte quotes) {
        starts[cell] = start;
        ends[cell] = stop;
        quoting[cell] = quotes;
    }

    /**
     * Weka saves CSV with 'single quotes'. They cannot be the parser's quote, since an apostrophe may also begin or end
     * a value. So a pair counts only around one cell, or around several in a line that is otherwise too wide.
     */
    private void pairApostrophes() {
        int kept = 0;
        int first = 0;
        while (first < width) {
            int spare = Math.max(0, kept + width - first - dialect.width());
            int last = closingCell(first, Math.min(width - 1, first + spare));
            if (last > first) {
                int start = trimmedStart(first);
                String joined = Utils.unquote(new String(text, start, trimmedEnd(last) - start));
                joined.getChars(0, joined.length(), text, start);
                set(kept++, start, start + joined.length(), QUOTED);
            } else {
                set(kept++, starts[first], ends[first], last == first ? IN_APOSTROPHES : quoting[first]);
            }
            first = Math.max(first, last) + 1;
        }
        width = kept;
    }

    private int closingCell(int first, int limit) {
        int opening = trimmedStart(first);
        if (opening == ends[first] || text[opening] != '\'') {
            return -1;
        }
        for (int last = first; last <= limit && quoting[last] == BARE; last++) {
            int closing = trimmedEnd(last) - 1;
            if (closing > opening && closing >= starts[last] && text[closing] == '\'') {
                return last;
            }
        }
        return -1;
    }

    /** The characters of the whole block. */
    public int length() {
        return end;
    }

    /** The line on which the record starts. */
    public int line() {
        return line;
    }

    public int width() {
        return width;
    }

    /** The block, in which a cell as it was typed lies from {@link #start} to {@link #end}, without double quotes. */
    public char[] text() {
        return text;
    }

    /** A cell beyond the record's last is empty. */
    public int start(int cell) {
        return cell < width ? starts[cell] : 0;
    }

    public int end(int cell) {
        return cell < width ? ends[cell] : 0;
    }

    public int trimmedStart(int cell) {
        int at = start(cell);
        int stop = end(cell);
        while (at < stop && text[at] <= ' ') {
            at++;
        }
        return at;
    }

    public int trimmedEnd(int cell) {
        int start = start(cell);
        int at = end(cell);
        while (at > start && text[at - 1] <= ' ') {
            at--;
        }
        return at;
    }

    public boolean isQuoted(int cell) {
        return cell < width && quoting[cell] == QUOTED;
    }

    /** The cell without any quotes, and with its spaces. */
    public String unquoted(int cell) {
        String typed = new String(text, start(cell), end(cell) - start(cell));
        return cell < width && quoting[cell] == IN_APOSTROPHES ? Utils.unquote(typed.trim()) : typed;
    }

    /** The cell without quotes, and {@linkplain Names#trim trimmed}. */
    public String cell(int cell) {
        return Names.trim(unquoted(cell));
    }

    /** The first character that is no space, or a space. */
    public char firstOf(int cell) {
        int at = trimmedStart(cell);
        return at < end(cell) ? text[at] : ' ';
    }

    public boolean isEmpty(int cell) {
        int at = trimmedStart(cell);
        return at == end(cell) || (text[at] > '~' && cell(cell).isEmpty());
    }

    /** The width without the empty cells at the end. */
    public int usedWidth() {
        int used = width;
        while (used > 0 && isEmpty(used - 1)) {
            used--;
        }
        return used;
    }
}

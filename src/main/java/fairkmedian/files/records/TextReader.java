package fairkmedian.files.records;

import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;

/**
 * Decodes UTF-8, UTF-16 or UTF-32, with any byte that is not UTF-8 read as Windows-1252.
 *
 * <p>It takes no lock, unlike {@code BufferedReader}: Weka's ARFF parser asks for one character at a time.
 */
public final class TextReader extends Reader {
    private static final int BUFFER_SIZE = 1 << 16;

    /** In characters. A longer line would fill a small heap before anything could be said of it. */
    static final int LONGEST_LINE = 8_000_000;

    private final InputStream in;
    private final boolean limitsLines;
    private int openLine;
    private final ByteBuffer bytes = ByteBuffer.allocate(BUFFER_SIZE);
    private final char[] chars = new char[BUFFER_SIZE];
    private final CharsetDecoder decoder;
    private final boolean hasByteOrderMark;
    private int next;
    private int end;
    private boolean exhausted;
    private boolean usedCodePage;

    TextReader(InputStream in, boolean limitsLines) throws IOException {
        this.in = in;
        this.limitsLines = limitsLines;
        bytes.flip();
        readBytes();
        decoder = charsetOf(bytes).newDecoder();
        hasByteOrderMark = decode() && chars[0] == '\uFEFF';
        next = hasByteOrderMark ? 1 : 0;
    }

    private static Charset charsetOf(ByteBuffer head) {
        if (head.remaining() < Integer.BYTES) {
            return StandardCharsets.UTF_8;
        }
        int first = head.getInt(0);
        if (first == 0xFFFE0000 || first == 0x0000FEFF) {
            return Charset.forName(first == 0x0000FEFF ? "UTF-32BE" : "UTF-32LE");
        }
        // With no byte-order mark, UTF-16 shows in the zero byte of each ASCII character.
        if (first >>> 16 == 0xFFFE || (first & 0x00FF00FF) == 0) {
            return StandardCharsets.UTF_16LE;
        }
        return first >>> 16 == 0xFEFF || (first & 0xFF00FF00) == 0 ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_8;
    }

    public boolean hasByteOrderMark() {
        return hasByteOrderMark;
    }

    /** Whether some byte so far was read as Windows-1252, which is a guess. */
    public boolean usedCodePage() {
        return usedCodePage;
    }

    @Override
    public int read() throws IOException {
        return next < end || decode() ? chars[next++] : -1;
    }

    @Override
    public int read(char[] target, int offset, int length) throws IOException {
        if (next == end && !decode()) {
            return -1;
        }
        int count = Math.min(length, end - next);
        System.arraycopy(chars, next, target, offset, count);
        next += count;
        return count;
    }

    private boolean decode() throws IOException {
        if (Thread.currentThread().isInterrupted()) {
            throw new InterruptedIOException();
        }
        readBytes();
        CharBuffer decoded = CharBuffer.wrap(chars);
        CoderResult result = decoder.decode(bytes, decoded, exhausted);
        while (result.isError()) {
            if (!decoder.charset().equals(StandardCharsets.UTF_8)) {
                throw new IOException("it is not valid " + decoder.charset() + " text");
            }
            decoded.put(fromCodePage(bytes.get()));
            result = decoder.decode(bytes, decoded, exhausted);
        }
        next = 0;
        end = decoded.position();
        if (limitsLines) {
            measureLines();
        }
        return end > 0;
    }

    /** The buffer is far shorter than the limit, so only the lines that cross its ends need measuring. */
    private void measureLines() throws IOException {
        int first = 0;
        while (first < end && chars[first] != '\n' && chars[first] != '\r') {
            first++;
        }
        if (openLine + first > LONGEST_LINE) {
            throw new IOException(
                    "it has a line of more than 8 million characters, which is the limit. Check that it is a table,"
                            + " and that each row ends in a line break");
        }
        int last = end;
        while (last > first && chars[last - 1] != '\n' && chars[last - 1] != '\r') {
            last--;
        }
        openLine = first == end ? openLine + end : end - last;
    }

    private char fromCodePage(byte value) {
        usedCodePage = true;
        char decoded = new String(new byte[] {value}, Charset.forName("windows-1252")).charAt(0);
        // Five bytes are unassigned there. They stay distinct, so that labels in another code page do too.
        return decoded == '\uFFFD' ? (char) (value & 0xFF) : decoded;
    }

    private void readBytes() throws IOException {
        bytes.compact();
        int count = in.readNBytes(bytes.array(), bytes.position(), bytes.remaining());
        exhausted = count < bytes.remaining();
        bytes.position(bytes.position() + count).flip();
    }

    @Override
    public void close() throws IOException {
        in.close();
    }
}

package fairkmedian.files.records;

import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.zip.GZIPInputStream;

/** Bytes that can be read again and again, so that a large file need not be held to be written back. */
public abstract class TextSource {
    private static final int PEEKED_BYTES = 1 << 16;

    /** A file, unpacked if it is compressed with gzip. A pipe can be read only once, so its bytes are kept. */
    public static TextSource of(File file) throws IOException {
        if (file.isFile()) {
            return new OnDisk(file);
        }
        try (InputStream bytes = unpacked(file)) {
            return of(bytes.readAllBytes());
        }
    }

    public static TextSource of(byte[] content) {
        return new TextSource() {
            @Override
            public InputStream bytes() {
                return new ByteArrayInputStream(content);
            }

            @Override
            public long size() {
                return content.length;
            }
        };
    }

    public abstract InputStream bytes() throws IOException;

    /** About how many bytes there are. */
    public abstract long size();

    /** The file's name, or empty. */
    public String name() {
        return "";
    }

    /** Refuses an endless line as soon as it is met. */
    public final TextReader text() throws IOException {
        return text(true);
    }

    /** For JSON, which is often all on one line. */
    public final TextReader textOfAnyLines() throws IOException {
        return text(false);
    }

    private TextReader text(boolean limitsLines) throws IOException {
        InputStream bytes = bytes();
        try {
            return new TextReader(bytes, limitsLines);
        } catch (IOException e) {
            bytes.close();
            throw e;
        }
    }

    /** The first bytes, as one character each. */
    public final String firstBytes() throws IOException {
        try (InputStream bytes = bytes()) {
            return new String(bytes.readNBytes(PEEKED_BYTES), StandardCharsets.ISO_8859_1);
        }
    }

    /** Opens a file, and unpacks it if it is compressed with gzip. */
    public static InputStream unpacked(File file) throws IOException {
        InputStream bytes = new BufferedInputStream(new FileInputStream(file));
        try {
            bytes.mark(2);
            boolean isGzip = (bytes.read() | bytes.read() << Byte.SIZE) == GZIPInputStream.GZIP_MAGIC;
            bytes.reset();
            return isGzip ? new BufferedInputStream(new GZIPInputStream(bytes, PEEKED_BYTES)) : bytes;
        } catch (IOException e) {
            bytes.close();
            throw e;
        }
    }

    private static final class OnDisk extends TextSource {
        private final File file;
        private final long size;
        private final long modified;

        OnDisk(File file) {
            this.file = file;
            size = file.length();
            modified = file.lastModified();
        }

        @Override
        public InputStream bytes() throws IOException {
            if (file.length() != size || file.lastModified() != modified) {
                throw new IOException(file + " has changed since it was first read. Read it again");
            }
            return unpacked(file);
        }

        @Override
        public String name() {
            return file.getName();
        }

        @Override
        public long size() {
            return size;
        }
    }
}

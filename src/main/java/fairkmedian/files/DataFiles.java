package fairkmedian.files;

import fairkmedian.support.run.Refusal;
import fairkmedian.support.run.Run;
import java.io.BufferedInputStream;
import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.zip.GZIPInputStream;
import org.jspecify.annotations.Nullable;
import weka.core.Instances;
import weka.core.converters.AbstractFileLoader;
import weka.core.converters.ArffLoader;
import weka.core.converters.ConverterUtils;

/** Reads a data file: CSV with our reader, ARFF and other formats with Weka's. Any failure is a {@link Refusal}. */
public final class DataFiles {
    private static final int PEEKED_BYTES = 1 << 16;

    private DataFiles() {}

    /** Reads a file, with notes on standard error. */
    public static Instances read(File file) {
        return read(file, null, NoteSink.STANDARD_ERROR);
    }

    /**
     * Reads a file.
     *
     * @param template if given, a CSV column with the name of one of its attributes is read as that type
     */
    public static Instances read(File file, @Nullable Instances template, NoteSink notes) {
        checkReadable(file);
        try {
            String extension = extensionOf(file);
            AbstractFileLoader loader = switch (extension) {
                case "arff", "csv", "tsv", "tab", "txt", "" -> null;
                default -> ConverterUtils.getLoaderForFile(file);
            };
            if (loader == null) {
                return readText(file, extension, template, new FileNotes(file, notes));
            }
            loader.setFile(file);
            return loader.getDataSet();
        } catch (IOException | RuntimeException e) {
            Run.checkpoint();
            String cause = e.getMessage() == null ? "it is not in the format that its name says" : e.getMessage();
            throw new Refusal("Cannot read " + file + ": " + cause + (cause.endsWith(".") ? "" : "."), e);
        }
    }

    /** Refuses a file that is absent, a folder or closed to this user. */
    public static void checkReadable(File file) {
        if (!file.exists()) {
            throw new Refusal("There is no file " + file.getAbsolutePath() + ". Check the name and the folder.");
        }
        if (file.isDirectory()) {
            throw new Refusal(file + " is a folder. Name a file in it.");
        }
        if (!file.canRead()) {
            throw new Refusal("Cannot read " + file + ": permission is denied.");
        }
    }

    private static Instances readText(File file, String extension, @Nullable Instances template, NoteSink notes)
            throws IOException {
        try (InputStream bytes = open(file)) {
            String head = peek(bytes);
            if (head.startsWith("PK\u0003\u0004") || head.startsWith("\u00D0\u00CF\u0011")) {
                throw new IOException("it is a spreadsheet or an archive, not text. Save the table as CSV");
            }
            if (isBinary(head)) {
                throw new IOException("it is not text. Give a CSV or ARFF file");
            }
            TextReader text = new TextReader(bytes);
            boolean isArff = extension.equals("arff") || declaresRelation(head);
            Instances data = isArff ? readArff(text) : CsvReader.read(text, stemOf(file), template, notes);
            if (text.usedCodePage()) {
                notes.add("it is not UTF-8, and is read as Windows-1252. If labels look wrong, save it as UTF-8.");
            }
            return data;
        }
    }

    private static Instances readArff(TextReader text) throws IOException {
        try {
            return new ArffLoader.ArffReader(text).getData();
        } catch (IOException e) {
            throw new IOException("it is not valid ARFF (" + e.getMessage() + ")", e);
        }
    }

    /** Text has zero bytes only as UTF-16 or UTF-32 or as padding, and other low bytes only as letters of those. */
    private static boolean isBinary(String head) {
        if (head.startsWith("\u00FF\u00FE") || head.startsWith("\u00FE\u00FF")) {
            return false;
        }
        int controls = 0;
        for (int i = 0; i < Math.min(head.length(), 1000); i++) {
            controls += head.charAt(i) > 0 && head.charAt(i) < '\t' ? 1 : 0;
        }
        return controls > 4;
    }

    private static boolean declaresRelation(String head) {
        String lower = head.toLowerCase(Locale.ROOT);
        return lower.startsWith("@relation") || lower.contains("\n@relation");
    }

    /** Opens a file, and unpacks it if it is compressed with gzip. */
    static InputStream open(File file) throws IOException {
        InputStream bytes = new BufferedInputStream(new FileInputStream(file), PEEKED_BYTES);
        try {
            return peek(bytes).startsWith("\u001F\u008B")
                    ? new BufferedInputStream(new GZIPInputStream(bytes), PEEKED_BYTES)
                    : bytes;
        } catch (IOException e) {
            bytes.close();
            throw e;
        }
    }

    private static String peek(InputStream bytes) throws IOException {
        bytes.mark(PEEKED_BYTES);
        byte[] head = bytes.readNBytes(PEEKED_BYTES);
        bytes.reset();
        return new String(head, StandardCharsets.ISO_8859_1);
    }

    private static String extensionOf(File file) {
        String name = file.getName().toLowerCase(Locale.ROOT);
        String unpacked = name.endsWith(".gz") ? name.substring(0, name.length() - ".gz".length()) : name;
        return unpacked.contains(".") ? unpacked.substring(unpacked.lastIndexOf('.') + 1) : "";
    }

    private static String stemOf(File file) {
        int dot = file.getName().lastIndexOf('.');
        return dot > 0 ? file.getName().substring(0, dot) : file.getName();
    }

    /** Puts the file's name before each note. */
    private record FileNotes(File file, NoteSink notes) implements NoteSink {
        @Override
        public void add(String note) {
            notes.add(file.getName() + ": " + note);
        }
    }
}

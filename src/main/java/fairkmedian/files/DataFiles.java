package fairkmedian.files;

import fairkmedian.files.geo.GeoJsonFile;
import fairkmedian.files.grid.FirstLines;
import fairkmedian.files.records.Dialect;
import fairkmedian.files.records.TextSource;
import fairkmedian.files.rows.LoadedRows;
import fairkmedian.files.types.TableReader;
import fairkmedian.files.xlsx.SheetText;
import fairkmedian.files.xlsx.WorkbookReader;
import fairkmedian.options.ReadOptions;
import fairkmedian.support.message.Message;
import fairkmedian.support.message.NoteSink;
import fairkmedian.support.message.Refusal;
import fairkmedian.support.message.Unreadable;
import fairkmedian.support.run.Run;
import java.io.File;
import java.io.IOException;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import weka.core.Instances;
import weka.core.converters.AbstractFileLoader;
import weka.core.converters.ConverterUtils;

/** Reads a data file: CSV, a workbook, GeoJSON, ARFF or another of Weka's formats. Any failure is a {@link Refusal}. */
public final class DataFiles {
    /** Endings for which Weka's loaders, which take long to list, are not asked. */
    private static final Set<String> OWN_ENDINGS = Set.of("arff", "csv", "tsv", "tab", "txt", "xlsx", "xlsm", "");

    private DataFiles() {}

    public static Instances read(File file, @Nullable Instances template, NoteSink notes) {
        return load(file, new ReadOptions(), template, notes).rows();
    }

    /**
     * Reads a file, and remembers where its cells are so that they can be written back.
     *
     * @param template if given, a table's column with the name of one of its attributes is read as that type
     */
    public static LoadedRows load(File file, ReadOptions options, @Nullable Instances template, NoteSink notes) {
        checkReadable(file);
        NoteSink fileNotes = about(file, notes);
        try {
            TextSource source = TextSource.of(file);
            if (GeoJsonFile.isMeant(file, extensionOf(file), source.firstBytes())) {
                return GeoJsonFile.read(source, stemOf(file), options, template, fileNotes);
            }
            Instances byWeka = readByWeka(file);
            if (byWeka != null) {
                noteUnused(options, fileNotes);
                return LoadedRows.of(byWeka);
            }
            String head = source.firstBytes().toLowerCase(Locale.ROOT);
            if (extensionOf(file).equals("arff") || head.startsWith("@relation") || head.contains("\n@relation")) {
                noteUnused(options, fileNotes);
                return ArffFile.read(source, options.threads(), fileNotes);
            }
            FirstLines first = firstLines(file, source, options, fileNotes);
            return TableReader.read(first, stemOf(file), options, template, fileNotes);
        } catch (IOException e) {
            throw refusal(file, e);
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

    public static Refusal refusal(File file, IOException failure) {
        Run.checkpoint();
        Message cause = failure instanceof Unreadable unreadable
                ? unreadable.message()
                : Message.of(withFullStop(failure.getMessage()));
        return new Refusal(Message.of("Cannot read " + file + ": ").then(cause), failure);
    }

    private static String withFullStop(@Nullable String cause) {
        return cause == null
                ? "it is not in the format that its name says."
                : cause.endsWith(".") ? cause : cause + ".";
    }

    /** Null if the file is none of Weka's other formats. Two of those have endings that any table may have. */
    private static @Nullable Instances readByWeka(File file) throws IOException {
        String extension = extensionOf(file);
        boolean isC45 = extension.equals("data") && new File(file.getParentFile(), stemOf(file) + ".names").isFile();
        if (OWN_ENDINGS.contains(extension)
                || (extension.equals("data") && !isC45)
                || (extension.equals("dat") && !isSvmLight(file))) {
            return null;
        }
        AbstractFileLoader loader = ConverterUtils.getLoaderForFile(file);
        if (loader == null) {
            return null;
        }
        try {
            loader.setFile(file);
            return loader.getDataSet();
        } catch (IOException | RuntimeException e) {
            if (isC45) {
                // Many a .names file is only a description in prose.
                return null;
            }
            throw new IOException(e.getMessage(), e);
        }
    }

    private static boolean isSvmLight(File file) throws IOException {
        return file.isFile()
                && Pattern.compile("(?m)^[-+.\\d]+(\\h+\\w+:[-+.\\deE]+)+\\h*(#.*)?$")
                        .matcher(TextSource.of(file).firstBytes())
                        .find();
    }

    private static void noteUnused(ReadOptions options, NoteSink notes) {
        if (options.get(ReadOptions.NO_HEADER)
                || !options.missingWords().isEmpty()
                || !options.get(ReadOptions.SHEET).isEmpty()) {
            notes.add("-no-header, -missing and -sheet have no effect on this format, which declares its own columns.");
        }
    }

    /** The start of the table in a CSV file or a workbook, whatever the file's name says. */
    public static FirstLines firstLines(File file, TextSource source, ReadOptions options, NoteSink notes)
            throws IOException {
        String head = source.firstBytes();
        if (head.startsWith("PK\u0003\u0004")) {
            SheetText sheet = WorkbookReader.read(file, options.get(ReadOptions.SHEET));
            for (String note : sheet.notes()) {
                notes.add(note);
            }
            return FirstLines.of(TextSource.of(sheet.csv()), new Dialect(Dialect.Kind.TYPED, ',', sheet.width()));
        }
        if (head.startsWith("\u00D0\u00CF\u0011")) {
            throw new IOException(
                    "it is an old Excel file, or has a password. Save it as .xlsx without one, or as CSV");
        }
        if (isBinary(head)) {
            throw new IOException("it is not text. Give a CSV file, an .xlsx workbook or an ARFF file");
        }
        if (!options.get(ReadOptions.SHEET).isEmpty()) {
            notes.add("-sheet has no effect, since this is no workbook.");
        }
        return FirstLines.ofCsv(source, options.separator());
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
    public static NoteSink about(File file, NoteSink notes) {
        return note -> notes.add(Message.of(file.getName() + ": ").then(note));
    }

    /** A message on a file that the options on reading do not reach. */
    public static Message beyondOptions(Message message) {
        return message.kind().advisesOnReading()
                ? message.withoutRemedies()
                        .then(" Options on reading apply only to the rows' files, so correct this file itself.")
                : message;
    }
}

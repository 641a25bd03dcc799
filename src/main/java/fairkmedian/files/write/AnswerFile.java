package fairkmedian.files.write;

import fairkmedian.files.DataFiles;
import fairkmedian.files.output.OutputFiles;
import fairkmedian.files.rows.LoadedRows;
import fairkmedian.files.xlsx.SheetWriter;
import fairkmedian.support.message.NoteSink;
import fairkmedian.support.message.Refusal;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import weka.core.Instances;

/** A file of rows with their clusters, in the format that its name ends with. Any failure is a {@link Refusal}. */
public record AnswerFile(File file) {
    public static final List<String> ENDINGS = List.of("csv", "tsv", "xlsx", "arff", "geojson");

    public AnswerFile {
        if (!ENDINGS.contains(endingOf(file))) {
            throw new Refusal("Cannot tell in which format to write " + file
                    + ". End its name with .csv, .tsv, .xlsx, .arff or .geojson.");
        }
    }

    private static String endingOf(File file) {
        int dot = file.getName().lastIndexOf('.');
        return dot < 0 ? "" : file.getName().substring(dot + 1).toLowerCase(Locale.ROOT);
    }

    /** Refuses, before a long run, rows that the format cannot hold. */
    public void checkFits(LoadedRows loaded) {
        if (endingOf(file).equals("geojson") && loaded.features() == null) {
            throw new Refusal(
                    "Cannot write " + file + ": only rows that were read from GeoJSON have shapes. Name a .csv file.");
        }
        Instances rows = loaded.rows();
        int mostColumns = SheetWriter.MOST_COLUMNS - Answers.mostColumns();
        if (endingOf(file).equals("xlsx")
                && (rows.size() >= SheetWriter.MOST_ROWS || rows.numAttributes() > mostColumns)) {
            throw new Refusal("Cannot write " + file + ": a sheet holds at most " + (SheetWriter.MOST_ROWS - 1)
                    + " rows of " + mostColumns + " columns. Name a .csv file.");
        }
    }

    /** Writes the file whole or not at all. {@link OutputFiles#checkWritable} keeps it off the caller's inputs. */
    public void write(LoadedRows loaded, Answers answers, int threads, NoteSink notes) {
        checkFits(loaded);
        LoadedRows.Features features = loaded.features();
        LoadedRows rows = features == null ? loaded : features.properties();
        if (answers.clusters().length != rows.rows().size()) {
            throw new IllegalStateException("The answers are those of other rows");
        }
        OutputFiles.write(file, new OutputFiles.Content() {
            @Override
            public void writeTo(OutputStream out) throws IOException {
                String ending = endingOf(file);
                switch (ending) {
                    case "xlsx" -> WorkbookRows.write(rows, answers, threads, out);
                    case "geojson" -> GeoJsonRows.write(Objects.requireNonNull(features), answers, out);
                    case "arff" -> ArffRows.write(loaded, answers, threads, out);
                    default ->
                        DelimitedRows.write(
                                rows, answers, ending.equals("tsv"), threads, out, DataFiles.about(file, notes));
                }
            }
        });
    }
}

package fairkmedian.files.rows;

import fairkmedian.files.records.BlockPass;
import fairkmedian.files.records.BlockWork;
import fairkmedian.files.records.Records;
import fairkmedian.files.records.TextSource;
import fairkmedian.support.message.Message;
import fairkmedian.support.message.Refusal;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import weka.core.Instances;

/** Rows, and the way back to their cells as they were typed. Their order and attributes must stay as they are. */
public final class LoadedRows {
    private final Instances rows;
    private final @Nullable TypedCells typed;

    /** Of rows from GeoJSON. */
    private final @Nullable Features features;

    /** A GeoJSON file, and its properties without the {@link ShapeColumns}. */
    public record Features(TextSource source, LoadedRows properties) {}

    /** Turns rows into text. */
    public interface RowText {
        /** Runs on any thread, beside other calls. */
        void append(int row, Records record, StringBuilder text) throws IOException;

        /** Gets the text of a stretch of rows. The stretches come one at a time, and in order. */
        void collect(String text) throws IOException;
    }

    public LoadedRows(Instances rows, @Nullable TypedCells typed) {
        this(rows, typed, null);
    }

    private LoadedRows(Instances rows, @Nullable TypedCells typed, @Nullable Features features) {
        this.rows = rows;
        this.typed = typed;
        this.features = features;
    }

    /** The same rows with their {@link ShapeColumns}, as they came from a GeoJSON file. */
    public LoadedRows withShapes(Instances shaped, TextSource source) {
        return new LoadedRows(shaped, null, new Features(source, this));
    }

    /** The same cells under renamed attributes. */
    public LoadedRows withRows(Instances renamed) {
        return new LoadedRows(renamed, typed, features);
    }

    public @Nullable Features features() {
        return features;
    }

    /** For rows that came from no file, or from one that only Weka can parse. Their cells spell their values. */
    public static LoadedRows of(Instances rows) {
        return new LoadedRows(rows, null);
    }

    public Instances rows() {
        return rows;
    }

    /** Where a row is, for a message: "line 7" in its file, or else "row 6". */
    public String placeOf(int row) {
        return typed == null ? (features == null ? "row " : "feature ") + (row + 1) : "line " + typed.lineOfRow()[row];
    }

    /** The refusal with the lines of any rows that it names, if these were read from the lines of a file. */
    public Refusal located(Refusal refusal) {
        Message message = refusal.message();
        for (int row : typed == null ? List.<Integer>of() : message.rows()) {
            message = message.then(" Row " + (row + 1) + " is on " + placeOf(row) + ".");
        }
        return new Refusal(message, refusal);
    }

    public TypedCells cells() {
        return typed != null ? typed : SpelledRows.cellsOf(rows);
    }

    /** Reads the cells again, a block at a time. */
    public void spell(int threads, RowText work) throws IOException {
        TypedCells cells = cells();
        int[] lines = cells.lineOfRow();
        BlockPass.run(cells.source(), cells.dialect(), threads, new BlockWork<String>() {
            @Override
            public String read(Records records) throws IOException {
                StringBuilder text = new StringBuilder(2 * records.length());
                int row = -1;
                while (records.next()) {
                    if (row < 0) {
                        int found = Arrays.binarySearch(lines, records.line());
                        row = found < 0 ? -found - 1 : found;
                    }
                    if (row < lines.length && lines[row] == records.line()) {
                        work.append(row++, records, text);
                    }
                }
                return text.toString();
            }

            @Override
            public void collect(String text) throws IOException {
                work.collect(text);
            }
        });
    }
}

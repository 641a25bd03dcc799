package fairkmedian.weka.data.columns;

import fairkmedian.files.rows.LoadedRows;
import fairkmedian.support.message.Refusal;
import java.util.Arrays;

/** The cause of a refusal that names rows by their numbers. Whoever read the file can then tell their lines. */
public final class RowFault extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final int[] rows;

    private RowFault(int[] rows) {
        super("Rows, from 0: " + Arrays.toString(rows));
        this.rows = rows;
    }

    /** A refusal about these rows, which count from 0. */
    public static Refusal refusal(String message, int... rows) {
        return new Refusal(message, new RowFault(rows));
    }

    /** The refusal with the lines of any rows that it names, if those were read from the lines of a file. */
    public static Refusal located(Refusal refusal, LoadedRows file) {
        if (!(refusal.getCause() instanceof RowFault fault) || !file.placeOf(0).startsWith("line")) {
            return refusal;
        }
        StringBuilder message = new StringBuilder(String.valueOf(refusal.getMessage()));
        for (int row : fault.rows) {
            message.append(" Row ")
                    .append(row + 1)
                    .append(" is on ")
                    .append(file.placeOf(row))
                    .append('.');
        }
        return new Refusal(message.toString(), refusal);
    }
}

package fairkmedian.files.rows;

import fairkmedian.files.records.Dialect;
import fairkmedian.files.records.TextSource;
import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.text.SimpleDateFormat;
import java.util.Enumeration;
import java.util.Locale;
import weka.core.Attribute;
import weka.core.Instance;
import weka.core.Instances;

/** Rows with no file behind them, spelled as CSV while they are read, so that they are written like any others. */
final class SpelledRows extends TextSource {
    private static final int CHARS_PER_STRETCH = 1 << 16;
    private static final int USUAL_CELL_BYTES = 8;
    private static final double LEAST_PLAIN = 1e-20;
    private static final double MOST_PLAIN = 1e20;

    private final Instances rows;

    private SpelledRows(Instances rows) {
        this.rows = rows;
    }

    static TypedCells cellsOf(Instances rows) {
        int[] lines = new int[rows.size()];
        for (int row = 0; row < lines.length; row++) {
            lines[row] = row + 2;
        }
        Dialect dialect = new Dialect(Dialect.Kind.TYPED, ',', rows.numAttributes());
        return TypedCells.of(rows, new SpelledRows(rows), dialect, lines);
    }

    /** The number with all its digits, and with an exponent only if it is extreme. */
    private static String number(double value) {
        if (value == (int) value) {
            return Integer.toString((int) value);
        }
        String text = Double.toString(value);
        boolean isModerate = Math.abs(value) >= LEAST_PLAIN && Math.abs(value) < MOST_PLAIN;
        return isModerate && text.contains("E")
                ? new BigDecimal(text).stripTrailingZeros().toPlainString()
                : text;
    }

    @Override
    public long size() {
        return (long) rows.size() * rows.numAttributes() * USUAL_CELL_BYTES;
    }

    @Override
    public InputStream bytes() {
        return new SequenceInputStream(new Stretches());
    }

    @SuppressWarnings("JdkObsolete") // SequenceInputStream takes nothing else.
    private final class Stretches implements Enumeration<InputStream> {
        private final SimpleDateFormat dates = new SimpleDateFormat("yyyy-MM-dd HH:mm:ss.SSS", Locale.ROOT);
        private int next;

        @Override
        public boolean hasMoreElements() {
            return next < rows.size();
        }

        @Override
        public InputStream nextElement() {
            // The encoding is told from the first bytes, so they are not left to the rows.
            StringBuilder text = new StringBuilder(next == 0 ? "rows\n" : "");
            while (next < rows.size() && text.length() < CHARS_PER_STRETCH) {
                Instance row = rows.get(next++);
                for (int index = 0; index < rows.numAttributes(); index++) {
                    text.append(index == 0 ? "" : ",").append(row.isMissing(index) ? "" : cell(row, index));
                }
                text.append('\n');
            }
            return new ByteArrayInputStream(text.toString().getBytes(StandardCharsets.UTF_8));
        }

        private String cell(Instance row, int index) {
            Attribute attribute = rows.attribute(index);
            if (attribute.isDate()) {
                return dates.format((long) row.value(index))
                        .replace(" 00:00:00.000", "")
                        .replace(".000", "");
            }
            return attribute.isNumeric() ? number(row.value(index)) : Dialect.quoted(row.stringValue(index));
        }
    }
}

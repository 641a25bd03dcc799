package fairkmedian.files;

import fairkmedian.files.records.BlockPass;
import fairkmedian.files.records.BlockWork;
import fairkmedian.files.records.Dialect;
import fairkmedian.files.records.DistinctCells;
import fairkmedian.files.records.PlainNumbers;
import fairkmedian.files.records.Records;
import fairkmedian.files.records.TextReader;
import fairkmedian.files.records.TextSource;
import fairkmedian.files.rows.LoadedRows;
import fairkmedian.files.rows.TypedCells;
import fairkmedian.support.message.NoteSink;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import weka.core.Attribute;
import weka.core.DenseInstance;
import weka.core.Instances;
import weka.core.converters.ArffLoader.ArffReader;

/**
 * Reads ARFF. Weka parses the header. A body of plain numbers and labels between commas is parsed in blocks; at the
 * first line that is anything else, right or wrong, Weka parses the whole file, so the values and errors are its own.
 */
final class ArffFile implements BlockWork<ArffFile.Rows> {
    private static final String DATA = "@data";

    /** A bare label with one of these is not one token to Weka, and a quoted one may have escapes. */
    private static final String SPECIAL = "'\"\\%{}";

    private final Instances rows;
    private final int dataLine;
    private final boolean[] isNominal;
    private int[] lineOfRow = new int[0];

    /** The values of some rows, and their lines. */
    record Rows(List<double[]> values, int[] lines) {}

    private static final class NotPlain extends IOException {
        private static final long serialVersionUID = 1L;
    }

    private ArffFile(Instances header, int dataLine) throws NotPlain {
        rows = header;
        this.dataLine = dataLine;
        isNominal = new boolean[header.numAttributes()];
        for (int index = 0; index < isNominal.length; index++) {
            isNominal[index] = header.attribute(index).isNominal();
            if (!isNominal[index] && header.attribute(index).type() != Attribute.NUMERIC) {
                throw new NotPlain();
            }
        }
    }

    static LoadedRows read(TextSource source, int threads, NoteSink notes) throws IOException {
        try {
            return readPlain(source, threads, notes);
        } catch (IOException notPlain) {
            try (TextReader text = source.text()) {
                Instances rows = new ArffReader(text).getData();
                if (text.usedCodePage()) {
                    notes.add(NoteSink.CODE_PAGE);
                }
                return LoadedRows.of(rows);
            } catch (IOException | RuntimeException e) {
                throw new IOException("it is not valid ARFF (" + e.getMessage() + ")", e);
            }
        }
    }

    private static LoadedRows readPlain(TextSource source, int threads, NoteSink notes) throws IOException {
        ArffFile file;
        try (TextReader text = source.text()) {
            ArffReader header = new ArffReader(text, 0);
            file = new ArffFile(header.getStructure(), header.getLineNo());
        } catch (RuntimeException e) {
            // Weka reports some faults of a header, such as a repeated label, in this way.
            throw new IOException(e);
        }
        Dialect dialect = new Dialect(Dialect.Kind.ARFF, ',', file.isNominal.length);
        if (BlockPass.run(source, dialect, threads, file)) {
            notes.add(NoteSink.CODE_PAGE);
        }

        int[] lines = Arrays.copyOf(file.lineOfRow, file.rows.size());
        return new LoadedRows(file.rows, TypedCells.of(file.rows, source, dialect, lines));
    }

    @Override
    public Rows read(Records records) throws IOException {
        List<double[]> values = new ArrayList<>();
        int[] lines = new int[16];
        BlockLabels[] labels = new BlockLabels[isNominal.length];
        for (int index = 0; index < labels.length; index++) {
            labels[index] = new BlockLabels(rows.attribute(index));
        }
        while (records.next()) {
            if (records.line() == dataLine
                    && (records.width() > 1 || !records.cell(0).equalsIgnoreCase(DATA))) {
                throw new NotPlain();
            }
            if (records.line() > dataLine && !isBlankOrComment(records)) {
                lines = values.size() < lines.length ? lines : Arrays.copyOf(lines, 2 * lines.length);
                lines[values.size()] = records.line();
                values.add(valuesOf(records, labels));
            }
        }
        return new Rows(values, lines);
    }

    private static boolean isBlankOrComment(Records record) {
        int first = record.trimmedStart(0);
        return first == record.end(0) ? record.width() == 1 : record.text()[first] == '%';
    }

    private double[] valuesOf(Records record, BlockLabels[] labels) throws NotPlain {
        if (record.width() != isNominal.length) {
            throw new NotPlain();
        }
        double[] values = new double[isNominal.length];
        for (int cell = 0; cell < values.length; cell++) {
            int from = record.trimmedStart(cell);
            int to = record.trimmedEnd(cell);
            values[cell] = isNominal[cell]
                    ? labels[cell].valueOf(record, cell)
                    : PlainNumbers.parse(record.text(), from, to, '.');
            if (Double.isNaN(values[cell]) && (to - from != 1 || record.text()[from] != '?')) {
                throw new NotPlain();
            }
        }
        return values;
    }

    @Override
    public void collect(Rows block) {
        int count = block.values.size();
        if (lineOfRow.length < rows.size() + count) {
            lineOfRow = Arrays.copyOf(lineOfRow, 2 * (rows.size() + count));
        }
        System.arraycopy(block.lines, 0, lineOfRow, rows.size(), count);
        for (double[] values : block.values) {
            rows.add(new DenseInstance(1, values));
        }
    }

    /** Looks each distinct cell of a block up once. */
    private static final class BlockLabels {
        private final Attribute attribute;
        private final DistinctCells distinct = new DistinctCells();
        private final List<Double> values = new ArrayList<>();

        BlockLabels(Attribute attribute) {
            this.attribute = attribute;
        }

        /** NaN unless the cell is plainly one of the labels. */
        double valueOf(Records record, int cell) {
            int code = distinct.codeOf(record, cell);
            if (code == values.size()) {
                values.add(lookUp(record.unquoted(cell).trim()));
            }
            return values.get(code);
        }

        private double lookUp(String token) {
            boolean isQuoted = token.length() > 1 && token.startsWith("'") && token.endsWith("'");
            String label = isQuoted ? token.substring(1, token.length() - 1) : token;
            for (int at = 0; at < label.length(); at++) {
                if (SPECIAL.indexOf(label.charAt(at)) >= 0 || (!isQuoted && label.charAt(at) <= ' ')) {
                    return Double.NaN;
                }
            }
            int index = token.isEmpty() || token.equals("?") ? -1 : attribute.indexOfValue(label);
            return index < 0 ? Double.NaN : index;
        }
    }
}

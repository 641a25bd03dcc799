package fairkmedian.weka.data;

import fairkmedian.metric.Points;
import fairkmedian.problem.Groups;
import fairkmedian.support.run.Refusal;
import fairkmedian.support.run.Run;
import java.util.List;
import org.jspecify.annotations.Nullable;
import weka.core.Instance;
import weka.core.Instances;

/** Encodes rows under one header as the training rows were encoded. Safe to use from several threads. */
public final class RowReader {
    private final Feature[] features;
    private final boolean[] nominal;
    private final ColumnReader[] featureReaders;
    private final ColumnReader[] groupReaders;

    /** Matches the columns to the header by name, or by position if there is no header. */
    public RowReader(List<Feature> features, List<Column> protectedColumns, @Nullable Instances header) {
        this.features = features.toArray(new Feature[0]);
        nominal = Feature.nominalFlags(features);
        featureReaders = new ColumnReader[features.size()];
        for (int feature = 0; feature < featureReaders.length; feature++) {
            featureReaders[feature] = ColumnReader.of(features.get(feature).column(), header, "The rows");
        }
        groupReaders = new ColumnReader[protectedColumns.size()];
        for (int attribute = 0; attribute < groupReaders.length; attribute++) {
            groupReaders[attribute] = ColumnReader.of(protectedColumns.get(attribute), header, "The rows");
        }
    }

    public boolean fits(@Nullable Instances header) {
        return allFit(featureReaders, header) && allFit(groupReaders, header);
    }

    /** Refuses a row without a header that is too short to be laid out as the training rows were. */
    public void requireWidth(Instance row) {
        int needed = Math.max(width(featureReaders), width(groupReaders));
        if (row.numAttributes() < needed) {
            throw new Refusal("The row has " + row.numAttributes() + " values, but the model reads value " + needed
                    + ". Lay it out as the training rows were, or call setDataset on it.");
        }
    }

    /** The encoded features of the rows from {@code from} up to {@code to}. */
    public Points points(List<Instance> rows, int from, int to) {
        double[][] columns = new double[features.length][to - from];
        for (int row = from; row < to; row++) {
            if (((row + 1) & 0xFF) == 0) {
                Run.checkpoint();
            }
            encode(rows.get(row), row, columns, row - from);
        }
        return new Points(columns, nominal, to - from);
    }

    /** The groups {@code [attribute][row]}: a code, the column's unknown code, or {@link Groups#NONE} if missing. */
    public int[][] groups(List<Instance> rows, int from, int to) {
        int[][] values = new int[groupReaders.length][to - from];
        for (int attribute = 0; attribute < values.length; attribute++) {
            for (int row = from; row < to; row++) {
                double code = groupReaders[attribute].read(rows.get(row));
                values[attribute][row - from] = Double.isNaN(code) ? Groups.NONE : (int) code;
            }
        }
        return values;
    }

    private void encode(Instance instance, int row, double[][] columns, int place) {
        for (int feature = 0; feature < features.length; feature++) {
            double value = featureReaders[feature].read(instance);
            Feature.requireUsable(value, features[feature].column(), "Row", row);
            columns[feature][place] = features[feature].encode(value);
        }
    }

    private static boolean allFit(ColumnReader[] readers, @Nullable Instances header) {
        for (ColumnReader reader : readers) {
            if (!reader.fits(header)) {
                return false;
            }
        }
        return true;
    }

    private static int width(ColumnReader[] readers) {
        int width = 0;
        for (ColumnReader reader : readers) {
            width = Math.max(width, reader.position() + 1);
        }
        return width;
    }
}

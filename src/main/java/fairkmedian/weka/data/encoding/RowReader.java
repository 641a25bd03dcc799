package fairkmedian.weka.data.encoding;

import fairkmedian.metric.Distance;
import fairkmedian.metric.Points;
import fairkmedian.problem.Groups;
import fairkmedian.support.message.Refusal;
import fairkmedian.support.run.Run;
import fairkmedian.weka.data.columns.Column;
import fairkmedian.weka.data.columns.ColumnReader;
import fairkmedian.weka.data.features.Feature;
import fairkmedian.weka.data.groups.Weighting;
import fairkmedian.weka.data.sites.TableLookup;
import java.util.ArrayList;
import java.util.Collections;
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
    private final List<Column> protectedColumns;
    private final int countedGroups;
    private final Weighting.Reader weights;
    private final @Nullable TableLookup table;
    private final @Nullable ColumnReader idReader;
    private final List<ColumnReader> allReaders = new ArrayList<>();

    /** Matches the columns to the header by name, or by position if there is no header. */
    public RowReader(
            List<Feature> features,
            List<Column> protectedColumns,
            Weighting weighting,
            Distance distance,
            @Nullable Instances header) {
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
        this.protectedColumns = protectedColumns;
        countedGroups = weighting.counts().size();
        weights = new Weighting.Reader(weighting, header);
        table = distance instanceof TableLookup lookup ? lookup : null;
        idReader = table == null ? null : ColumnReader.ofCells(table.id(), header);
        Collections.addAll(allReaders, featureReaders);
        Collections.addAll(allReaders, groupReaders);
        allReaders.addAll(weights.readers());
        if (idReader != null) {
            allReaders.add(idReader);
        }
    }

    public boolean fits(@Nullable Instances header) {
        for (ColumnReader reader : allReaders) {
            if (!reader.fits(header)) {
                return false;
            }
        }
        return true;
    }

    /** Refuses a row without a header that is too short to be laid out as the training rows were. */
    public void requireWidth(Instance row) {
        int needed = 0;
        for (ColumnReader reader : allReaders) {
            needed = Math.max(needed, reader.position() + 1);
        }
        if (row.numAttributes() < needed) {
            throw new Refusal("The row has " + row.numAttributes() + " values, but the model reads value " + needed
                    + ". Lay it out as the training rows were, or call setDataset on it.");
        }
    }

    /** The encoded features of the rows from {@code from} up to {@code to}. */
    public Points points(List<Instance> rows, int from, int to) {
        if (table != null && idReader != null) {
            return table.points(rows, from, to, idReader.position());
        }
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
        int[][] values = new int[groupReaders.length][];
        for (int attribute = 0; attribute < values.length; attribute++) {
            values[attribute] = groupReaders[attribute].codes(rows, from, to);
        }
        return values;
    }

    /** The rows' weights, in the training rows' unit. */
    public long[] units(List<Instance> rows, int from, int to) {
        long[] units = new long[to - from];
        for (int row = from; row < to; row++) {
            units[row - from] = weights.units(rows.get(row), row);
        }
        return units;
    }

    /** Each group's share of each row, {@code [row][group]}. There are none unless the rows hold counts. */
    public double[][] mixes(List<Instance> rows, int from, int to) {
        if (countedGroups == 0) {
            return new double[0][];
        }
        int labels = protectedColumns.stream().mapToInt(Column::unknownCode).sum();
        int[][] codes = groups(rows, from, to);
        double[][] mixes = new double[to - from][labels + countedGroups];
        for (int row = from; row < to; row++) {
            int first = 0;
            for (int attribute = 0; attribute < codes.length; attribute++) {
                int code = codes[attribute][row - from];
                if (code >= 0 && code < protectedColumns.get(attribute).unknownCode()) {
                    mixes[row - from][first + code] = 1;
                }
                first += protectedColumns.get(attribute).unknownCode();
            }
            for (int group = 0; group < countedGroups; group++) {
                mixes[row - from][labels + group] = weights.share(rows.get(row), row, group);
            }
        }
        return mixes;
    }

    private void encode(Instance instance, int row, double[][] columns, int place) {
        for (int feature = 0; feature < features.length; feature++) {
            double value = featureReaders[feature].read(instance);
            Feature.requireUsable(value, features[feature].column(), false, row);
            columns[feature][place] = features[feature].encode(value);
        }
    }
}

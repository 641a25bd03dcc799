package fairkmedian.weka.data.sites;

import fairkmedian.files.distances.DistanceTable;
import fairkmedian.metric.ListedDistance;
import fairkmedian.metric.PairTable;
import fairkmedian.metric.Points;
import fairkmedian.support.message.Message;
import fairkmedian.support.message.NoteSink;
import fairkmedian.support.message.Refusal;
import fairkmedian.support.text.Names;
import fairkmedian.weka.data.columns.Cells;
import fairkmedian.weka.data.columns.Column;
import fairkmedian.weka.data.columns.ColumnReader;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import weka.core.Instance;
import weka.core.Instances;

/**
 * The distances of {@code -distances}, found by the rows' IDs. A saved model holds only the centers' IDs and the file's
 * path, so the file is read when the first row is asked for.
 */
public final class TableLookup implements ListedDistance {
    private final Column id;
    private final List<String> centerIds;
    private final TableFile source;
    private volatile @Nullable Lines lines;

    private record Lines(PairTable pairs, IdIndex rows) {}

    public TableLookup(Column id, List<String> centerIds, TableFile source) {
        this.id = id;
        this.centerIds = centerIds;
        this.source = source;
    }

    public TableLookup(Column id, List<String> centerIds, TableFile source, PairTable pairs, IdIndex rows) {
        this(id, centerIds, source);
        lines = new Lines(pairs, rows);
    }

    public Column id() {
        return id;
    }

    public List<String> centerIds() {
        return centerIds;
    }

    public TableFile source() {
        return source;
    }

    /** The same rows with only some of the centers, numbered afresh. */
    public TableLookup keeping(int[] centers) {
        List<String> ids = new ArrayList<>();
        for (int center : centers) {
            ids.add(centerIds.get(center));
        }
        return new TableLookup(id, ids, source, pairs().toCenters(centers), lines().rows());
    }

    @Override
    public PairTable pairs() {
        return lines().pairs();
    }

    private Lines lines() {
        Lines known = lines;
        return known == null ? read() : known;
    }

    private synchronized Lines read() {
        Lines known = lines;
        if (known != null) {
            return known;
        }
        if (!source.file().exists()) {
            throw new Refusal("The model takes its distances from " + source.file()
                    + ", and there is no such file. Name the table of these rows with -distances.");
        }
        DistanceTable table = source.read(Runtime.getRuntime().availableProcessors(), NoteSink.STANDARD_ERROR);
        IdIndex listed = new IdIndex(table.centerIds());
        int[] centers = new int[centerIds.size()];
        for (int center = 0; center < centers.length; center++) {
            centers[center] = listed.find(centerIds.get(center));
            if (centers[center] == IdIndex.ABSENT) {
                NoteSink.STANDARD_ERROR.add(source.file().getName() + " never names the center "
                        + Names.quote(centerIds.get(center)) + ", so no row can go there.");
            }
        }
        known = new Lines(TableFile.pairsOf(table, centers), new IdIndex(table.rowIds()));
        lines = known;
        return known;
    }

    /** Refuses a row that the table lacks, or lets go to none of the centers. */
    public Points points(List<Instance> rows, int from, int to, int idPosition) {
        Lines known = lines();
        double[] values = new double[to - from];
        for (int row = from; row < to; row++) {
            Instance instance = rows.get(row);
            int line = known.rows().find(instance, idPosition);
            if (line == IdIndex.ABSENT || known.pairs().centersOfRow()[line].length == 0) {
                throw new Refusal(Message.of(
                                "Row " + (row + 1) + " has " + Cells.inWords(instance, idPosition) + " as its ID, and "
                                        + source.file()
                                        + (line == IdIndex.ABSENT
                                                ? " has no such row. Add its distances, or name the table"
                                                        + " that has them with -distances."
                                                : " has no distance from it to any of the centers: "
                                                        + Names.list(centerIds) + ". Add one."))
                        .aboutRows(row));
            }
            values[row - from] = line;
        }
        return new Points(new double[][] {values}, new boolean[1], values.length);
    }

    /** Refuses rows in which an ID is missing or repeated. */
    public void requireIds(Instances rows) {
        IdIndex.requireDistinct(rows, ColumnReader.ofCells(id, rows).position(), "-distances");
    }
}

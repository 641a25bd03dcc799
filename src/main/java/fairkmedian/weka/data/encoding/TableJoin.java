package fairkmedian.weka.data.encoding;

import fairkmedian.files.distances.DistanceTable;
import fairkmedian.metric.ListedDistance;
import fairkmedian.metric.Points;
import fairkmedian.options.Options;
import fairkmedian.support.message.Message;
import fairkmedian.support.message.Notes;
import fairkmedian.support.message.Refusal;
import fairkmedian.support.text.Names;
import fairkmedian.support.text.Numbers;
import fairkmedian.weka.data.columns.Column;
import fairkmedian.weka.data.features.ColumnChoice;
import fairkmedian.weka.data.sites.IdIndex;
import fairkmedian.weka.data.sites.Sites;
import fairkmedian.weka.data.sites.TableFile;
import fairkmedian.weka.data.sites.TableLookup;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import weka.core.Instances;

/** Matches the training rows and the sites with a table of distances, by their IDs. */
public final class TableJoin {
    private final DistanceTable table;
    private final boolean skipsUnknown;
    private final Notes notes;

    /** Unless it skips them, IDs in the table that nothing else has are refused: a slip would forbid its pair. */
    public TableJoin(DistanceTable table, boolean skipsUnknown, Notes notes) {
        this.table = table;
        this.skipsUnknown = skipsUnknown;
        this.notes = notes;
    }

    /** The rows and then the sites, as points of the table. */
    public Encoding encode(Instances rows, int idPosition, Sites sites, TableFile source, ColumnChoice choice) {
        IdIndex.requireDistinct(rows, idPosition, "-distances");
        IdIndex rowIndex = new IdIndex(table.rowIds());
        checkUnknown(found(rowIndex, rows, idPosition), table.rowIds(), true);
        int[] centers = found(new IdIndex(table.centerIds()), sites.rows(), sites.distinctIdPosition());
        checkUnknown(centers, table.centerIds(), false);
        TableLookup lookup = new TableLookup(
                Column.ofCells(rows.attribute(idPosition)),
                centerIds(centers, sites),
                source.at(source.file(), source.columns()),
                TableFile.pairsOf(table, centers),
                rowIndex);
        double[] values = Arrays.copyOf(
                lookup.points(rows, 0, rows.size(), idPosition).columns()[0], rows.size() + centers.length);
        for (int site = 0; site < centers.length; site++) {
            values[rows.size() + site] = ListedDistance.pointOfCenter(site);
        }
        return new Encoding(
                List.of(), lookup, new Points(new double[][] {values}, new boolean[1], values.length), choice);
    }

    private static int[] found(IdIndex index, Instances rows, int position) {
        int[] found = new int[rows.size()];
        for (int row = 0; row < found.length; row++) {
            found[row] = index.find(rows.get(row), position);
        }
        return found;
    }

    private void checkUnknown(int[] found, List<String> ids, boolean areRows) {
        BitSet known = new BitSet();
        for (int index : found) {
            if (index != IdIndex.ABSENT) {
                known.set(index);
            }
        }
        int first = known.nextClearBit(0);
        if (first == ids.size()) {
            return;
        }
        if (!skipsUnknown || known.isEmpty()) {
            Refusal unknown =
                    areRows ? table.unknownRow(first, "the data") : table.unknownCenter(first, "the facilities");
            throw known.isEmpty()
                    ? unknown
                    : new Refusal(unknown.message()
                            .then(Message.of(Message.Kind.UNKNOWN_IDS, " If the table covers more on purpose, add "))
                            .offering(Options.SKIP_UNKNOWN_IDS.setTo(true))
                            .then("."));
        }
        notes.remark(table.file().getName() + " names "
                + Numbers.counted(ids.size() - known.cardinality(), areRows ? "row" : "center")
                + " that the " + (areRows ? "training data lacks" : "facilities lack") + ", first "
                + Names.quote(ids.get(first))
                + " on line " + (areRows ? table.lineOfRow() : table.lineOfCenter())[first]
                + ". The build skips them.");
    }

    private List<String> centerIds(int[] centers, Sites sites) {
        List<String> ids = new ArrayList<>();
        List<String> unlisted = new ArrayList<>();
        for (int site = 0; site < centers.length; site++) {
            boolean isListed = centers[site] != IdIndex.ABSENT;
            ids.add(isListed ? table.centerIds().get(centers[site]) : sites.name(site));
            if (!isListed) {
                unlisted.add(Names.quote(sites.name(site)) + " (" + sites.placeOf(site) + ")");
            }
        }
        if (!unlisted.isEmpty()) {
            notes.warn(table.file().getName() + " never names these facilities, so no row can go there: "
                    + Names.list(unlisted) + ". Add their distances if they are candidates.");
        }
        return ids;
    }
}

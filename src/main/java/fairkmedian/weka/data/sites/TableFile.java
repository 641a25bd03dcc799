package fairkmedian.weka.data.sites;

import fairkmedian.files.DataFiles;
import fairkmedian.files.distances.DistanceFile;
import fairkmedian.files.distances.DistanceTable;
import fairkmedian.metric.PairTable;
import fairkmedian.options.Distances;
import fairkmedian.options.Options;
import fairkmedian.options.ReadOptions;
import fairkmedian.options.Settings;
import fairkmedian.support.message.NoteSink;
import fairkmedian.support.message.Refusal;
import java.io.File;

/**
 * Where a table of distances is.
 *
 * @param columns the value of {@code -distance-columns}
 * @param missing that of {@code -missing}
 */
public record TableFile(File file, String columns, String missing) {
    public static TableFile of(Settings settings) {
        return new TableFile(
                new File(settings.get(Options.DISTANCES)),
                settings.get(Options.DISTANCE_COLUMNS),
                settings.get(Options.MISSING));
    }

    /** Another table, with the same words for a forbidden pair. */
    public TableFile at(File other, String itsColumns) {
        return new TableFile(other.getAbsoluteFile(), itsColumns, missing);
    }

    public DistanceTable read(int threads, NoteSink notes) {
        ReadOptions options =
                new ReadOptions(new Settings().with(Options.THREADS, threads).with(Options.MISSING, missing));
        if (!missing.isEmpty()) {
            notes.add(file.getName() + ": a distance that -missing names forbids its pair.");
        }
        try {
            return DistanceFile.read(file, columns, options, note -> notes.add(DataFiles.beyondOptions(note)));
        } catch (Refusal refusal) {
            throw new Refusal(DataFiles.beyondOptions(refusal.message()), refusal);
        }
    }

    /** The table's pairs with some of its centers, of which a negative one is none of its own. */
    public static PairTable pairsOf(DistanceTable table, int[] centers) {
        PairTable pairs = new PairTable(
                        table.centersOfRow(),
                        table.distancesOfRow(),
                        table.centerIds().size())
                .toCenters(centers);
        if (pairs.longest() > Distances.LONGEST) {
            throw new Refusal(table.file() + " has distances above 1e30, which is too huge to compute with."
                    + " Leave a distance empty to forbid its pair.");
        }
        return pairs;
    }
}

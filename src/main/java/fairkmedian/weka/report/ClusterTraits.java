package fairkmedian.weka.report;

import fairkmedian.problem.Weights;
import fairkmedian.support.arrays.Vectors;
import fairkmedian.support.run.Run;
import fairkmedian.weka.data.columns.ColumnReader;
import fairkmedian.weka.data.encoding.Encoding;
import fairkmedian.weka.data.features.Feature;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import weka.core.Instances;

/** Finds the features in which each cluster differs most from all rows, by the values that were given. */
public final class ClusterTraits {
    private static final int MOST_TRAITS = 3;

    /** In standard deviations: by convention, the least difference that counts even as small. */
    private static final double LEAST_EFFECT = 0.2;

    private final Encoding encoding;
    private final int[] clusterOfRow;
    private final Weights weights;
    private final long[] sizes;

    private ClusterTraits(Encoding encoding, int[] clusterOfRow, Weights weights, long[] sizes) {
        this.encoding = encoding;
        this.clusterOfRow = clusterOfRow;
        this.weights = weights;
        this.sizes = sizes;
    }

    /** Per cluster, its strongest traits first. The centers are points of the encoding. Empty without features. */
    public static List<List<Trait>> of(
            Encoding encoding, Instances rows, int[] centers, int[] clusterOfRow, Weights weights) {
        List<List<Trait>> traits = new ArrayList<>();
        for (int cluster = 0; cluster < centers.length && !encoding.features().isEmpty(); cluster++) {
            traits.add(new ArrayList<>());
        }
        ClusterTraits finder =
                new ClusterTraits(encoding, clusterOfRow, weights, weights.sizes(clusterOfRow, centers.length));
        for (int index = 0; index < encoding.features().size(); index++) {
            Run.checkpoint();
            BitSet blanks = finder.blanksOf(index, rows);
            Trait[] candidates = encoding.features().get(index).column().isCoded()
                    ? finder.ofLabels(index, centers, blanks)
                    : finder.ofNumbers(index, blanks);
            for (int cluster = 0; cluster < centers.length; cluster++) {
                keepIfStrong(candidates[cluster], traits.get(cluster));
            }
        }
        return traits;
    }

    /** The rows whose value was filled in. Only those that have the filling need be read again. */
    private BitSet blanksOf(int index, Instances rows) {
        Feature feature = encoding.features().get(index);
        ColumnReader reader = ColumnReader.of(feature.column(), rows, "The rows");
        double filling = feature.encode(Double.NaN);
        double[] values = encoding.points().columns()[index];
        BitSet blanks = new BitSet();
        for (int row = 0; row < clusterOfRow.length; row++) {
            if (values[row] == filling && Double.isNaN(reader.read(rows.get(row)))) {
                blanks.set(row);
            }
        }
        return blanks;
    }

    /** The means of the values that were given. They say the less of a cluster, the fewer of its rows have one. */
    private Trait[] ofNumbers(int index, BitSet blanks) {
        double[] values = encoding.points().columns()[index];
        // Measured from the first value, so that large values with a small spread keep their precision.
        double origin = values[0];
        double[] sums = new double[sizes.length];
        double[] given = new double[sizes.length];
        double squares = 0;
        for (int row = 0; row < clusterOfRow.length; row++) {
            double gap = values[row] - origin;
            double weight = blanks.get(row) ? 0 : (double) weights.of(row);
            given[clusterOfRow[row]] += weight;
            sums[clusterOfRow[row]] += weight * gap;
            squares += weight * gap * gap;
        }
        double mean = Vectors.sum(sums) / Vectors.sum(given);
        double deviation = Math.sqrt(squares / Vectors.sum(given) - mean * mean);
        Feature feature = encoding.features().get(index);
        Trait[] traits = new Trait[sizes.length];
        for (int cluster = 0; cluster < traits.length; cluster++) {
            double own = sums[cluster] / given[cluster];
            traits[cluster] = new Trait(
                    index,
                    feature.decode(origin + own),
                    feature.decode(origin + mean),
                    (own - mean) / deviation * (given[cluster] / (double) sizes[cluster]));
        }
        return traits;
    }

    /**
     * Only the center's label is followed: it is the one that draws rows to the cluster, and a model keeps it anyway.
     */
    private Trait[] ofLabels(int index, int[] centers, BitSet blanks) {
        double[] codes = encoding.points().columns()[index];
        long[] totals =
                new long[encoding.features().get(index).column().labels().size()];
        long[] matches = new long[centers.length];
        for (int row = blanks.nextClearBit(0); row < clusterOfRow.length; row = blanks.nextClearBit(row + 1)) {
            totals[(int) codes[row]] += weights.of(row);
            matches[clusterOfRow[row]] += codes[row] == codes[centers[clusterOfRow[row]]] ? weights.of(row) : 0;
        }
        Trait[] traits = new Trait[centers.length];
        for (int cluster = 0; cluster < traits.length; cluster++) {
            double own = matches[cluster] / (double) sizes[cluster];
            double overall = totals[(int) codes[centers[cluster]]] / (double) weights.total();
            traits[cluster] = new Trait(index, own, overall, (own - overall) / Math.sqrt(overall * (1 - overall)));
        }
        return traits;
    }

    private static void keepIfStrong(Trait trait, List<Trait> strongest) {
        int rank = 0;
        while (rank < strongest.size() && Math.abs(strongest.get(rank).effect()) >= Math.abs(trait.effect())) {
            rank++;
        }
        if (Math.abs(trait.effect()) >= LEAST_EFFECT && Double.isFinite(trait.effect())) {
            strongest.add(rank, trait);
            if (strongest.size() > MOST_TRAITS) {
                strongest.remove(MOST_TRAITS);
            }
        }
    }
}

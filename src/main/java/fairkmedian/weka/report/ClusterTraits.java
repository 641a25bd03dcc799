package fairkmedian.weka.report;

import fairkmedian.problem.Weights;
import fairkmedian.support.run.Run;
import fairkmedian.weka.data.encoding.Encoding;
import fairkmedian.weka.data.features.Feature;
import java.util.ArrayList;
import java.util.List;

/** Finds the features in which each cluster differs most from all rows, in one pass per feature. */
public final class ClusterTraits {
    private static final int MOST_TRAITS = 3;

    /** In standard deviations: by convention, the least difference that counts even as small. */
    private static final double LEAST_EFFECT = 0.2;

    private ClusterTraits() {}

    /** Per cluster, its strongest traits first. The centers are points of the encoding. Empty without features. */
    public static List<List<Trait>> of(Encoding encoding, int[] centers, int[] clusterOfRow, Weights weights) {
        List<List<Trait>> traits = new ArrayList<>();
        if (encoding.features().isEmpty()) {
            return traits;
        }
        long[] sizes = new long[centers.length];
        for (int row = 0; row < clusterOfRow.length; row++) {
            sizes[clusterOfRow[row]] += weights.of(row);
        }
        for (int cluster = 0; cluster < centers.length; cluster++) {
            traits.add(new ArrayList<>());
        }
        for (int index = 0; index < encoding.features().size(); index++) {
            Run.checkpoint();
            Feature feature = encoding.features().get(index);
            double[] values = encoding.points().columns()[index];
            Trait[] candidates = feature.column().isCoded()
                    ? ofLabels(index, feature, values, centers, clusterOfRow, sizes, weights)
                    : ofNumbers(index, feature, values, clusterOfRow, sizes, weights);
            for (int cluster = 0; cluster < centers.length; cluster++) {
                keepIfStrong(candidates[cluster], traits.get(cluster));
            }
        }
        return traits;
    }

    private static Trait[] ofNumbers(
            int index, Feature feature, double[] values, int[] clusterOfRow, long[] sizes, Weights weights) {
        // Measured from the first value, so that large values with a small spread keep their precision.
        double origin = values[0];
        double[] sums = new double[sizes.length];
        double sum = 0;
        double squares = 0;
        for (int row = 0; row < clusterOfRow.length; row++) {
            double gap = values[row] - origin;
            double weighed = (double) weights.of(row) * gap;
            sums[clusterOfRow[row]] += weighed;
            sum += weighed;
            squares += weighed * gap;
        }
        double mean = sum / (double) weights.total();
        double deviation = Math.sqrt(squares / (double) weights.total() - mean * mean);
        Trait[] traits = new Trait[sizes.length];
        for (int cluster = 0; cluster < traits.length; cluster++) {
            double own = sums[cluster] / (double) sizes[cluster];
            traits[cluster] = new Trait(
                    index, feature.decode(origin + own), feature.decode(origin + mean), (own - mean) / deviation);
        }
        return traits;
    }

    /**
     * Only the center's label is followed: it is the one that draws rows to the cluster, and a model keeps it anyway.
     */
    private static Trait[] ofLabels(
            int index,
            Feature feature,
            double[] codes,
            int[] centers,
            int[] clusterOfRow,
            long[] sizes,
            Weights weights) {
        long[] totals = new long[feature.column().labels().size()];
        long[] matches = new long[centers.length];
        for (int row = 0; row < clusterOfRow.length; row++) {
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

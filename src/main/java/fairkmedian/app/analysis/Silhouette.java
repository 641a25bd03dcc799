package fairkmedian.app.analysis;

import fairkmedian.weka.fit.FittedModel;
import java.util.Arrays;
import java.util.SplittableRandom;
import weka.core.Instances;

/**
 * Rousseeuw's silhouette, from -1 to 1: how much nearer a row is, on average, to the rows of its own cluster than to
 * those of the next nearest. Every row counts once, whatever its weight.
 */
final class Silhouette {
    /** All pairs of these rows are measured. */
    private static final int SAMPLE_ROWS = 1000;

    /** Fixed, so that all fits of the same rows are judged on the same sample. */
    private static final long SAMPLE_SEED = 1;

    private Silhouette() {}

    /** Of a model that was just built on the rows. NaN for one cluster, or if the rows have no distances among them. */
    static double of(FittedModel model, Instances rows) {
        int[] sample = new SplittableRandom(SAMPLE_SEED)
                .ints(0, rows.size())
                .distinct()
                .limit(Math.min(SAMPLE_ROWS, rows.size()))
                .toArray();
        double[][] distances = model.distancesAmong(rows, sample);
        int[] clusters = model.trainingRows().clusters();
        return distances == null
                ? Double.NaN
                : mean(
                        distances,
                        Arrays.stream(sample).map(row -> clusters[row]).toArray(),
                        model.clusterCount());
    }

    /** A row that is alone in its cluster counts as 0. */
    static double mean(double[][] distances, int[] clusters, int clusterCount) {
        int[] sizes = new int[clusterCount];
        for (int cluster : clusters) {
            sizes[cluster]++;
        }
        if (sizes[clusters[0]] == clusters.length) {
            return Double.NaN;
        }
        double total = 0;
        for (int row = 0; row < clusters.length; row++) {
            double[] sums = new double[clusterCount];
            for (int other = 0; other < clusters.length; other++) {
                sums[clusters[other]] += other == row ? 0 : distances[row][other];
            }
            double next = Double.POSITIVE_INFINITY;
            for (int cluster = 0; cluster < clusterCount; cluster++) {
                if (cluster != clusters[row] && sizes[cluster] > 0) {
                    next = Math.min(next, sums[cluster] / sizes[cluster]);
                }
            }
            int companions = sizes[clusters[row]] - 1;
            double own = companions == 0 ? next : sums[clusters[row]] / companions;
            total += own == next ? 0 : (next - own) / Math.max(own, next);
        }
        return total / clusters.length;
    }
}

package fairkmedian.weka.fit;

import fairkmedian.support.run.Run;
import fairkmedian.weka.data.features.Feature;
import java.util.List;
import weka.core.Instance;
import weka.core.Instances;
import weka.core.Utils;

/**
 * A density with one component per fitted cluster, in which the features are independent. A number is normal. A label
 * is the center's with some probability, and otherwise any other alike, so that no further label need be kept.
 *
 * @param locations {@code [cluster][feature]}: the encoded mean, or the code of the center's label
 * @param spreads {@code [cluster][feature]}: the encoded standard deviation, or the probability of the center's label
 * @param labelCounts per feature, how many labels the training data had; 0 for a number
 */
public record MixtureDensity(double[] priors, double[][] locations, double[][] spreads, int[] labelCounts) {
    /** In a feature's own units, as in Weka's density-based clusterers. */
    private static final double LEAST_DEVIATION = 1e-6;

    private static final double LOG_ROOT_OF_TWO_PI = 0.5 * Math.log(2 * Math.PI);

    /** Fits the components to the rows that the model was just built on. */
    public static MixtureDensity of(FittedModel model, Instances rows) {
        List<Feature> features = model.assigner().features();
        double[][] centers = model.assigner().rule().prices().centers();
        int[] sizes = model.statistics().sizes();
        double[][] gaps = new double[centers.length][features.size()];
        double[][] squares = new double[centers.length][features.size()];
        int[] clusters = model.trainingRows().clusters();
        for (int row = 0; row < clusters.length; row++) {
            Run.checkpoint();
            double[] point = model.encode(rows.get(row));
            for (int feature = 0; feature < features.size(); feature++) {
                double gap = point[feature] - centers[clusters[row]][feature];
                gaps[clusters[row]][feature] +=
                        features.get(feature).column().isCoded() ? Math.abs(Math.signum(gap)) : gap;
                squares[clusters[row]][feature] += gap * gap;
            }
        }
        MixtureDensity density =
                new MixtureDensity(new double[centers.length], gaps, squares, labelCounts(model.centers()));
        for (int cluster = 0; cluster < centers.length; cluster++) {
            density.priors[cluster] = (double) sizes[cluster] / clusters.length;
            density.finishSums(cluster, sizes[cluster], centers[cluster], features);
        }
        return density;
    }

    private static int[] labelCounts(Instances centers) {
        int[] counts = new int[centers.numAttributes()];
        for (int feature = 0; feature < counts.length; feature++) {
            counts[feature] = centers.attribute(feature).numValues();
        }
        return counts;
    }

    /** Turns a cluster's sums of gaps from its center, and of their squares, into its locations and spreads. */
    private void finishSums(int cluster, int size, double[] center, List<Feature> features) {
        for (int feature = 0; feature < features.size(); feature++) {
            double gaps = locations[cluster][feature];
            if (labelCounts[feature] > 0) {
                // Laplace's rule, so that no label is impossible.
                spreads[cluster][feature] = (size - gaps + 1) / (size + Math.max(2, labelCounts[feature]));
                locations[cluster][feature] = center[feature];
            } else {
                double variance = Math.max(0, spreads[cluster][feature] / size - (gaps / size) * (gaps / size));
                spreads[cluster][feature] = Math.max(
                        Math.sqrt(variance),
                        LEAST_DEVIATION / features.get(feature).width());
                locations[cluster][feature] = center[feature] + gaps / size;
            }
        }
    }

    /** The logarithm of the density at a row, in the data's own units. */
    public double logDensity(FittedModel model, Instance row) {
        double[] point = model.encode(row);
        List<Feature> features = model.assigner().features();
        double[] logs = new double[priors.length];
        for (int cluster = 0; cluster < logs.length; cluster++) {
            logs[cluster] = Math.log(priors[cluster]);
            for (int feature = 0; feature < features.size(); feature++) {
                logs[cluster] += logFactor(
                        cluster, feature, point[feature], features.get(feature).width());
            }
        }
        double largest = logs[Utils.maxIndex(logs)];
        double sum = 0;
        for (double log : logs) {
            sum += Math.exp(log - largest);
        }
        return largest + Math.log(sum);
    }

    private double logFactor(int cluster, int feature, double value, double width) {
        double spread = spreads[cluster][feature];
        if (labelCounts[feature] > 0) {
            return Math.log(
                    value == locations[cluster][feature]
                            ? spread
                            : (1 - spread) / Math.max(1, labelCounts[feature] - 1));
        }
        double deviations = (value - locations[cluster][feature]) / spread;
        return -0.5 * deviations * deviations - Math.log(spread * width) - LOG_ROOT_OF_TWO_PI;
    }
}

package weka.clusterers;

import fairkmedian.app.cli.ClustererCommand;
import fairkmedian.weka.fit.FittedModel;
import fairkmedian.weka.fit.MixtureDensity;
import fairkmedian.weka.fit.OneRowAnswers;
import fairkmedian.weka.saved.SavedForm;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.util.Arrays;
import org.jspecify.annotations.NullMarked;
import org.jspecify.annotations.Nullable;
import weka.core.Instance;
import weka.core.Instances;

/**
 * Fair k-median for the places where Weka demands a density: the Experimenter, {@code ClusterMembership} and
 * cross-validation. The clusters, options and measures are those of {@link FairKMedianClusterer}.
 *
 * <p>The density is a mixture with one component per cluster. It scores rows but never assigns them: all of a row's
 * density is counted to its fair cluster, so the most probable cluster is the fair one.
 */
@NullMarked
public final class DensityBasedFairKMedian extends FairKMedianClusterer implements DensityBasedClusterer {
    private static final long serialVersionUID = 1L;

    private transient @Nullable MixtureDensity density;

    @Override
    public String globalInfo() {
        return "Fair k-median with a density, for the Experimenter and ClusterMembership.\n\nThe clusters are those of"
                + " FairKMedianClusterer. The density only scores rows, and never moves one.\n\n" + super.globalInfo();
    }

    @Override
    void complete(FittedModel fitted, Instances rows) {
        density = MixtureDensity.of(fitted, rows);
    }

    @Override
    public double[] clusterPriors() {
        return density().priors().clone();
    }

    @Override
    public double logDensityForInstance(Instance row) {
        return density().logDensity(fitted(), row);
    }

    /** The row's log density for its fair cluster, and negative infinity for the others. */
    @Override
    public double[] logJointDensitiesForInstance(Instance row) {
        return onlyAt(fitted().cluster(row, OneRowAnswers.Question.JOINT_DENSITIES), logDensityForInstance(row));
    }

    @Override
    public double[] logDensityPerClusterForInstance(Instance row) {
        int cluster = fitted().cluster(row, OneRowAnswers.Question.CLUSTER_DENSITIES);
        return onlyAt(cluster, logDensityForInstance(row) - Math.log(clusterPriors()[cluster]));
    }

    /** Weka's evaluation skips the log likelihood of a batch, so it gets batches only if they must be fair. */
    @Override
    public boolean implementsMoreEfficientBatchPrediction() {
        return getFairBatches();
    }

    private double[] onlyAt(int cluster, double logDensity) {
        double[] logs = new double[numberOfClusters()];
        Arrays.fill(logs, Double.NEGATIVE_INFINITY);
        logs[cluster] = logDensity;
        return logs;
    }

    private MixtureDensity density() {
        if (density == null) {
            throw new IllegalStateException("No model has been built yet. Call buildClusterer first.");
        }
        return density;
    }

    private void writeObject(ObjectOutputStream out) throws IOException {
        out.defaultWriteObject();
        SavedForm.writeDensity(density, out);
    }

    private void readObject(ObjectInputStream in) throws IOException, ClassNotFoundException {
        in.defaultReadObject();
        density = SavedForm.readDensity(in);
    }

    public static void main(String[] options) {
        ClustererCommand.main(new DensityBasedFairKMedian(), options);
    }
}

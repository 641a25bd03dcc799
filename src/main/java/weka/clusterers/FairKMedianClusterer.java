package weka.clusterers;

import fairkmedian.api.FairClustering;
import fairkmedian.api.ProgressListener;
import fairkmedian.app.cli.ClustererCommand;
import fairkmedian.options.Options;
import fairkmedian.support.message.Message;
import fairkmedian.weka.data.columns.FilterTraces;
import fairkmedian.weka.fit.FittedModel;
import fairkmedian.weka.fit.Measures;
import fairkmedian.weka.fit.OneRowAnswers;
import fairkmedian.weka.fit.Pipeline;
import fairkmedian.weka.fit.WekaLog;
import fairkmedian.weka.saved.SavedForm;
import fairkmedian.weka.saved.SavedState;
import java.io.File;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.util.Collections;
import java.util.Enumeration;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.NullMarked;
import org.jspecify.annotations.Nullable;
import weka.core.AdditionalMeasureProducer;
import weka.core.BatchPredictor;
import weka.core.Capabilities;
import weka.core.Capabilities.Capability;
import weka.core.Instance;
import weka.core.Instances;
import weka.core.TechnicalInformation;
import weka.core.TechnicalInformation.Field;
import weka.core.TechnicalInformationHandler;
import weka.core.WeightedInstancesHandler;
import weka.gui.ProgrammaticProperty;

/**
 * Fair k-median clustering: at most k centers, and an assignment in which every protected group's share of every
 * cluster lies within its bounds, at the least sum of distances found.
 *
 * <p>{@link #buildClusterer} refuses bad options and data with an {@link IllegalArgumentException} that is worded for
 * the user. A fitted clusterer may be queried from several threads. Its only intended subclass is this package's own.
 */
@NullMarked
public class FairKMedianClusterer extends FairRuleProperties
        implements BatchPredictor, AdditionalMeasureProducer, TechnicalInformationHandler, WeightedInstancesHandler {
    /** Weka's form of a batch's answer takes k numbers for each of k clusters, so beyond this rows are asked singly. */
    private static final int MOST_CLUSTERS_IN_A_BATCH = 1000;

    /** Never changes: the saved form carries its own format number. */
    private static final long serialVersionUID = 1L;

    private transient volatile @Nullable FittedModel model;
    private transient @Nullable ProgressListener listener;

    public String globalInfo() {
        return "Fair k-median clustering, with no violation of the bounds.\n\n"
                + "Clusters rows around at most k centers so that each protected group's share of every cluster lies"
                + " within given bounds, exactly, at the lowest sum of distances found. A row therefore does not always"
                + " go to its nearest center.\n\nThe methods hst and qptas are from:\n\n" + getTechnicalInformation();
    }

    @Override
    public TechnicalInformation getTechnicalInformation() {
        TechnicalInformation paper = new TechnicalInformation(TechnicalInformation.Type.MISC);
        paper.setValue(Field.AUTHOR, "Di Wu and Qilong Feng and Jianxin Wang");
        paper.setValue(Field.TITLE, "New Approximation Algorithms for Fair k-median Problem");
        paper.setValue(Field.YEAR, "2022");
        paper.setValue(Field.NOTE, "arXiv:2202.06259");
        return paper;
    }

    @Override
    public Capabilities getCapabilities() {
        Capabilities capabilities = new Capabilities(this);
        capabilities.disableAll();
        capabilities.enableAllAttributes();
        capabilities.enable(Capability.MISSING_VALUES);
        capabilities.enable(Capability.NO_CLASS);
        return capabilities;
    }

    /** Fits a model. If that fails, or the thread is interrupted, the clusterer is left with no model at all. */
    @Override
    public void buildClusterer(Instances rows) throws InterruptedException {
        build(rows, null);
    }

    /** Fits a model whose centers are chosen from the given facilities, in place of a facilities file. */
    public void buildClusterer(Instances rows, Instances facilities) throws InterruptedException {
        build(rows, facilities);
    }

    private void build(Instances rows, @Nullable Instances facilities) throws InterruptedException {
        model = null;
        try {
            FittedModel fitted = new Pipeline(expandedSettings(), listener).fit(rows, facilities);
            FilterTraces.warnIfFilled(rows, fitted.summary().notes());
            complete(fitted, rows);
            model = fitted;
            for (Message alert : fitted.summary().notes().alerts()) {
                WekaLog.warn(alert);
            }
        } catch (CancellationException e) {
            throw new InterruptedException("The build was stopped.");
        }
    }

    /** Lets the subclass fit its own part, before the model is in use. */
    void complete(FittedModel fitted, Instances rows) {}

    @Override
    public void reportProgressTo(@Nullable ProgressListener progressListener) {
        listener = progressListener;
    }

    @Override
    public void setDistances(@Nullable File value) {

        super.setDistances(value);
        FittedModel fitted = model;
        if (fitted != null && fitted.usesTable() && !getDistances().getPath().isEmpty()) {
            model = fitted.withDistances(new File(expandedSettings().get(Options.DISTANCES)), getDistanceColumns());
        }
    }

    @Override
    public FairClustering clustering() {
        return fitted();
    }

    FittedModel fitted() {
        FittedModel fitted = model;
        if (fitted == null) {
            throw new IllegalStateException("No model has been built yet. Call buildClusterer first.");
        }
        return fitted;
    }

    @Override
    public int numberOfClusters() {
        return fitted().clusterCount();
    }

    /** The cluster by the prices. Copies of a training row that was split between clusters go to those in turn. */
    @Override
    public int clusterInstance(Instance row) {
        return fitted().cluster(row, OneRowAnswers.Question.CLUSTER);
    }

    @Override
    public double[] distributionForInstance(Instance row) {
        return fitted().distribution(row);
    }

    /** Assigns a batch, with no violation if fairBatches is set. Rows of a very large result may share arrays. */
    @Override
    public double[][] distributionsForInstances(Instances batch) {
        FittedModel fitted = fitted();
        int[] clusters = getFairBatches() ? fitted.assignFairly(batch) : fitted.assign(batch);
        // Weka's evaluation prints only the sizes, and has no room for more.
        fitted.tellOfNewRows(batch, clusters);
        return fitted.distributions(clusters);
    }

    /** False if a string attribute is read: Weka keeps only the last string of a batch from a file. */
    @Override
    public boolean implementsMoreEfficientBatchPrediction() {
        FittedModel fitted = model;
        return getFairBatches()
                || fitted == null
                || (!fitted.readsStrings() && fitted.clusterCount() <= MOST_CLUSTERS_IN_A_BATCH);
    }

    /** As many rows as possible: a batch is fair only as a whole. */
    @Override
    @ProgrammaticProperty
    public String getBatchSize() {
        return Integer.toString(Integer.MAX_VALUE);
    }

    /** Has no effect: a batch is whatever one call is given. */
    @Override
    public void setBatchSize(String size) {}

    @Override
    public Enumeration<String> enumerateMeasures() {
        return Collections.enumeration(Measures.NAMES);
    }

    @Override
    public double getMeasure(String name) {
        return Measures.of(fitted(), name);
    }

    /** The report. */
    @Override
    public String toString() {
        FittedModel fitted = model;
        return fitted == null ? "FairKMedianClusterer: No model built yet." : fitted.report(getFullReport());
    }

    private void writeObject(ObjectOutputStream out) throws IOException {
        out.defaultWriteObject();
        SavedForm.write(new SavedState(settings(), model), out);
    }

    private void readObject(ObjectInputStream in) throws IOException, ClassNotFoundException {
        in.defaultReadObject();
        SavedState saved = SavedForm.read(in);
        restore(saved.settings());
        model = saved.model();
    }

    /** What {@code weka.Run} calls. */
    @Override
    public void run(Object toRun, String[] options) {
        ClustererCommand.main((Clusterer) toRun, options);
    }

    public static void main(String[] options) {
        ClustererCommand.main(new FairKMedianClusterer(), options);
    }
}

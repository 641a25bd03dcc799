package weka.clusterers;

import fairkmedian.api.FairClusterer;
import fairkmedian.api.FairClustering;
import fairkmedian.api.ProgressListener;
import fairkmedian.app.cli.ClustererCommand;
import fairkmedian.weka.fit.FittedModel;
import fairkmedian.weka.fit.Measures;
import fairkmedian.weka.fit.Pipeline;
import fairkmedian.weka.options.OptionScanner;
import fairkmedian.weka.options.Options;
import fairkmedian.weka.options.Settings;
import fairkmedian.weka.saved.SavedForm;
import fairkmedian.weka.saved.SavedState;
import java.io.File;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.util.Arrays;
import java.util.Collections;
import java.util.Enumeration;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.NullMarked;
import org.jspecify.annotations.Nullable;
import weka.core.AdditionalMeasureProducer;
import weka.core.BatchPredictor;
import weka.core.Capabilities;
import weka.core.Capabilities.Capability;
import weka.core.DistanceFunction;
import weka.core.Instance;
import weka.core.Instances;
import weka.core.Option;
import weka.core.SelectedTag;
import weka.core.Tag;
import weka.core.TechnicalInformation;
import weka.core.TechnicalInformation.Field;
import weka.core.TechnicalInformationHandler;
import weka.gui.ProgrammaticProperty;

/**
 * Fair k-median clustering: at most k centers, and an assignment in which every protected group's share of every
 * cluster lies within its bounds, at the least sum of distances found.
 *
 * <p>The setters take any value, since the Explorer calls them after every keystroke. {@link #setOptions} and {@link
 * #buildClusterer} refuse bad options and data with an {@link IllegalArgumentException} that is worded for the user. A
 * fitted clusterer may be queried from several threads.
 */
@NullMarked
public final class FairKMedianClusterer extends RandomizableClusterer
        implements FairClusterer,
                NumberOfClustersRequestable,
                BatchPredictor,
                AdditionalMeasureProducer,
                TechnicalInformationHandler {
    /** The choices of {@link #setMethod}. */
    @SuppressWarnings("MutablePublicArray") // The form in which Weka's schemes offer their choices.
    public static final Tag[] TAGS_METHOD = {
        new Tag(0, "search", "search"), new Tag(1, "hst", "hst"), new Tag(2, "qptas", "qptas")
    };

    /** Never changes: the saved form carries its own format number. */
    private static final long serialVersionUID = 1L;

    private transient Settings settings = new Settings();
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
            model = new Pipeline(settings(), listener).fit(rows, facilities);
        } catch (CancellationException e) {
            throw new InterruptedException("The build was stopped.");
        }
    }

    /** A copy of the options as they stand. */
    Settings settings() {
        Settings copy = settings.copy();
        copy.seed = getSeed();
        return copy;
    }

    @Override
    public void reportProgressTo(@Nullable ProgressListener progressListener) {
        listener = progressListener;
    }

    @Override
    public FairClustering clustering() {
        return fitted();
    }

    private FittedModel fitted() {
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
        return fitted().cluster(row);
    }

    @Override
    public double[] distributionForInstance(Instance row) {
        return fitted().distribution(row);
    }

    /** Assigns a batch, with no violation if fairBatches is set. Rows of a very large result may share arrays. */
    @Override
    public double[][] distributionsForInstances(Instances batch) {
        FittedModel fitted = fitted();
        return fitted.distributions(settings.fairBatches ? fitted.assignFairly(batch) : fitted.assign(batch));
    }

    /** False if a string attribute is protected: Weka keeps only the last string of a batch from a file. */
    @Override
    public boolean implementsMoreEfficientBatchPrediction() {
        FittedModel fitted = model;
        return settings.fairBatches || fitted == null || !fitted.protectsStrings();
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
        return fitted == null ? "FairKMedianClusterer: No model built yet." : fitted.toString();
    }

    @Override
    public Enumeration<Option> listOptions() {
        return Collections.enumeration(Options.list());
    }

    /** Sets every option, to its default if it is not given. If one is refused, nothing changes. */
    @Override
    public void setOptions(String[] options) {
        OptionScanner given = new OptionScanner(options, Options.list());

        settings = Options.read(given);
        setSeed(settings.seed);
        setDebug(given.has("-output-debug-info"));
        setDoNotCheckCapabilities(given.has("-do-not-check-capabilities"));
        Arrays.fill(options, "");
    }

    @Override
    public String[] getOptions() {
        List<String> options = Options.write(settings);
        Collections.addAll(options, super.getOptions());
        return options.toArray(new String[0]);
    }

    public int getNumClusters() {
        return settings.k;
    }

    @Override
    public void setNumClusters(int value) {
        settings.k = value;
    }

    public String numClustersTipText() {
        return Options.CLUSTERS;
    }

    public String getProtectedAttributes() {
        return settings.protectedAttributes;
    }

    public void setProtectedAttributes(String value) {
        settings.protectedAttributes = value;
    }

    public String protectedAttributesTipText() {
        return Options.PROTECTED;
    }

    public double getDelta() {
        return settings.delta;
    }

    public void setDelta(double value) {
        settings.delta = value;
    }

    public String deltaTipText() {
        return Options.DELTA;
    }

    public String getAlpha() {
        return settings.alpha;
    }

    public void setAlpha(String value) {
        settings.alpha = value;
    }

    public String alphaTipText() {
        return Options.ALPHA;
    }

    public String getBeta() {
        return settings.beta;
    }

    public void setBeta(String value) {
        settings.beta = value;
    }

    public String betaTipText() {
        return Options.BETA;
    }

    public SelectedTag getMethod() {
        return new SelectedTag(Settings.METHODS.indexOf(settings.method), TAGS_METHOD);
    }

    public void setMethod(SelectedTag value) {
        settings.method = Settings.METHODS.get(value.getSelectedTag().getID());
    }

    public String methodTipText() {
        return Options.METHOD;
    }

    public boolean getRefine() {
        return settings.refine;
    }

    public void setRefine(boolean value) {
        settings.refine = value;
    }

    public String refineTipText() {
        return Options.REFINE;
    }

    public double getEpsilon() {
        return settings.epsilon;
    }

    public void setEpsilon(double value) {
        settings.epsilon = value;
    }

    public String epsilonTipText() {
        return Options.EPSILON;
    }

    public int getTrees() {
        return settings.trees;
    }

    public void setTrees(int value) {
        settings.trees = value;
    }

    public String treesTipText() {
        return Options.TREES;
    }

    public double getEffort() {
        return settings.effort;
    }

    public void setEffort(double value) {
        settings.effort = value;
    }

    public String effortTipText() {
        return Options.EFFORT;
    }

    public DistanceFunction getDistanceFunction() {
        return settings.distance;
    }

    public void setDistanceFunction(DistanceFunction value) {
        settings.distance = value;
    }

    public String distanceFunctionTipText() {
        return Options.DISTANCE;
    }

    public File getFacilities() {
        return new File(settings.facilities);
    }

    /** A folder, an empty path or null means that the rows are the facilities. */
    public void setFacilities(@Nullable File value) {
        settings.facilities = value == null || value.isDirectory() ? "" : value.getPath();
    }

    public String facilitiesTipText() {
        return Options.FACILITIES;
    }

    public boolean getCertify() {
        return settings.certify;
    }

    public void setCertify(boolean value) {
        settings.certify = value;
    }

    public String certifyTipText() {
        return Options.CERTIFY;
    }

    @Override
    public boolean getFairBatches() {
        return settings.fairBatches;
    }

    @Override
    public void setFairBatches(boolean value) {
        settings.fairBatches = value;
    }

    public String fairBatchesTipText() {
        return Options.FAIR_BATCHES;
    }

    public int getNumExecutionSlots() {
        return settings.slots;
    }

    public void setNumExecutionSlots(int value) {
        settings.slots = value;
    }

    public String numExecutionSlotsTipText() {
        return Options.SLOTS;
    }

    private void writeObject(ObjectOutputStream out) throws IOException {
        out.defaultWriteObject();
        SavedForm.write(new SavedState(settings, model), out);
    }

    private void readObject(ObjectInputStream in) throws IOException, ClassNotFoundException {
        in.defaultReadObject();
        SavedState saved = SavedForm.read(in);
        settings = saved.settings();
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

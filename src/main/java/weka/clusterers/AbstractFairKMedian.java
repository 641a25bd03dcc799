package weka.clusterers;

import fairkmedian.api.FairClusterer;
import fairkmedian.weka.data.Scale;
import fairkmedian.weka.options.OptionScanner;
import fairkmedian.weka.options.Options;
import fairkmedian.weka.options.Settings;
import fairkmedian.weka.options.Variables;
import java.io.File;
import java.util.Arrays;
import java.util.Collections;
import java.util.Enumeration;
import java.util.List;
import org.jspecify.annotations.NullMarked;
import org.jspecify.annotations.Nullable;
import weka.core.DistanceFunction;
import weka.core.Environment;
import weka.core.EnvironmentHandler;
import weka.core.Option;
import weka.core.SelectedTag;
import weka.core.Tag;

/**
 * The options of {@link FairKMedianClusterer}, on the command line and as bean properties.
 *
 * <p>The setters take any value, since the Explorer calls them after every keystroke. {@link #setOptions} and the build
 * refuse a bad one with an {@link IllegalArgumentException} that is worded for the user.
 */
@NullMarked
public abstract class AbstractFairKMedian extends RandomizableClusterer
        implements FairClusterer, NumberOfClustersRequestable, EnvironmentHandler {
    /** The choices of {@link #setMethod}. */
    @SuppressWarnings("MutablePublicArray") // The form in which Weka's schemes offer their choices.
    public static final Tag[] TAGS_METHOD = {
        new Tag(0, "search", "search"), new Tag(1, "hst", "hst"), new Tag(2, "qptas", "qptas")
    };

    /** The choices of {@link #setScale}. */
    @SuppressWarnings("MutablePublicArray")
    public static final Tag[] TAGS_SCALE = {
        new Tag(0, "range", "range"),
        new Tag(1, "standard", "standard"),
        new Tag(2, "robust", "robust"),
        new Tag(3, "none", "none")
    };

    /** This class adds nothing to a saved model. The subclass writes the settings. */
    private static final long serialVersionUID = 1L;

    private transient Settings settings = new Settings();
    private transient @Nullable Environment environment;

    AbstractFairKMedian() {}

    /** A copy of the options as they stand. */
    Settings settings() {
        Settings copy = settings.copy();
        copy.seed = getSeed();
        return copy;
    }

    void restore(Settings saved) {
        settings = saved;
    }

    /** The options, with variables such as <code>${WEKA_HOME}</code> in the file names replaced. */
    Settings expandedSettings() {
        Settings expanded = settings();
        expanded.facilities = Variables.expand("-facilities", expanded.facilities, environment);
        return expanded;
    }

    /** The Knowledge Flow hands over its variables here. Otherwise the system's are used. */
    @Override
    public void setEnvironment(Environment value) {
        environment = value;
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

    public int getMinGroup() {
        return settings.minGroup;
    }

    public void setMinGroup(int value) {
        settings.minGroup = value;
    }

    public String minGroupTipText() {
        return Options.MIN_GROUP;
    }

    public String getBands() {
        return settings.bands;
    }

    public void setBands(String value) {
        settings.bands = value;
    }

    public String bandsTipText() {
        return Options.BANDS;
    }

    public String getFeatures() {
        return settings.features;
    }

    public void setFeatures(String value) {
        settings.features = value;
    }

    public String featuresTipText() {
        return Options.FEATURES;
    }

    public String getIgnoredColumns() {
        return settings.ignore;
    }

    public void setIgnoredColumns(String value) {
        settings.ignore = value;
    }

    public String ignoredColumnsTipText() {
        return Options.IGNORE;
    }

    public String getIdColumn() {
        return settings.id;
    }

    public void setIdColumn(String value) {
        settings.id = value;
    }

    public String idColumnTipText() {
        return Options.ID;
    }

    public SelectedTag getScale() {
        return new SelectedTag(settings.scale.word(), TAGS_SCALE);
    }

    public void setScale(SelectedTag value) {
        settings.scale = Scale.parse(value.getSelectedTag().getReadable());
    }

    public String scaleTipText() {
        return Options.SCALE;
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

    public boolean getFullReport() {
        return settings.fullReport;
    }

    @Override
    public void setFullReport(boolean value) {
        settings.fullReport = value;
    }

    public String fullReportTipText() {
        return Options.FULL_REPORT;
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
}

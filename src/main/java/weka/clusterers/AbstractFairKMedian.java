package weka.clusterers;

import fairkmedian.api.FairClusterer;
import fairkmedian.options.ClustererOptions;
import fairkmedian.options.Option;
import fairkmedian.options.Options;
import fairkmedian.options.Settings;
import fairkmedian.options.Variables;
import java.io.File;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Enumeration;
import java.util.List;
import org.jspecify.annotations.NullMarked;
import org.jspecify.annotations.Nullable;
import weka.core.DistanceFunction;
import weka.core.Environment;
import weka.core.EnvironmentHandler;
import weka.core.OptionMetadata;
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
    public static final Tag[] TAGS_METHOD = tagsOf(Options.METHOD);

    /** The choices of {@link #setScale}. */
    @SuppressWarnings("MutablePublicArray")
    public static final Tag[] TAGS_SCALE = tagsOf(Options.SCALE);

    /** The choices of the property {@code objective}. */
    @SuppressWarnings("MutablePublicArray") // The form in which Weka's schemes offer their choices.
    public static final Tag[] TAGS_OBJECTIVE = tagsOf(Options.OBJECTIVE);

    /** This class adds nothing to a saved model. The subclass writes the settings. */
    private static final long serialVersionUID = 1L;

    transient Settings settings = new Settings();
    private transient @Nullable Environment environment;

    AbstractFairKMedian() {}

    static Tag[] tagsOf(Option<String> option) {
        Tag[] tags = new Tag[option.choices().size()];
        for (int id = 0; id < tags.length; id++) {
            tags[id] = new Tag(id, option.choices().get(id), option.choices().get(id));
        }
        return tags;
    }

    void setFile(Option<String> option, @Nullable File value) {
        settings.set(option, value == null || value.isDirectory() ? "" : value.getPath());
    }

    /** A copy of the options as they stand, with those that Weka's superclasses hold. */
    Settings settings() {
        Settings all = settings.with(Options.SEED, getSeed());
        all.set(Options.DEBUG, getDebug());
        all.set(Options.NO_CAPABILITIES, getDoNotCheckCapabilities());
        return all;
    }

    void restore(Settings saved) {
        settings = saved;
    }

    /** The options, with variables such as <code>${WEKA_HOME}</code> in the file names replaced. */
    Settings expandedSettings() {
        return Variables.expandFiles(settings(), environment);
    }

    /** The Knowledge Flow hands over its variables here. Otherwise the system's are used. */
    @Override
    public void setEnvironment(Environment value) {
        environment = value;
    }

    @Override
    public Enumeration<weka.core.Option> listOptions() {
        List<weka.core.Option> listed = new ArrayList<>();
        for (Option<?> option : Options.all()) {
            listed.add(option.forWeka());
        }
        return Collections.enumeration(listed);
    }

    /** Sets every option, to its default if it is not given. If one is refused, nothing changes. */
    @Override
    public void setOptions(String[] options) {
        settings = ClustererOptions.parse(List.of(options));
        setSeed(settings.get(Options.SEED));
        setDebug(settings.get(Options.DEBUG));
        setDoNotCheckCapabilities(settings.get(Options.NO_CAPABILITIES));
        Arrays.fill(options, "");
    }

    @Override
    public String[] getOptions() {
        return ClustererOptions.write(settings()).toArray(new String[0]);
    }

    @OptionMetadata(displayName = "numClusters", description = Options.K_HELP, displayOrder = 1)
    public int getNumClusters() {
        return settings.get(Options.K);
    }

    @Override
    public void setNumClusters(int value) {
        settings.set(Options.K, value);
    }

    public String numClustersTipText() {
        return Options.K.help();
    }

    @OptionMetadata(displayName = "protectedAttributes", description = Options.PROTECTED_HELP, displayOrder = 2)
    public String getProtectedAttributes() {
        return settings.get(Options.PROTECTED);
    }

    public void setProtectedAttributes(String value) {
        settings.set(Options.PROTECTED, value);
    }

    public String protectedAttributesTipText() {
        return Options.PROTECTED.help();
    }

    @OptionMetadata(displayName = "delta", description = Options.DELTA_HELP, displayOrder = 3)
    public double getDelta() {
        return settings.get(Options.DELTA);
    }

    public void setDelta(double value) {
        settings.set(Options.DELTA, value);
    }

    public String deltaTipText() {
        return Options.DELTA.help();
    }

    public String getAlpha() {
        return settings.get(Options.ALPHA);
    }

    public void setAlpha(String value) {
        settings.set(Options.ALPHA, value);
    }

    public String alphaTipText() {
        return Options.ALPHA.help();
    }

    public String getBeta() {
        return settings.get(Options.BETA);
    }

    public void setBeta(String value) {
        settings.set(Options.BETA, value);
    }

    public String betaTipText() {
        return Options.BETA.help();
    }

    public int getMinGroup() {
        return settings.get(Options.MIN_GROUP);
    }

    public void setMinGroup(int value) {
        settings.set(Options.MIN_GROUP, value);
    }

    public String minGroupTipText() {
        return Options.MIN_GROUP.help();
    }

    public String getBands() {
        return settings.get(Options.BANDS);
    }

    public void setBands(String value) {
        settings.set(Options.BANDS, value);
    }

    public String bandsTipText() {
        return Options.BANDS.help();
    }

    public String getFeatures() {
        return settings.get(Options.FEATURES);
    }

    public void setFeatures(String value) {
        settings.set(Options.FEATURES, value);
    }

    public String featuresTipText() {
        return Options.FEATURES.help();
    }

    public String getIgnoredColumns() {
        return settings.get(Options.IGNORE);
    }

    public void setIgnoredColumns(String value) {
        settings.set(Options.IGNORE, value);
    }

    public String ignoredColumnsTipText() {
        return Options.IGNORE.help();
    }

    public String getIdColumn() {
        return settings.get(Options.ID);
    }

    public void setIdColumn(String value) {
        settings.set(Options.ID, value);
    }

    public String idColumnTipText() {
        return Options.ID.help();
    }

    public SelectedTag getScale() {
        return new SelectedTag(settings.get(Options.SCALE), TAGS_SCALE);
    }

    public void setScale(SelectedTag value) {
        settings.set(
                Options.SCALE,
                Options.SCALE.choices().get(value.getSelectedTag().getID()));
    }

    public String scaleTipText() {
        return Options.SCALE.help();
    }

    public SelectedTag getMethod() {
        return new SelectedTag(settings.get(Options.METHOD), TAGS_METHOD);
    }

    public void setMethod(SelectedTag value) {
        settings.set(
                Options.METHOD,
                Options.METHOD.choices().get(value.getSelectedTag().getID()));
    }

    public String methodTipText() {
        return Options.METHOD.help();
    }

    public boolean getRefine() {
        return settings.get(Options.REFINE);
    }

    public void setRefine(boolean value) {
        settings.set(Options.REFINE, value);
    }

    public String refineTipText() {
        return Options.REFINE.help();
    }

    public double getEpsilon() {
        return settings.get(Options.EPSILON);
    }

    public void setEpsilon(double value) {
        settings.set(Options.EPSILON, value);
    }

    public String epsilonTipText() {
        return Options.EPSILON.help();
    }

    public int getTrees() {
        return settings.get(Options.TREES);
    }

    public void setTrees(int value) {
        settings.set(Options.TREES, value);
    }

    public String treesTipText() {
        return Options.TREES.help();
    }

    public double getEffort() {
        return settings.get(Options.EFFORT);
    }

    public void setEffort(double value) {
        settings.set(Options.EFFORT, value);
    }

    public String effortTipText() {
        return Options.EFFORT.help();
    }

    public DistanceFunction getDistanceFunction() {
        return settings.get(Options.DISTANCE);
    }

    public void setDistanceFunction(DistanceFunction value) {
        settings.set(Options.DISTANCE, value);
    }

    public String distanceFunctionTipText() {
        return Options.DISTANCE.help();
    }

    public File getFacilities() {
        return new File(settings.get(Options.FACILITIES));
    }

    /** A folder, an empty path or null means that the rows are the facilities. */
    public void setFacilities(@Nullable File value) {
        setFile(Options.FACILITIES, value);
    }

    public String facilitiesTipText() {
        return Options.FACILITIES.help();
    }

    public double getMinSize() {
        return settings.get(Options.MIN_SIZE);
    }

    public void setMinSize(double value) {
        settings.set(Options.MIN_SIZE, value);
    }

    public String minSizeTipText() {
        return Options.MIN_SIZE.help();
    }

    public double getMaxSize() {
        return settings.get(Options.MAX_SIZE);
    }

    public void setMaxSize(double value) {
        settings.set(Options.MAX_SIZE, value);
    }

    public String maxSizeTipText() {
        return Options.MAX_SIZE.help();
    }

    public boolean getEqualSizes() {
        return settings.get(Options.EQUAL_SIZES);
    }

    public void setEqualSizes(boolean value) {
        settings.set(Options.EQUAL_SIZES, value);
    }

    public String equalSizesTipText() {
        return Options.EQUAL_SIZES.help();
    }

    public String getCapacity() {
        return settings.get(Options.CAPACITY);
    }

    public void setCapacity(String value) {
        settings.set(Options.CAPACITY, value);
    }

    public String capacityTipText() {
        return Options.CAPACITY.help();
    }

    public String getRequired() {
        return settings.get(Options.REQUIRED);
    }

    public void setRequired(String value) {
        settings.set(Options.REQUIRED, value);
    }

    public String requiredTipText() {
        return Options.REQUIRED.help();
    }

    public String getWeights() {
        return settings.get(Options.WEIGHTS);
    }

    public void setWeights(String value) {
        settings.set(Options.WEIGHTS, value);
    }

    public String weightsTipText() {
        return Options.WEIGHTS.help();
    }

    public String getGeo() {
        return settings.get(Options.GEO);
    }

    public void setGeo(String value) {
        settings.set(Options.GEO, value);
    }

    public String geoTipText() {
        return Options.GEO.help();
    }

    @Override
    public String getDistanceColumns() {
        return settings.get(Options.DISTANCE_COLUMNS);
    }

    @Override
    public void setDistanceColumns(String value) {
        settings.set(Options.DISTANCE_COLUMNS, value);
    }

    public String distanceColumnsTipText() {
        return Options.DISTANCE_COLUMNS.help();
    }

    public boolean getSkipUnknownIds() {
        return settings.get(Options.SKIP_UNKNOWN_IDS);
    }

    public void setSkipUnknownIds(boolean value) {
        settings.set(Options.SKIP_UNKNOWN_IDS, value);
    }

    public String skipUnknownIdsTipText() {
        return Options.SKIP_UNKNOWN_IDS.help();
    }

    @Override
    public File getDistances() {
        return new File(settings.get(Options.DISTANCES));
    }

    /** A folder, an empty path or null means that there is no table. */
    @Override
    public void setDistances(@Nullable File value) {
        setFile(Options.DISTANCES, value);
    }

    public String distancesTipText() {
        return Options.DISTANCES.help();
    }

    public boolean getCertify() {
        return settings.get(Options.CERTIFY);
    }

    public void setCertify(boolean value) {
        settings.set(Options.CERTIFY, value);
    }

    public String certifyTipText() {
        return Options.CERTIFY.help();
    }

    @Override
    public boolean getFairBatches() {
        return settings.get(Options.FAIR_BATCHES);
    }

    @Override
    public void setFairBatches(boolean value) {
        settings.set(Options.FAIR_BATCHES, value);
    }

    public String fairBatchesTipText() {
        return Options.FAIR_BATCHES.help();
    }

    public boolean getFullReport() {
        return settings.get(Options.FULL_REPORT);
    }

    @Override
    public void setFullReport(boolean value) {
        settings.set(Options.FULL_REPORT, value);
    }

    public String fullReportTipText() {
        return Options.FULL_REPORT.help();
    }

    public int getNumExecutionSlots() {
        return settings.get(Options.THREADS);
    }

    public void setNumExecutionSlots(int value) {
        settings.set(Options.THREADS, value);
    }

    public String numExecutionSlotsTipText() {
        return Options.THREADS.help();
    }
}

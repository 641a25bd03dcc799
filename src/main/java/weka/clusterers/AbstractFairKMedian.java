package weka.clusterers;

import fairkmedian.api.FairClusterer;
import fairkmedian.weka.data.features.Scale;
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
        expanded.distances = Variables.expand("-distances", expanded.distances, environment);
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

    @OptionMetadata(displayName = "numClusters", description = Options.CLUSTERS, displayOrder = 1)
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

    @OptionMetadata(displayName = "protectedAttributes", description = Options.PROTECTED, displayOrder = 2)
    public String getProtectedAttributes() {
        return settings.protectedAttributes;
    }

    public void setProtectedAttributes(String value) {
        settings.protectedAttributes = value;
    }

    public String protectedAttributesTipText() {
        return Options.PROTECTED;
    }

    @OptionMetadata(displayName = "delta", description = Options.DELTA, displayOrder = 3)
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

    @OptionMetadata(displayName = "minGroup", description = Options.MIN_GROUP, displayOrder = 5)
    public int getMinGroup() {
        return settings.minGroup;
    }

    public void setMinGroup(int value) {
        settings.minGroup = value;
    }

    public String minGroupTipText() {
        return Options.MIN_GROUP;
    }

    @OptionMetadata(displayName = "bands", description = Options.BANDS, displayOrder = 4)
    public String getBands() {
        return settings.bands;
    }

    public void setBands(String value) {
        settings.bands = value;
    }

    public String bandsTipText() {
        return Options.BANDS;
    }

    @OptionMetadata(displayName = "features", description = Options.FEATURES, displayOrder = 6)
    public String getFeatures() {
        return settings.features;
    }

    public void setFeatures(String value) {
        settings.features = value;
    }

    public String featuresTipText() {
        return Options.FEATURES;
    }

    @OptionMetadata(displayName = "ignoredColumns", description = Options.IGNORE, displayOrder = 7)
    public String getIgnoredColumns() {
        return settings.ignore;
    }

    public void setIgnoredColumns(String value) {
        settings.ignore = value;
    }

    public String ignoredColumnsTipText() {
        return Options.IGNORE;
    }

    @OptionMetadata(displayName = "idColumn", description = Options.ID, displayOrder = 8)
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

    @OptionMetadata(displayName = "facilities", description = Options.FACILITIES, displayOrder = 13)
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

    @OptionMetadata(displayName = "minSize", description = Options.MIN_SIZE, displayOrder = 9)
    public double getMinSize() {
        return settings.minSize;
    }

    public void setMinSize(double value) {
        settings.minSize = value;
    }

    public String minSizeTipText() {
        return Options.MIN_SIZE;
    }

    @OptionMetadata(displayName = "maxSize", description = Options.MAX_SIZE, displayOrder = 10)
    public double getMaxSize() {
        return settings.maxSize;
    }

    public void setMaxSize(double value) {
        settings.maxSize = value;
    }

    public String maxSizeTipText() {
        return Options.MAX_SIZE;
    }

    @OptionMetadata(displayName = "equalSizes", description = Options.EQUAL_SIZES, displayOrder = 11)
    public boolean getEqualSizes() {
        return settings.equalSizes;
    }

    public void setEqualSizes(boolean value) {
        settings.equalSizes = value;
    }

    public String equalSizesTipText() {
        return Options.EQUAL_SIZES;
    }

    @OptionMetadata(displayName = "capacity", description = Options.CAPACITY, displayOrder = 14)
    public String getCapacity() {
        return settings.capacity;
    }

    public void setCapacity(String value) {
        settings.capacity = value;
    }

    public String capacityTipText() {
        return Options.CAPACITY;
    }

    @OptionMetadata(displayName = "required", description = Options.REQUIRED, displayOrder = 15)
    public String getRequired() {
        return settings.required;
    }

    public void setRequired(String value) {
        settings.required = value;
    }

    public String requiredTipText() {
        return Options.REQUIRED;
    }

    @OptionMetadata(displayName = "weights", description = Options.WEIGHTS, displayOrder = 12)
    public String getWeights() {
        return settings.weights;
    }

    public void setWeights(String value) {
        settings.weights = value;
    }

    public String weightsTipText() {
        return Options.WEIGHTS;
    }

    @OptionMetadata(displayName = "geo", description = Options.GEO, displayOrder = 16)
    public String getGeo() {
        return settings.geo;
    }

    public void setGeo(String value) {
        settings.geo = value;
    }

    public String geoTipText() {
        return Options.GEO;
    }

    @OptionMetadata(displayName = "distanceColumns", description = Options.DISTANCE_COLUMNS, displayOrder = 18)
    @Override
    public String getDistanceColumns() {
        return settings.distanceColumns;
    }

    @Override
    public void setDistanceColumns(String value) {
        settings.distanceColumns = value;
    }

    public String distanceColumnsTipText() {
        return Options.DISTANCE_COLUMNS;
    }

    @OptionMetadata(displayName = "skipUnknownIds", description = Options.SKIP_UNKNOWN_IDS, displayOrder = 19)
    public boolean getSkipUnknownIds() {
        return settings.skipUnknownIds;
    }

    public void setSkipUnknownIds(boolean value) {
        settings.skipUnknownIds = value;
    }

    public String skipUnknownIdsTipText() {
        return Options.SKIP_UNKNOWN_IDS;
    }

    @Override
    @OptionMetadata(displayName = "distances", description = Options.DISTANCES, displayOrder = 17)
    public File getDistances() {
        return new File(settings.distances);
    }

    /** A folder, an empty path or null means that there is no table. */
    @Override
    public void setDistances(@Nullable File value) {
        settings.distances = value == null || value.isDirectory() ? "" : value.getPath();
    }

    public String distancesTipText() {
        return Options.DISTANCES;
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

package weka.clusterers;

import fairkmedian.api.FairnessStatistics;
import fairkmedian.app.analysis.AuditResult;
import fairkmedian.app.analysis.AuditStandard;
import fairkmedian.app.analysis.AuditedClusterer;
import fairkmedian.app.chart.SharesFigure;
import fairkmedian.app.cli.AuditCommand;
import fairkmedian.files.DataFiles;
import fairkmedian.files.output.OutputFiles;
import fairkmedian.files.rows.Alignment;
import fairkmedian.files.rows.Alignment.NewLabels;
import fairkmedian.support.message.NoteSink;
import fairkmedian.weka.data.features.Scale;
import fairkmedian.weka.options.Settings;
import java.io.File;
import org.jspecify.annotations.NullMarked;
import org.jspecify.annotations.Nullable;
import weka.core.CommandlineRunnable;
import weka.core.DistanceFunction;
import weka.core.EuclideanDistance;
import weka.core.Instances;
import weka.core.SelectedTag;

/**
 * Weka's cluster evaluation, with fairness statistics for any clusterer.
 *
 * <p>Set the clusterer and the bounds, call {@link #buildClusterer} unless the clusterer is built, and then {@link
 * #evaluateClusterer(Instances)}. The bounds and the scaling of the distance come from the training data if it is
 * known, and otherwise from the evaluated rows. The options mean what they mean on {@link FairKMedianClusterer}, and
 * bad ones are refused with an {@link IllegalArgumentException} that is worded for the user.
 */
@NullMarked
@SuppressWarnings("serial") // Weka's clusterers and distances are serializable, though their interfaces are not.
public final class FairClusterEvaluation extends ClusterEvaluation implements CommandlineRunnable {
    private static final long serialVersionUID = 1L;

    private Clusterer clusterer = new SimpleKMeans();
    private String protectedAttributes = "";
    private double delta = 0.2;
    private String alpha = "";
    private String beta = "";
    private int minGroup;
    private String bands = "";
    private String features = "";
    private String ignoredColumns = "";
    private String idColumn = "";
    private String scale = Scale.RANGE.word();
    private DistanceFunction distance = new EuclideanDistance();
    private String facilities = "";
    private double minSize;
    private double maxSize;
    private boolean equalSizes;
    private String capacity = "";
    private String required = "";
    private String weights = "";
    private String geo = "";
    private String distances = "";
    private String distanceColumns = "";
    private boolean skipUnknownIds;
    private boolean hideProtected;
    private @Nullable Instances clustererHeader;
    private String results = "";
    private String chartTitle = "";
    private transient @Nullable Instances training;
    private transient @Nullable AuditResult findings;

    /** Evaluates {@link SimpleKMeans} against the four-fifths rule on the last nominal attribute. */
    public FairClusterEvaluation() {
        super.setClusterer(clusterer);
    }

    /** Also forgets the previous clusterer's training data and header. */
    @Override
    public void setClusterer(Clusterer value) {
        super.setClusterer(value);
        clusterer = value;
        training = null;
        clustererHeader = null;
    }

    public Clusterer getClusterer() {
        return clusterer;
    }

    /** Names or positions from 1, separated by commas. Empty means the last nominal attribute. */
    public void setProtectedAttributes(String value) {
        protectedAttributes = value;
    }

    public void setDelta(double value) {
        delta = value;
    }

    public void setAlpha(String value) {
        alpha = value;
    }

    public void setBeta(String value) {
        beta = value;
    }

    public void setMinGroup(int value) {
        minGroup = value;
    }

    public void setBands(String value) {
        bands = value;
    }

    /** The columns that count in the cost. The clusterer is shown no others, apart from the protected ones. */
    public void setFeatures(String value) {
        features = value;
    }

    /** Columns that neither count in the cost nor are shown to the clusterer. */
    public void setIgnoredColumns(String value) {
        ignoredColumns = value;
    }

    public void setIdColumn(String value) {
        idColumn = value;
    }

    /** One of {@link FairKMedianClusterer#TAGS_SCALE}. */
    public void setScale(SelectedTag value) {
        scale = value.getSelectedTag().getReadable();
    }

    /** The distance that costs are measured in. It does not change how the clusterer works. */
    public void setDistanceFunction(DistanceFunction value) {
        distance = value;
    }

    /** The sites that the clusters may stand for. An empty path means none. */
    public void setFacilities(File value) {
        facilities = value.getPath();
    }

    /** An empty path means no table. */
    public void setDistances(File value) {
        distances = value.getPath();
    }

    public void setDistanceColumns(String value) {
        distanceColumns = value;
    }

    public void setSkipUnknownIds(boolean value) {
        skipUnknownIds = value;
    }

    public void setGeo(String value) {
        geo = value;
    }

    public void setWeights(String value) {
        weights = value;
    }

    public void setMinSize(double value) {
        minSize = value;
    }

    public void setMaxSize(double value) {
        maxSize = value;
    }

    public void setEqualSizes(boolean value) {
        equalSizes = value;
    }

    public void setCapacity(String value) {
        capacity = value;
    }

    public void setRequired(String value) {
        required = value;
    }

    /** Whether the clusterer is built and asked without the protected attributes. */
    public void setHideProtected(boolean value) {
        hideProtected = value;
    }

    /** For a clusterer that is already built: the rows that the bounds and the scaling come from. */
    public void setTrainingData(Instances rows) {
        training = rows;
    }

    /** For a clusterer that is already built: the attributes that it expects, which are then found by name. */
    public void setClustererHeader(Instances header) {
        clustererHeader = header.stringFreeStructure();
        clustererHeader.setClassIndex(-1);
    }

    /** Builds the clusterer on the rows, without their class attribute and any hidden ones. */
    public void buildClusterer(Instances rows) throws Exception {
        clustererHeader = audited().builtOn(rows).header();
        training = rows;
    }

    /** Evaluates the rows, or those of the named file. Each call replaces the previous results. */
    @Override
    public void evaluateClusterer(Instances test, @Nullable String testFileName, boolean outputModel) throws Exception {
        findings = null;
        results = "";
        Instances rows = testFileName == null || testFileName.isEmpty() ? test : read(testFileName, test);
        int earlierText = super.clusterResultsToString().length();
        findings = audited().audit(rows, shown -> {
            super.evaluateClusterer(shown, "", outputModel);
            return getClusterAssignments();
        });
        chartTitle = clusterer.getClass().getSimpleName();
        results = super.clusterResultsToString().substring(earlierText).stripTrailing() + "\n\n" + fairnessToString();
    }

    /**
     * Audits the clusters that a column of the rows already holds, with no clusterer. It replaces the previous results.
     */
    public void evaluateColumn(Instances rows, String column) {
        findings = null;
        results = "";
        findings = AuditStandard.ofColumn(rows, settings(), column);
        chartTitle = findings.clusterer();
        results = fairnessToString();
    }

    private static Instances read(String fileName, Instances header) {
        Instances rows = Alignment.to(
                header, DataFiles.read(new File(fileName), header, NoteSink.STANDARD_ERROR), NewLabels.APPENDED);
        rows.setClassIndex(header.classIndex());
        return rows;
    }

    private AuditedClusterer audited() {
        return new AuditedClusterer(clusterer, settings(), hideProtected, training, clustererHeader);
    }

    private Settings settings() {
        Settings settings = new Settings();
        settings.protectedAttributes = protectedAttributes;
        settings.delta = delta;
        settings.alpha = alpha;
        settings.beta = beta;
        settings.minGroup = minGroup;
        settings.bands = bands;
        settings.features = features;
        settings.ignore = ignoredColumns;
        settings.id = idColumn;
        settings.scale = Scale.parse(scale);
        settings.distance = distance;
        settings.facilities = facilities;
        settings.minSize = minSize;
        settings.maxSize = maxSize;
        settings.equalSizes = equalSizes;
        settings.capacity = capacity;
        settings.required = required;
        settings.weights = weights;
        settings.geo = geo;
        settings.distances = distances;
        settings.distanceColumns = distanceColumns;
        settings.skipUnknownIds = skipUnknownIds;
        settings.check();
        return settings;
    }

    /** Weka's results, and then {@link #fairnessToString()}. */
    @Override
    public String clusterResultsToString() {
        return results;
    }

    /** The largest violation, the balance, the cost, and one table of counts and shares per protected attribute. */
    public String fairnessToString() {
        return findings().toText();
    }

    public FairnessStatistics getFairnessStatistics() {
        return findings().audit();
    }

    /** The sum of the distances to the centers: a fair k-median clusterer's own, or else each cluster's medoid. */
    public double getCost() {
        return findings().cost();
    }

    public String toJson() {
        return findings().toJson();
    }

    public String toCsv() {
        return findings().toCsv();
    }

    /** Writes a PNG chart of each cluster's group shares against the bounds. It needs no display. */
    public void writeChart(File file) {
        OutputFiles.write(
                file, SharesFigure.of(chartTitle, getFairnessStatistics()).toPng());
    }

    private AuditResult findings() {
        if (findings == null) {
            throw new IllegalStateException("Nothing has been evaluated yet. Call evaluateClusterer first.");
        }
        return findings;
    }

    /** Equal if Weka's results and the fairness statistics are. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof FairClusterEvaluation evaluation
                && super.equals(other)
                && results.equals(evaluation.results);
    }

    @Override
    public int hashCode() {
        return results.hashCode();
    }

    @Override
    public void preExecution() {}

    /** What {@code weka.Run} calls. */
    @Override
    public void run(Object toRun, String[] options) {
        main(options);
    }

    @Override
    public void postExecution() {}

    public static void main(String[] options) {
        AuditCommand.main(options);
    }
}

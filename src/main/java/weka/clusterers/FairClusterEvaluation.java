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
import fairkmedian.options.ClustererOptions;
import fairkmedian.options.Options;
import fairkmedian.options.Settings;
import fairkmedian.options.Variables;
import fairkmedian.support.message.NoteSink;
import fairkmedian.weka.saved.SavedForm;
import fairkmedian.weka.saved.SavedState;
import java.io.File;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import org.jspecify.annotations.NullMarked;
import org.jspecify.annotations.Nullable;
import weka.core.CommandlineRunnable;
import weka.core.DistanceFunction;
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
    private transient Settings settings = new Settings();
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
        settings.set(Options.PROTECTED, value);
    }

    public void setDelta(double value) {
        settings.set(Options.DELTA, value);
    }

    public void setAlpha(String value) {
        settings.set(Options.ALPHA, value);
    }

    public void setBeta(String value) {
        settings.set(Options.BETA, value);
    }

    public void setMinGroup(int value) {
        settings.set(Options.MIN_GROUP, value);
    }

    public void setBands(String value) {
        settings.set(Options.BANDS, value);
    }

    /** The columns that count in the cost. The clusterer is shown no others, apart from the protected ones. */
    public void setFeatures(String value) {
        settings.set(Options.FEATURES, value);
    }

    /** Columns that neither count in the cost nor are shown to the clusterer. */
    public void setIgnoredColumns(String value) {
        settings.set(Options.IGNORE, value);
    }

    public void setIdColumn(String value) {
        settings.set(Options.ID, value);
    }

    /** One of {@link FairKMedianClusterer#TAGS_SCALE}. */
    public void setScale(SelectedTag value) {
        settings.set(Options.SCALE, value.getSelectedTag().getReadable());
    }

    /** The distance that costs are measured in. It does not change how the clusterer works. */
    public void setDistanceFunction(DistanceFunction value) {
        settings.set(Options.DISTANCE, value);
    }

    /** The sites that the clusters may stand for. An empty path means none. */
    public void setFacilities(File value) {
        settings.set(Options.FACILITIES, value.getPath());
    }

    /** An empty path means no table. */
    public void setDistances(File value) {
        settings.set(Options.DISTANCES, value.getPath());
    }

    public void setDistanceColumns(String value) {
        settings.set(Options.DISTANCE_COLUMNS, value);
    }

    public void setSkipUnknownIds(boolean value) {
        settings.set(Options.SKIP_UNKNOWN_IDS, value);
    }

    public void setGeo(String value) {
        settings.set(Options.GEO, value);
    }

    public void setWeights(String value) {
        settings.set(Options.WEIGHTS, value);
    }

    public void setMinSize(double value) {
        settings.set(Options.MIN_SIZE, value);
    }

    public void setMaxSize(double value) {
        settings.set(Options.MAX_SIZE, value);
    }

    public void setEqualSizes(boolean value) {
        settings.set(Options.EQUAL_SIZES, value);
    }

    public void setCapacity(String value) {
        settings.set(Options.CAPACITY, value);
    }

    public void setRequired(String value) {
        settings.set(Options.REQUIRED, value);
    }

    public void setEven(boolean value) {
        settings.set(Options.EVEN, value);
    }

    public void setTeams(boolean value) {
        settings.set(Options.TEAMS, value);
    }

    public void setTogether(String value) {
        settings.set(Options.TOGETHER, value);
    }

    public void setApart(String value) {
        settings.set(Options.APART, value);
    }

    public void setPinned(String value) {
        settings.set(Options.PINNED, value);
    }

    public void setCounts(String value) {
        settings.set(Options.COUNTS, value);
    }

    public void setCurrent(String value) {
        settings.set(Options.CURRENT, value);
    }

    public void setMaxMoved(String value) {
        settings.set(Options.MAX_MOVED, value);
    }

    public void setMaxDistance(double value) {
        settings.set(Options.MAX_DISTANCE, value);
    }

    public void setMinLoad(String value) {
        settings.set(Options.MIN_LOAD, value);
    }

    public void setFacilityId(String value) {
        settings.set(Options.FACILITY_ID, value);
    }

    public void setContiguous(boolean value) {
        settings.set(Options.CONTIGUOUS, value);
    }

    /** An empty path means that the borders come from the rows' places. */
    public void setAdjacency(File value) {
        settings.set(Options.ADJACENCY, value.getPath());
    }

    /** One of {@link FairKMedianClusterer#TAGS_OBJECTIVE}. */
    public void setObjective(SelectedTag value) {
        settings.set(Options.OBJECTIVE, value.getSelectedTag().getReadable());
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
        ClustererOptions.check(settings);
        return Variables.expandFiles(settings, null);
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

    private void writeObject(ObjectOutputStream out) throws IOException {
        out.defaultWriteObject();
        SavedForm.write(new SavedState(settings, null), out);
    }

    private void readObject(ObjectInputStream in) throws IOException, ClassNotFoundException {
        in.defaultReadObject();
        // Streams of earlier releases end here, and keep their results but not their options.
        settings = in.available() > 0 ? SavedForm.read(in).settings() : new Settings();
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

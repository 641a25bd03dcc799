package fairkmedian.weka.fit;

import fairkmedian.api.FairClustering;
import fairkmedian.audit.Audit;
import fairkmedian.audit.AuditText;
import fairkmedian.files.write.Answers;
import fairkmedian.metric.Points;
import fairkmedian.problem.Borders;
import fairkmedian.problem.Weights;
import fairkmedian.rule.AssignedRows;
import fairkmedian.support.arrays.Buckets;
import fairkmedian.support.message.Message;
import fairkmedian.support.message.Refusal;
import fairkmedian.weka.data.columns.Column;
import fairkmedian.weka.data.features.Feature;
import fairkmedian.weka.data.rules.Goal;
import fairkmedian.weka.data.sites.Sites;
import fairkmedian.weka.data.sites.TableFile;
import fairkmedian.weka.data.sites.TableLookup;
import fairkmedian.weka.report.BuildSummary;
import fairkmedian.weka.report.Explanation;
import fairkmedian.weka.report.Report;
import fairkmedian.weka.report.Today;
import java.io.File;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;
import weka.core.Instance;
import weka.core.Instances;

/** The result of a build, or of loading one. */
public final class FittedModel implements FairClustering {
    private static final long MOST_FRESH_CELLS = 10_000_000;
    private static final int MOST_LOGGED_REFUSALS = 5;

    private final Assigner assigner;
    private final BuildSummary summary;
    private final @Nullable Training training;
    private final int threads;

    private final OneRowAnswers answers;
    private final AtomicLong refusals = new AtomicLong();

    public FittedModel(Assigner assigner, BuildSummary summary, @Nullable Training training, int threads) {
        this.assigner = assigner;
        this.summary = summary;
        this.training = training;
        this.threads = threads;
        answers = new OneRowAnswers(assigner, summary.audit().rowCount());
    }

    public Assigner assigner() {
        return assigner;
    }

    public BuildSummary summary() {
        return summary;
    }

    public int clusterCount() {
        return assigner.rule().clusterCount();
    }

    public int cluster(Instance row, OneRowAnswers.Question question) {
        try {
            return answers.clusterOf(row, question);
        } catch (Refusal refusal) {
            // AddCluster and Weka's evaluation swallow it, and leave the row unclustered.
            long earlier = refusals.getAndIncrement();
            if (earlier < MOST_LOGGED_REFUSALS) {
                WekaLog.warn(Message.of("A row gets no cluster. ")
                        .then(refusal.message())
                        .then(earlier + 1 < MOST_LOGGED_REFUSALS ? "" : " No more such rows are logged."));
            }
            throw refusal;
        }
    }

    public double[] distribution(Instance row) {
        return certainly(cluster(row, OneRowAnswers.Question.DISTRIBUTION));
    }

    /** One row's encoded features. */
    double[] encode(Instance row) {
        return answers.readerFor(row).points(List.of(row), 0, 1).point(0);
    }

    /** Weka's form of an assignment. In a very large one, the rows of a cluster share one array. */
    public double[][] distributions(int[] clusters) {
        double[][] shared = new double[clusterCount()][];
        for (int cluster = 0; cluster < shared.length; cluster++) {
            shared[cluster] = certainly(cluster);
        }
        boolean isLarge = (long) clusters.length * shared.length > MOST_FRESH_CELLS;
        double[][] distributions = new double[clusters.length][];
        for (int row = 0; row < clusters.length; row++) {
            distributions[row] = isLarge ? shared[clusters[row]] : shared[clusters[row]].clone();
        }
        return distributions;
    }

    /** The columns that new rows must have: the features, the groups, the weights, the rules and a table's ID. */
    private List<Column> columns() {
        List<Column> columns = new ArrayList<>();
        for (Feature feature : assigner.features()) {
            columns.add(feature.column());
        }
        columns.addAll(assigner.protection().columns());
        columns.addAll(assigner.protection().weighting().columns());
        columns.addAll(assigner.ties().rules().columns());
        if (assigner.distance() instanceof TableLookup table) {
            columns.add(table.id());
        }
        return columns;
    }

    /** The warnings that the clusterer did not print on standard error as soon as it was built. */
    public List<Message> unloggedWarnings() {
        List<Message> warnings = new ArrayList<>(summary.notes().warnings());
        warnings.removeAll(summary.notes().alerts());
        return warnings;
    }

    public boolean readsStrings() {
        for (Column column : columns()) {
            if (column.needsHeader()) {
                return true;
            }
        }
        return false;
    }

    public double priceOfFairness() {
        return summary.costs().priceOfFairness();
    }

    /** The name of a cluster's center: its ID, or else its row number from 1. */
    public String centerName(int cluster) {
        return summary.centers().name(cluster);
    }

    /** The features in which a cluster differs most from all rows, in words. Empty for a model of format 1. */
    public String describe(int cluster) {
        Explanation explanation = summary.explanation();
        return explanation.traits().isEmpty()
                ? ""
                : explanation.describe(cluster, assigner.features(), summary.centers());
    }

    /**
     * The shares and the largest violation of assigned rows. Empty if they are the training rows or nothing is
     * protected or limited.
     */
    public String reportOnNewRows(Instances rows, int[] clusters) {
        if (rows.isEmpty()
                || (rows.size() == summary.audit().rowCount() && assigner.areTrainingKeys(assigner.keysOf(rows)))) {
            return "";
        }
        return reportOnTestRows(rows, measure(rows, clusters));
    }

    /** The shares and the largest violation of any assigned rows, after a warning of groups that are new. */
    public String reportOnTestRows(Instances rows, AssignedRows assigned) {
        StringBuilder text = new StringBuilder();
        for (String warning : assigner.protection().unknownGroupsIn(rows)) {
            text.append(Message.of(warning).toParagraph("Warning: ", Report.WIDTH))
                    .append('\n');
        }
        Audit audit = audit(rows, assigned);
        boolean breaksRules = !audit.checks().areKept()
                || (audit.limits().isEven() && audit.largestViolation() + audit.largestSizeViolation() > 0);
        return text
                + AuditText.ofTestRows(audit)
                + (breaksRules
                        ? "Rows that are assigned one by one cannot keep rules about each other. -fair-batches keeps"
                                + " them within each batch.\n"
                        : "");
    }

    /** Measures any rows against the centers, given their clusters. */
    public AssignedRows measure(Instances rows, int[] clusters) {
        return assigner.measure(rows, clusters);
    }

    /** The statistics of any assigned rows against the fitted bounds. */
    public Audit audit(Instances rows, AssignedRows assigned) {
        boolean areTrainingRows = assigner.ties().rules().isContiguous()
                && rows.size() == summary.audit().rowCount()
                && assigner.areTrainingKeys(assigner.keysOf(rows));
        Audit audit = assigner.audit(rows, assigner.protection().groupsOf(rows), assigned, Borders.NONE);
        return areTrainingRows ? audit.with(summary.audit().checks()) : audit;
    }

    @Override
    public int[] assignment() {
        return trainingRows().clusters().clone();
    }

    /** The training rows as the build measured them. A loaded model has none. */
    public AssignedRows trainingRows() {
        return training().rows();
    }

    public Weights trainingWeights() {
        return training().weights();
    }

    /** The baseline of the price of fairness. A loaded model has only its cost. */
    public PlainClustering plain() {
        return training().plain();
    }

    /** All the candidate centers, as {@link #centerRows} counts them; null if the rows are. Not in a loaded model. */
    public @Nullable Sites sites() {
        return training().sites();
    }

    /** Null without current sites. Not in a loaded model. */
    public @Nullable Today today() {
        return training().today();
    }

    public Goal goal() {
        return assigner.ties().goal();
    }

    /** Who is in each team, by name or else by row number. Empty unless these are teams that were just made. */
    public List<List<String>> members() {
        if (training == null || goal() != Goal.TEAMS) {
            return List.of();
        }
        List<String> names = training.rowNames();
        return Arrays.stream(Buckets.of(training.rows().clusters(), clusterCount()))
                .map(team -> Arrays.stream(team)
                        .mapToObj(row -> names.isEmpty() ? "row " + (row + 1) : names.get(row))
                        .toList())
                .toList();
    }

    /** The names of the latitude and the longitude under {@code -geo}, and otherwise none. */
    public List<String> geoColumns() {
        List<String> names = new ArrayList<>();
        for (Feature feature : assigner.features()) {
            if (feature.column().holdsDegrees()) {
                names.add(feature.column().name());
            }
        }
        return names;
    }

    /** Whether the distances come from a table. */
    public boolean usesTable() {
        return assigner.distance() instanceof TableLookup;
    }

    @Override
    public FittedModel withDistances(File table, String columns) {
        if (!(assigner.distance() instanceof TableLookup own)) {
            throw new Refusal("This model measures distances itself, and takes no table. Leave out -distances.");
        }
        TableFile source = own.source().at(table, columns);
        return new FittedModel(
                assigner.withTable(new TableLookup(own.id(), own.centerIds(), source)), summary, training, threads);
    }

    /** The distances among some of the rows, or null if only distances to centers are known. */
    public double @Nullable [][] distancesAmong(Instances rows, int[] sample) {
        if (usesTable()) {
            return null;
        }
        List<Instance> chosen = new ArrayList<>();
        for (int row : sample) {
            chosen.add(rows.get(row));
        }
        Points points = assigner.readerFor(rows).points(chosen, 0, chosen.size());
        double[][] origins = new double[sample.length][];
        for (int i = 0; i < origins.length; i++) {
            origins[i] = points.point(i);
        }
        return assigner.distance().fromEach(origins, points);
    }

    /** The columns that a file of answers adds to these rows. */
    public Answers answers(Instances rows, AssignedRows assigned) {
        List<String> centers = new ArrayList<>();
        for (int cluster = 0; cluster < clusterCount(); cluster++) {
            centers.add(centerName(cluster));
        }
        return new Answers(
                assigned.clusters(),
                centers,
                assigned.distances(),
                assigned.nearest(),
                assigner.ties().moved(rows, assigned.clusters()));
    }

    private Training training() {
        if (training == null) {
            throw new IllegalStateException(
                    "A loaded model holds nothing per row. Call assign with the training rows instead.");
        }
        return training;
    }

    @Override
    public int[] assign(Instances rows) {
        return assigner.assign(rows);
    }

    @Override
    public int[] assignFairly(Instances batch) {
        try {
            return assigner.assignFairly(batch, threads, summary.centers());
        } catch (OutOfMemoryError error) {
            throw ResourceLimits.outOfMemory(error);
        }
    }

    @Override
    public Instances centers() {
        if (assigner.distance() instanceof TableLookup table) {
            return Sites.named(table.centerIds(), table.id().name()).rows();
        }
        return training == null
                ? Feature.table(assigner.features(), summary.centers().values())
                : new Instances(training.centers());
    }

    @Override
    public int[] centerRows() {
        return summary.centers().rows().clone();
    }

    @Override
    public Audit statistics() {
        return summary.audit();
    }

    @Override
    public double cost() {
        return summary.costs().total();
    }

    @Override
    public double plainCost() {
        return summary.costs().plain();
    }

    @Override
    public OptionalDouble lowerBound() {
        return summary.costs().lowerBound();
    }

    @Override
    public List<String> warnings() {
        // Scripting languages cannot call the JDK's unmodifiable lists by reflection.
        List<String> warnings = new ArrayList<>();
        for (Message warning : summary.notes().warnings()) {
            warnings.add(warning.toString());
        }
        return warnings;
    }

    /** The report. */
    @Override
    public String toString() {
        return report(false);
    }

    /** The report, with or without its long tables cut. */
    public String report(boolean isWhole) {
        return Report.of(summary, assigner.features(), members(), isWhole);
    }

    private double[] certainly(int cluster) {
        double[] distribution = new double[clusterCount()];
        distribution[cluster] = 1;
        return distribution;
    }

    /** Logs the shares of a batch, unless it is the training rows or is {@link WekaLog#unlogged}. */
    public void tellOfNewRows(Instances batch, int[] clusters) {
        // Wrappers such as FilteredClassifier end a batch after every row.
        String report = clusters.length < 2 || WekaLog.isUnlogged(batch) ? "" : reportOnNewRows(batch, clusters);
        if (!report.isEmpty()) {
            WekaLog.tell("New rows were assigned.\n\n" + report.stripTrailing());
        }
    }

    public double trainingPeople(int row) {
        return trainingWeights().people(row);
    }
}

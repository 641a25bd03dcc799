package fairkmedian.weka.fit;

import fairkmedian.api.FairClustering;
import fairkmedian.audit.Audit;
import fairkmedian.rule.AssignedRows;
import fairkmedian.rule.CopyCounter;
import fairkmedian.weka.data.Column;
import fairkmedian.weka.data.Feature;
import fairkmedian.weka.data.Protection;
import fairkmedian.weka.data.RowReader;
import fairkmedian.weka.report.BuildSummary;
import fairkmedian.weka.report.Report;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import weka.core.Attribute;
import weka.core.DenseInstance;
import weka.core.Instance;
import weka.core.Instances;

/** The result of a build, or of loading one. */
public final class FittedModel implements FairClustering {
    private static final long MOST_FRESH_CELLS = 10_000_000;

    private final Assigner assigner;
    private final BuildSummary account;
    private final @Nullable AssignedRows training;
    private final int threads;

    // Callers often ask both one-row questions about each row, so each question deals the copies by its own count.
    private final CopyCounter clusterTurns = new CopyCounter();
    private final CopyCounter distributionTurns = new CopyCounter();

    private volatile @Nullable RowReader lastReader;

    public FittedModel(Assigner assigner, BuildSummary account, @Nullable AssignedRows training, int threads) {
        this.assigner = assigner;
        this.account = account;
        this.training = training;
        this.threads = threads;
    }

    public Assigner assigner() {
        return assigner;
    }

    public BuildSummary account() {
        return account;
    }

    public int clusterCount() {
        return assigner.rule().clusterCount();
    }

    public int cluster(Instance row) {
        return assignOne(row, clusterTurns);
    }

    public double[] distribution(Instance row) {
        return certainly(assignOne(row, distributionTurns));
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

    public boolean protectsStrings() {
        for (Column column : assigner.protection().columns()) {
            if (column.kind() == Column.Kind.STRINGS) {
                return true;
            }
        }
        return false;
    }

    public double priceOfFairness() {
        return account.costs().priceOfFairness();
    }

    /** The name of a cluster's center: its ID, or else its row number from 1. */
    public String centerName(int cluster) {
        return Integer.toString(account.centers().rows()[cluster] + 1);
    }

    /** Measures any rows against the centers, given their clusters. */
    public AssignedRows measure(Instances rows, int[] clusters) {
        return assigner.measure(rows, clusters);
    }

    /** The statistics of any assigned rows against the fitted bounds. */
    public Audit audit(Instances rows, AssignedRows assigned) {
        Protection protection = assigner.protection();
        return Audit.of(
                protection.attributes(),
                protection.groupsOf(rows),
                assigned.clusters(),
                clusterCount(),
                assigned.distances());
    }

    @Override
    public int[] assignment() {
        return trainingRows().clusters().clone();
    }

    /** The training rows as the build measured them. A loaded model has none. */
    public AssignedRows trainingRows() {
        if (training == null) {
            throw new IllegalStateException(
                    "A loaded model holds nothing per row. Call assign with the training rows instead.");
        }
        return training;
    }

    @Override
    public int[] assign(Instances rows) {
        return assigner.assign(rows, assigner.readerFor(rows), new CopyCounter());
    }

    @Override
    public int[] assignFairly(Instances batch) {
        try {
            return assigner.assignFairly(batch, threads);
        } catch (OutOfMemoryError error) {
            throw ResourceLimits.outOfMemory(error);
        }
    }

    @Override
    public Instances centers() {
        ArrayList<Attribute> attributes = new ArrayList<>();
        for (Feature feature : assigner.features()) {
            attributes.add(feature.toAttribute());
        }
        Instances centers = new Instances("centers", attributes, clusterCount());
        for (double[] values : account.centers().values()) {
            centers.add(new DenseInstance(1, values.clone()));
        }
        return centers;
    }

    @Override
    public int[] centerRows() {
        return account.centers().rows().clone();
    }

    @Override
    public Audit statistics() {
        return account.audit();
    }

    @Override
    public double cost() {
        return account.costs().total();
    }

    @Override
    public double plainCost() {
        return account.costs().plain();
    }

    @Override
    public OptionalDouble lowerBound() {
        return account.costs().lowerBound();
    }

    @Override
    public List<String> warnings() {
        return List.copyOf(account.notes().warnings());
    }

    /** The report. */
    @Override
    public String toString() {
        return Report.of(account, assigner.features());
    }

    private int assignOne(Instance row, CopyCounter turns) {
        RowReader reader = lastReader;
        if (reader == null || !reader.fits(row.dataset())) {
            reader = assigner.readerFor(row.dataset());
            lastReader = reader;
        }
        if (row.dataset() == null) {
            reader.requireWidth(row);
        }
        return assigner.assign(List.of(row), reader, turns)[0];
    }

    private double[] certainly(int cluster) {
        double[] distribution = new double[clusterCount()];
        distribution[cluster] = 1;
        return distribution;
    }
}

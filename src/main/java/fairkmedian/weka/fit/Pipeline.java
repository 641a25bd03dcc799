package fairkmedian.weka.fit;

import fairkmedian.api.ProgressListener;
import fairkmedian.audit.Audit;
import fairkmedian.audit.GroupBurden;
import fairkmedian.files.DataFiles;
import fairkmedian.files.ReadOptions;
import fairkmedian.problem.Fairness;
import fairkmedian.problem.Groups;
import fairkmedian.problem.Problem;
import fairkmedian.problem.Solution;
import fairkmedian.rule.AssignedRows;
import fairkmedian.rule.RuleFitter;
import fairkmedian.rule.TypeIndex;
import fairkmedian.support.run.Progress;
import fairkmedian.support.run.Refusal;
import fairkmedian.support.run.Run;
import fairkmedian.support.text.Numbers;
import fairkmedian.weka.data.BoundsOptions;
import fairkmedian.weka.data.Distances;
import fairkmedian.weka.data.Encoder;
import fairkmedian.weka.data.Encoding;
import fairkmedian.weka.data.Feature;
import fairkmedian.weka.data.KeptLabels;
import fairkmedian.weka.data.LoaderTraces;
import fairkmedian.weka.data.Notes;
import fairkmedian.weka.data.Protection;
import fairkmedian.weka.options.Settings;
import fairkmedian.weka.report.BuildSummary;
import fairkmedian.weka.report.CenterRows;
import fairkmedian.weka.report.ClusterTraits;
import fairkmedian.weka.report.Costs;
import fairkmedian.weka.report.Explanation;
import fairkmedian.weka.report.FewerClusters;
import fairkmedian.weka.report.SetupLines;
import java.io.File;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import weka.core.Instances;

/** One build: from Instances to a problem, to a solution, to a fitted model. */
public final class Pipeline implements Progress {
    /** A bound and a cost are sums in different orders, so an optimal pair can differ by this share. */
    private static final double ROUNDING_SLACK = 1e-9;

    private final Settings settings;

    private final @Nullable ProgressListener listener;
    private final Notes notes = new Notes();

    public Pipeline(Settings settings, @Nullable ProgressListener listener) {
        this.settings = settings;

        this.listener = listener;
    }

    @Override
    public void report(String stage, double fraction) {
        if (listener != null) {
            listener.report(stage, fraction);
        }
    }

    /** Fits a model. Without {@code facilities}, they come from the settings' file, or else are the rows. */
    public FittedModel fit(Instances rows, @Nullable Instances facilities) {
        settings.check();
        Run.checkpoint();
        try {
            boolean fromFile = facilities == null && !settings.facilities.isEmpty();
            return build(rows, fromFile ? loadFacilities(rows) : facilities);
        } catch (OutOfMemoryError error) {
            throw ResourceLimits.outOfMemory(error);
        }
    }

    private Instances loadFacilities(Instances rows) {
        try {
            ReadOptions options = new ReadOptions().withText(settings.columns().idName(rows));
            options.threads = settings.threads();
            return DataFiles.load(new File(settings.facilities), options, null, notes.remarks()::add)
                    .rows();
        } catch (Refusal refusal) {
            boolean namesOption =
                    refusal.getMessage() != null && refusal.getMessage().contains(" -");
            throw new Refusal(
                    "-facilities: " + refusal.getMessage()
                            + (namesOption
                                    ? " Options on reading apply only to the rows' files, so correct this file itself."
                                    : ""),
                    refusal);
        }
    }

    private FittedModel build(Instances given, @Nullable Instances facilities) {
        if (facilities != null && facilities.isEmpty()) {
            throw new Refusal(
                    "The facilities have no rows. List at least one candidate center, or leave out -facilities.");
        }
        report("Reading the rows", 0);
        Set<Integer> id = settings.columns().idIn(given, facilities);
        Instances rows = LoaderTraces.mend(given, id, notes);
        BoundsOptions bounds = settings.bounds();
        Protection protection = Protection.resolve(rows, bounds, id, notes);
        if (protection.columns().isEmpty() && !bounds.protectsNothingIn(rows)) {
            notes.alert(Protection.nothingProtected(rows));
        }
        Groups groups = protection.groupsOf(rows);
        Fairness fairness = protection.forTraining(groups);
        int k = Math.min(settings.k, (facilities == null ? rows : facilities).size());

        Encoder encoder = new Encoder(rows, facilities, settings.columns(), protection, Set.of());
        encoder.requireFeatures();
        ResourceLimits.requireMemory(rows, k, groups.typeCount(), encoder.bytes());
        Encoding encoding = encoder.encode(groups, notes);
        Problem problem = new Problem(encoding.metric(), fairness, k);

        Solver.Result result =
                Solver.solve(problem, settings, new Run(settings.seed, settings.effort, settings.threads(), this));
        return model(new Solved(given, facilities, protection, encoding, problem, result));
    }

    /** A problem with its answer, and the data that it came from as the user gave it. */
    private record Solved(
            Instances rows,
            @Nullable Instances facilities,
            Protection protection,
            Encoding encoding,
            Problem problem,
            Solver.Result result) {
        Instances candidates() {
            return facilities == null ? rows : facilities;
        }
    }

    private FittedModel model(Solved solved) {
        Problem problem = solved.problem();
        Solution solution = solved.result().solution();
        Protection protection = solved.protection();
        Encoding kept = KeptLabels.of(solved.encoding(), solution.centers(), solved.rows());
        RuleFitter.Fit fit = RuleFitter.fit(kept.points(), kept.distance(), problem.groups(), solution);
        int clusters = solution.centers().length;
        if (clusters < settings.k) {
            notes.warnings().add(FewerClusters.explain(problem, protection, settings.k, clusters));
        }
        addRemarks(solved.rows(), fit.rule().rotatedRows());

        AssignedRows rows = fit.rows();
        PlainClustering plain =
                PlainClustering.of(problem, solved.result().plain(), solution, rows, protection.attributes());
        Audit audit = Audit.of(protection.attributes(), problem.groups(), rows.clusters(), clusters, rows.distances());
        Explanation explanation = new Explanation(
                kept.choice(),
                ClusterTraits.of(solved.encoding(), solution.centers(), rows.clusters(), audit.sizes()),
                GroupBurden.of(
                        audit,
                        plain.audit(),
                        Audit.of(protection.attributes(), problem.groups(), movedOnly(rows), 1, null)));
        CenterRows centers = centers(solved, kept);
        BuildSummary summary = new BuildSummary(
                SetupLines.lines(settings, protection, kept, problem, clusters),
                solved.result().reportLines(),
                notes,
                new Costs(solution.cost(), plain.cost(), lowerBound(solved.result())),
                centers,
                audit,
                explanation,
                settings.bounds().protectsNothingIn(solved.rows()));
        Run.checkpoint();

        Assigner assigner = new Assigner(
                kept.features(),
                protection.declaredAs(solved.rows()),
                TypeIndex.of(problem.groups()),
                fit.rule(),
                settings.seed,
                settings.effort);
        Encoding whole = solved.encoding();
        Instances centerTable = Feature.table(whole.features(), whole.ownUnits(solved.candidates(), centers.rows()));
        return new FittedModel(
                assigner, summary, new Training(rows, plain, centerTable, solved.facilities()), settings.threads());
    }

    /** An assignment with the rows that are not at their nearest center in one cluster, and the others in none. */
    private static int[] movedOnly(AssignedRows rows) {
        int[] moved = new int[rows.clusters().length];
        for (int row = 0; row < moved.length; row++) {
            moved[row] = rows.nearest()[row] == rows.clusters()[row] ? -1 : 0;
        }
        return moved;
    }

    private static OptionalDouble lowerBound(Solver.Result result) {
        double total = result.solution().cost();
        OptionalDouble bound = result.lowerBound();
        if (bound.isEmpty()) {
            return bound;
        }
        if (!(bound.getAsDouble() <= total * (1 + ROUNDING_SLACK))) {
            throw new IllegalStateException("The lower bound is above the cost of a fair clustering");
        }
        return OptionalDouble.of(Math.max(0, Math.min(total, bound.getAsDouble())));
    }

    private CenterRows centers(Solved solved, Encoding encoding) {
        Instances source = solved.candidates();
        int[] rows = CenterNames.rowsOf(solved.result().solution().centers(), solved.problem());
        return new CenterRows(
                rows,
                encoding.ownUnits(source, rows),
                solved.facilities() == null ? List.of() : CenterNames.descriptions(source, rows, encoding.features()),
                CenterNames.ids(source, rows, settings.columns().idName(solved.rows())));
    }

    private void addRemarks(Instances rows, int rotatedRows) {
        if (!rows.allInstanceWeightsIdentical() || rows.get(0).weight() != 1) {
            notes.remarks().add("Instance weights are ignored: each row counts once.");
        }
        if (!settings.method.equals("search")
                && Distances.order(settings.distance).orElse(0) < 1) {
            notes.remarks()
                    .add("Any guarantee of " + settings.method + " assumes a metric. This distance is not known to be"
                            + " symmetric and to obey the triangle inequality. The bounds on shares hold either way.");
        }
        if (rotatedRows > 0) {
            notes.remarks()
                    .add(Numbers.counted(rotatedRows, "row")
                            + " have identical copies in another cluster. Such copies are"
                            + " sent to their clusters in turn,"
                            + " so every full pass over the training data is exactly fair.");
        }
    }
}

package fairkmedian.weka.fit;

import fairkmedian.api.ProgressListener;
import fairkmedian.audit.Audit;
import fairkmedian.audit.GroupBurden;
import fairkmedian.audit.LimitsInPeople;
import fairkmedian.options.ClustererOptions;
import fairkmedian.options.Distances;
import fairkmedian.options.Options;
import fairkmedian.options.Settings;
import fairkmedian.problem.Fairness;
import fairkmedian.problem.Problem;
import fairkmedian.problem.Solution;
import fairkmedian.rule.AssignedRows;
import fairkmedian.rule.RuleFitter;
import fairkmedian.rule.TypeIndex;
import fairkmedian.solve.feasible.NoSolution;
import fairkmedian.support.message.Notes;
import fairkmedian.support.run.Progress;
import fairkmedian.support.run.Run;
import fairkmedian.support.text.Numbers;
import fairkmedian.weka.data.encoding.Encoding;
import fairkmedian.weka.data.encoding.KeptLabels;
import fairkmedian.weka.data.features.ColumnOptions;
import fairkmedian.weka.data.features.Feature;
import fairkmedian.weka.data.groups.ProtectedColumns;
import fairkmedian.weka.data.groups.Protection;
import fairkmedian.weka.data.sites.Sites;
import fairkmedian.weka.report.BuildSummary;
import fairkmedian.weka.report.CenterRows;
import fairkmedian.weka.report.ClusterTraits;
import fairkmedian.weka.report.Costs;
import fairkmedian.weka.report.Explanation;
import fairkmedian.weka.report.FewerClusters;
import fairkmedian.weka.report.SetupLines;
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

    /** Fits a model. Without {@code facilities}, they come from the settings' file or table, or else are the rows. */
    public FittedModel fit(Instances rows, @Nullable Instances facilities) {
        ClustererOptions.check(settings);
        Run.checkpoint();
        try {
            return build(rows, facilities);
        } catch (OutOfMemoryError error) {
            throw ResourceLimits.outOfMemory(error);
        }
    }

    private FittedModel build(Instances given, @Nullable Instances facilities) {
        report("Reading the rows", 0);

        Inputs inputs = new Inputs(settings, given, facilities, Set.of(), notes);
        if (inputs.protection().columns().isEmpty() && !ProtectedColumns.areNone(settings, given)) {
            notes.alert(Protection.nothingProtected(given));
        }
        Fairness shares = inputs.sharesUnder(settings);
        if (settings.get(Options.EQUAL_SIZES)) {
            inputs.encoder().allowNoFeatures();
        }
        inputs.encoder().requireFeatures();
        ResourceLimits.requireMemory(
                given,
                Math.min(settings.get(Options.K), inputs.candidates().size()),
                inputs.groups().typeCount(),
                inputs.encoder().bytes());
        Encoding encoding = inputs.encode();
        Problem problem = inputs.problem(encoding.metric(), shares, inputs.limits(), settings.get(Options.K));
        Run run = new Run(settings.get(Options.SEED), settings.get(Options.EFFORT), settings.threads(), this);
        try {
            return model(new Solved(inputs, encoding, problem, Solver.solve(problem, settings, run)));
        } catch (NoSolution none) {
            report("Looking for a remedy", 0);
            throw new Remedies(inputs, settings, problem).refusal(none.obstacle(), run);
        }
    }

    /** A problem with its answer, and the data that it came from. */
    private record Solved(Inputs inputs, Encoding encoding, Problem problem, Solver.Result result) {
        Instances rows() {
            return inputs.given();
        }
    }

    private FittedModel model(Solved solved) {
        Problem problem = solved.problem();
        Solution solution = solved.result().solution();
        Protection protection = solved.inputs().protection();
        Encoding kept = KeptLabels.of(solved.encoding(), solution.centers(), solved.rows());
        RuleFitter.Fit fit = RuleFitter.fit(kept.points(), kept.distance(), problem.groups(), solution);
        int clusters = solution.centers().length;
        if (clusters < settings.get(Options.K)) {
            notes.warnings()
                    .add(FewerClusters.explain(
                            problem,
                            protection,
                            settings.get(Options.K),
                            solution,
                            solved.result().baseline(),
                            new ColumnOptions(settings).hasTable()));
        }
        addRemarks(fit.rule().rotatedRows());

        AssignedRows rows = fit.rows();
        PlainClustering plain =
                PlainClustering.of(problem, solved.result().baseline(), solution, rows, protection.attributes());
        CenterRows centers = centers(solved, kept);
        LimitsInPeople limits = solved.inputs().limits().at(centers.rows());
        Audit audit = Audit.of(protection.attributes(), problem.groups(), rows.clusters(), clusters, rows.distances())
                .under(limits);
        Explanation explanation = new Explanation(
                kept.choice(),
                ClusterTraits.of(
                        solved.encoding(),
                        solution.centers(),
                        rows.clusters(),
                        problem.groups().weights()),
                GroupBurden.of(
                        audit,
                        plain.audit(),
                        Audit.of(protection.attributes(), problem.groups(), movedOnly(rows), 1, null)));
        BuildSummary summary = new BuildSummary(
                SetupLines.lines(
                        settings,
                        protection,
                        kept,
                        problem,
                        centers.rows(),
                        solved.inputs().sites()),
                solved.result().reportLines(),
                notes,
                costs(solved.result(), plain),
                centers,
                audit,
                explanation,
                ProtectedColumns.areNone(settings, solved.rows()),
                SetupLines.distanceUnit(settings, problem));
        Run.checkpoint();

        Assigner assigner = new Assigner(
                kept.features(),
                protection.declaredAs(solved.rows()),
                TypeIndex.of(problem.groups()),
                fit.rule(),
                limits,
                settings.get(Options.SEED),
                settings.get(Options.EFFORT));
        Sites sites = solved.inputs().sites();
        Training training =
                new Training(rows, plain, centerTable(solved, centers.rows()), sites == null ? null : sites.rows());
        return new FittedModel(assigner, summary, training, settings.threads());
    }

    private static Instances centerTable(Solved solved, int[] centerRows) {
        Encoding whole = solved.encoding();
        return Feature.table(whole.features(), whole.ownUnits(solved.inputs().candidates(), centerRows));
    }

    /** An assignment with the rows that are not at their nearest center in one cluster, and the others in none. */
    private static int[] movedOnly(AssignedRows rows) {
        int[] moved = new int[rows.clusters().length];
        for (int row = 0; row < moved.length; row++) {
            moved[row] = rows.nearest()[row] == rows.clusters()[row] ? -1 : 0;
        }
        return moved;
    }

    private static Costs costs(Solver.Result result, PlainClustering plain) {
        double total = result.solution().cost();
        OptionalDouble bound = result.lowerBound();
        if (bound.isPresent()) {
            if (!(bound.getAsDouble() <= total * (1 + ROUNDING_SLACK))) {
                throw new IllegalStateException("The lower bound is above the cost of a fair clustering");
            }
            bound = OptionalDouble.of(Math.max(0, Math.min(total, bound.getAsDouble())));
        }
        return new Costs(total, plain.cost(), bound, result.isOptimal());
    }

    private CenterRows centers(Solved solved, Encoding encoding) {
        Instances source = solved.inputs().candidates();
        int[] rows = CenterNames.rowsOf(solved.result().solution().centers(), solved.problem());
        return new CenterRows(
                rows,
                encoding.ownUnits(source, rows),
                solved.inputs().sites() == null
                        ? List.of()
                        : CenterNames.descriptions(source, rows, encoding.features()),
                CenterNames.ids(source, rows, new ColumnOptions(settings).idName(solved.rows())));
    }

    private boolean isKnownMetric() {
        return switch (new ColumnOptions(settings).kind()) {
            case NORM -> Distances.order(settings.get(Options.DISTANCE)).orElseThrow() >= 1;
            case GREAT_CIRCLE -> true;
            case FUNCTION, TABLE -> false;
        };
    }

    private void addRemarks(int rotatedRows) {
        if (settings.get(Options.METHOD).equals("hst") && !isKnownMetric()) {
            notes.remark("Any guarantee of hst assumes a metric. This distance is not known to be"
                    + " symmetric and to obey the triangle inequality. The bounds on shares hold either way.");
        }
        if (rotatedRows > 0) {
            notes.remark(Numbers.counted(rotatedRows, "row")
                    + " have identical copies in another cluster. Such copies are"
                    + " sent to their clusters in turn,"
                    + " so every full pass over the training data is exactly fair.");
        }
    }
}

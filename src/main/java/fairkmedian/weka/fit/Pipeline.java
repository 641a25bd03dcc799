package fairkmedian.weka.fit;

import fairkmedian.api.ProgressListener;
import fairkmedian.audit.Audit;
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
import fairkmedian.weka.data.Distances;
import fairkmedian.weka.data.Encoder;
import fairkmedian.weka.data.Encoding;
import fairkmedian.weka.data.Notes;
import fairkmedian.weka.data.Protection;
import fairkmedian.weka.options.Settings;
import fairkmedian.weka.report.BuildSummary;
import fairkmedian.weka.report.CenterRows;
import fairkmedian.weka.report.Costs;
import fairkmedian.weka.report.FewerClusters;
import fairkmedian.weka.report.SetupLines;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import weka.core.Instances;

/** One build: from Instances to a problem, to a solution, to a fitted model. */
public final class Pipeline implements Progress {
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
            return build(rows, fromFile ? FacilityFile.load(settings.facilities, notes) : facilities);
        } catch (OutOfMemoryError error) {
            throw ResourceLimits.outOfMemory(error);
        }
    }

    private FittedModel build(Instances rows, @Nullable Instances facilities) {
        if (facilities != null && facilities.isEmpty()) {
            throw new Refusal(
                    "The facilities have no rows. List at least one candidate center, or leave out -facilities.");
        }
        report("Reading the rows", 0);
        Protection protection = Protection.resolve(rows, settings.bounds(), notes);
        Groups groups = protection.groupsOf(rows);
        Fairness fairness = protection.forTraining(groups);
        int k = Math.min(settings.k, (facilities == null ? rows : facilities).size());
        ResourceLimits.requireFewEnough(k, groups.typeCount());
        Encoder encoder = new Encoder(rows, facilities, settings.distance, protection.positions());
        ResourceLimits.requireMemory(rows, k, groups.typeCount(), encoder.bytes());
        Encoding encoding = encoder.encode(notes);
        Problem problem = new Problem(encoding.metric(), fairness, k);

        Solver.Result result =
                Solver.solve(problem, settings, new Run(settings.seed, settings.effort, settings.threads(), this));
        Solution solution = result.solution();
        RuleFitter.Fit fit = RuleFitter.fit(encoding.points(), encoding.distance(), groups, solution);

        int clusters = solution.centers().length;
        if (clusters < settings.k) {
            notes.warnings().add(FewerClusters.explain(problem, protection, settings.k, clusters));
        }
        addRemarks(rows, fit.rule().dealtRows());
        BuildSummary account = new BuildSummary(
                SetupLines.lines(settings, protection, encoding, problem, clusters),
                result.reportLines(),
                notes,
                costs(result, nearestCost(fit.rows(), solution, problem)),
                centers(solution, encoding, rows, facilities),
                Audit.of(
                        protection.attributes(),
                        groups,
                        fit.rows().clusters(),
                        clusters,
                        fit.rows().distances()));
        Run.checkpoint();
        Assigner assigner = new Assigner(
                encoding.features(), protection, TypeIndex.of(groups), fit.rule(), settings.seed, settings.effort);
        return new FittedModel(assigner, account, fit.rows(), settings.threads());
    }

    private static double nearestCost(AssignedRows rows, Solution solution, Problem problem) {
        double cost = 0;
        for (int row = 0; row < problem.rowCount(); row++) {
            cost += rows.nearest()[row] == rows.clusters()[row]
                    ? rows.distances()[row]
                    : problem.metric().distance(solution.centers()[rows.nearest()[row]], row);
        }
        return cost;
    }

    /** Any centers give a plain clustering, so the fair ones count too, and the price of fairness is at least 1. */
    private static Costs costs(Solver.Result result, double nearestCost) {
        double total = result.solution().cost();
        OptionalDouble bound = result.lowerBound();
        if (bound.isPresent()) {
            if (!(bound.getAsDouble() <= total * (1 + 1e-9))) {
                throw new IllegalStateException("The lower bound is above the cost of a fair clustering");
            }
            bound = OptionalDouble.of(Math.max(0, Math.min(total, bound.getAsDouble())));
        }
        return new Costs(total, Math.min(total, Math.min(result.plainCost(), nearestCost)), bound);
    }

    private static CenterRows centers(
            Solution solution, Encoding encoding, Instances rows, @Nullable Instances facilities) {
        int[] centerRows = new int[solution.centers().length];
        double[][] values = new double[centerRows.length][];
        List<String> descriptions = new ArrayList<>();
        for (int cluster = 0; cluster < centerRows.length; cluster++) {
            centerRows[cluster] = solution.centers()[cluster] - (facilities == null ? 0 : rows.size());
            values[cluster] = encoding.ownUnits(facilities == null ? rows : facilities, centerRows[cluster]);
            if (facilities != null) {
                descriptions.add(FacilityFile.describe(facilities, centerRows[cluster], encoding.features()));
            }
        }
        return new CenterRows(centerRows, values, descriptions);
    }

    private void addRemarks(Instances rows, int dealtRows) {
        if (!rows.allInstanceWeightsIdentical() || rows.get(0).weight() != 1) {
            notes.remarks().add("Instance weights are ignored: each row counts once.");
        }
        if (!settings.method.equals("search")
                && Distances.order(settings.distance).orElse(0) < 1) {
            notes.remarks()
                    .add("Any guarantee of " + settings.method + " assumes a metric. This distance is not known to be"
                            + " symmetric and to obey the triangle inequality. The bounds on shares hold either way.");
        }
        if (dealtRows > 0) {
            notes.remarks()
                    .add(Numbers.counted(dealtRows, "row")
                            + " have identical copies in another cluster. Such copies are"
                            + " dealt to their clusters in turn,"
                            + " so every full pass over the training data is exactly fair.");
        }
    }
}

package fairkmedian.weka.fit;

import fairkmedian.audit.Audit;
import fairkmedian.audit.GroupBurden;
import fairkmedian.options.Distances;
import fairkmedian.options.Options;
import fairkmedian.options.Settings;
import fairkmedian.problem.Borders;
import fairkmedian.problem.Problem;
import fairkmedian.problem.Solution;
import fairkmedian.rule.AssignedRows;
import fairkmedian.rule.PricedCenters;
import fairkmedian.rule.RuleFitter;
import fairkmedian.rule.TypeIndex;
import fairkmedian.support.arrays.Order;
import fairkmedian.support.message.Notes;
import fairkmedian.support.run.Run;
import fairkmedian.support.text.Names;
import fairkmedian.support.text.Numbers;
import fairkmedian.support.text.Table;
import fairkmedian.weka.data.encoding.Encoding;
import fairkmedian.weka.data.encoding.KeptLabels;
import fairkmedian.weka.data.encoding.RowReader;
import fairkmedian.weka.data.features.ColumnOptions;
import fairkmedian.weka.data.features.Feature;
import fairkmedian.weka.data.groups.ProtectedColumns;
import fairkmedian.weka.data.groups.Protection;
import fairkmedian.weka.data.rules.Goal;
import fairkmedian.weka.data.sites.Sites;
import fairkmedian.weka.report.BuildSummary;
import fairkmedian.weka.report.CenterRows;
import fairkmedian.weka.report.ClusterTraits;
import fairkmedian.weka.report.Costs;
import fairkmedian.weka.report.Explanation;
import fairkmedian.weka.report.FewerClusters;
import fairkmedian.weka.report.MeanTables;
import fairkmedian.weka.report.Sections;
import fairkmedian.weka.report.SetupLines;
import fairkmedian.weka.report.Today;
import fairkmedian.weka.report.TodayTables;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import weka.core.Instances;

/** Turns a solution into a fitted model: the rule that gives rows their clusters, and all that the report says. */
final class ModelMaker {
    /** A bound and a cost are sums in different orders, so an optimal pair can differ by this share. */
    private static final double ROUNDING_SLACK = 1e-9;

    private final Statement statement;
    private final Inputs inputs;
    private final Settings settings;
    private final Problem problem;
    private final Solver.Result result;
    private final Solution solution;
    private final Notes notes;
    private final Statement.Centers centers;

    /** The encoding with only the labels that the model needs. */
    private final Encoding kept;

    ModelMaker(Statement statement, Problem problem, Solver.Result result, Notes notes) {
        this.statement = statement;
        this.problem = problem;
        this.result = result;
        this.notes = notes;
        inputs = statement.inputs();
        settings = inputs.settings();
        solution = result.solution();
        centers = statement.centersOf(solution);
        kept = KeptLabels.of(centers.encoding(), centers.points(), inputs.given());
    }

    FittedModel make() {
        CenterRows named = centerRows();
        Protection protection = inputs.protection().declaredAs(inputs.given());
        ClusterTies ties = new ClusterTies(inputs.goal(), inputs.rules(), namesOfPins(named), inputs.sites() != null);
        RowReader reader = new RowReader(
                kept.features(), protection.columns(), protection.weighting(), kept.distance(), inputs.given());
        RuleFitter.Fit fit = RuleFitter.fit(
                problem,
                solution,
                prices(),
                kept.points(),
                ties.particulars(inputs.given(), reader, 0, problem.rowCount()));
        Assigner assigner = new Assigner(
                kept.features(),
                protection,
                TypeIndex.of(problem.groups()),
                fit.rule(),
                inputs.limits().at(named.rows()),
                ties,
                settings.get(Options.SEED),
                settings.get(Options.EFFORT));
        AssignedRows rows = ties.shown(fit.rows());
        Audit audit = assigner.audit(inputs.given(), problem.groups(), rows, bordersOfClusters());
        addNotes(fit.rule().rotatedRows());
        PlainClustering plain = PlainClustering.of(statement, problem, result, rows);
        Today today = inputs.rules().current().isEmpty() ? null : CurrentPlan.beside(statement, named, audit);
        BuildSummary summary = new BuildSummary(
                SetupLines.lines(settings, inputs.protection(), kept, problem, named.rows(), inputs.sites()),
                result.reportLines(),
                notes,
                costs(plain),
                named,
                audit,
                explanation(audit, plain, rows),
                ProtectedColumns.areNone(settings, inputs.given()) || inputs.goal() == Goal.TEAMS,
                SetupLines.distanceUnit(settings, problem),
                sections(named, audit, rows, today));
        Run.checkpoint();
        Sites sites = inputs.sites();
        Instances centerTable =
                Feature.table(centers.encoding().features(), valuesOf(centers.encoding(), named.rows()));
        return new FittedModel(
                assigner,
                summary,
                new Training(
                        rows,
                        plain,
                        centerTable,
                        sites,
                        today,
                        rowNames(),
                        problem.groups().weights()),
                settings.threads());
    }

    /** Only the members of teams are named in a report, so a model of anything else keeps no names. */
    private List<String> rowNames() {
        Instances rows = inputs.given();
        return inputs.idPosition() < 0 || inputs.goal() != Goal.TEAMS
                ? List.of()
                : CenterNames.ids(
                        rows,
                        Order.identity(rows.size()),
                        rows.attribute(inputs.idPosition()).name());
    }

    /** All teams have one center, so that a row is tied between them. */
    private PricedCenters prices() {
        double[][] places = new double[centers.points().length][];
        for (int cluster = 0; cluster < places.length; cluster++) {
            places[cluster] = kept.points().point(centers.points()[inputs.goal() == Goal.TEAMS ? 0 : cluster]);
        }
        return PricedCenters.of(
                kept.distance(),
                places,
                problem.groups(),
                solution,
                inputs.goal().isSquared(),
                inputs.rules().longest());
    }

    private Borders bordersOfClusters() {
        Borders borders = problem.links().borders();
        return borders.exist()
                ? new Borders(
                        borders.neighbours(),
                        cluster -> borders.anchorOf(solution.centers()[cluster] - problem.firstFacility()))
                : borders;
    }

    private CenterRows centerRows() {
        int[] rows = CenterNames.rowsOf(solution.centers(), problem);
        if (!inputs.goal().hasCandidates()) {
            return new CenterRows(
                    rows, valuesOf(kept, rows), List.of(), inputs.goal() == Goal.TEAMS ? teamNames() : List.of());
        }
        Instances source = inputs.candidates();
        Sites sites = inputs.sites();
        return new CenterRows(
                rows,
                valuesOf(kept, rows),
                sites == null ? List.of() : CenterNames.descriptions(source, rows, kept.features()),
                CenterNames.ids(
                        source, rows, sites == null ? new ColumnOptions(settings).idName(source) : sites.idName()));
    }

    private double[][] valuesOf(Encoding encoding, int[] rows) {
        return inputs.goal().hasCandidates()
                ? encoding.ownUnits(inputs.candidates(), rows)
                : encoding.decoded(centers.points());
    }

    private List<String> teamNames() {
        List<String> names = statement.stated().pinnedNames(solution.assignment(), solution.centers().length);
        int number = 0;
        for (int team = 0; team < names.size(); team++) {
            while (names.get(team).isEmpty()) {
                String name = "Team " + ++number;
                names.set(team, Names.positionOf(name, names) < 0 ? name : "");
            }
        }
        return names;
    }

    /** What a pin or a current site calls each cluster. */
    private List<String> namesOfPins(CenterRows named) {
        if (inputs.sites() == null
                && inputs.goal() != Goal.TEAMS
                && !inputs.rules().pinned().isEmpty()) {
            return statement.stated().pinnedNames(solution.assignment(), solution.centers().length);
        }
        return IntStream.range(0, named.rows().length).mapToObj(named::name).toList();
    }

    private Explanation explanation(Audit audit, PlainClustering plain, AssignedRows rows) {
        if (inputs.goal() == Goal.TEAMS) {
            return new Explanation(kept.choice(), List.of(), List.of());
        }
        int[] away = new int[problem.rowCount()];
        for (int row = 0; row < away.length; row++) {
            away[row] = rows.nearest()[row] == rows.clusters()[row] ? -1 : 0;
        }
        return new Explanation(
                kept.choice(),
                ClusterTraits.of(
                        centers.encoding(),
                        inputs.mended(),
                        centers.points(),
                        rows.clusters(),
                        problem.groups().weights()),
                result.baseline() == null
                        ? List.of()
                        : GroupBurden.of(
                                audit, plain.audit(), Audit.of(audit.attributes(), problem.groups(), away, 1, null)));
    }

    private Sections sections(CenterRows named, Audit audit, AssignedRows rows, @Nullable Today today) {
        List<String> lead = new ArrayList<>();
        List<Table> tables = new ArrayList<>();
        if (today != null) {
            lead.addAll(TodayTables.lead(today));
            tables.addAll(TodayTables.of(today));
        }
        if (inputs.goal() == Goal.TEAMS) {
            tables.add(MeanTables.ofTeams(
                    named, audit, statement.encoding().features(), inputs.mended(), rows.clusters()));
        } else if (inputs.goal() == Goal.MEANS && named.rows().length <= MeanTables.MOST_COLUMNS) {
            tables.add(MeanTables.ofCentroids(
                    audit,
                    centers.encoding().features(),
                    centers.encoding().decoded(centers.points()),
                    statement.everyone()));
        }
        return new Sections(inputs.goal(), lead, tables);
    }

    private Costs costs(PlainClustering plain) {
        double total = solution.cost();
        OptionalDouble bound = result.lowerBound();
        if (bound.isPresent()) {
            if (!(bound.getAsDouble() <= total * (1 + ROUNDING_SLACK))) {
                throw new IllegalStateException("The lower bound is above the cost of a fair clustering");
            }
            bound = OptionalDouble.of(Math.max(0, Math.min(total, bound.getAsDouble())));
        }
        return new Costs(total, plain.cost(), bound, result.isOptimal());
    }

    private boolean isKnownMetric() {
        return switch (new ColumnOptions(settings).kind()) {
            case NORM -> Distances.order(settings.get(Options.DISTANCE)).orElseThrow() >= 1;
            case GREAT_CIRCLE -> true;
            case FUNCTION, TABLE -> false;
        };
    }

    private void addNotes(int rotatedRows) {
        if (solution.centers().length < settings.get(Options.K)) {
            Solution baseline = result.baseline();
            notes.warnings()
                    .add(FewerClusters.explain(
                            problem,
                            inputs.protection(),
                            settings.get(Options.K),
                            solution,
                            baseline == null ? solution : baseline,
                            new ColumnOptions(settings).hasTable()));
        }
        if (settings.get(Options.METHOD).equals("hst") && !isKnownMetric()) {
            notes.remark("Any guarantee of hst assumes a metric. This distance is not known to be symmetric and to obey"
                    + " the triangle inequality. The bounds on shares hold either way.");
        }
        boolean mayWantTeams = settings.hasEqualSizes()
                && inputs.goal() != Goal.TEAMS
                && inputs.sites() == null
                && !inputs.protection().weighting().weighs();
        if (mayWantTeams
                && new ColumnOptions(settings).kind().usesFeatures()
                && !kept.features().isEmpty()) {
            notes.remark("Similar rows were put together, so these clusters differ from each other. -teams makes teams"
                    + " that are alike.");
        }
        if (inputs.sites() == null
                && inputs.goal() != Goal.TEAMS
                && !inputs.rules().pinned().isEmpty()) {
            List<String> names = statement.stated().pinnedNames(solution.assignment(), solution.centers().length);
            notes.remark("Pinned values: "
                    + Names.list(IntStream.range(0, names.size())
                            .filter(cluster -> !names.get(cluster).isEmpty())
                            .mapToObj(cluster -> Names.quote(names.get(cluster)) + " is cluster " + cluster)
                            .toList())
                    + ".");
        }
        if (rotatedRows > 0 && inputs.goal() != Goal.TEAMS) {
            notes.remark(Numbers.counted(rotatedRows, "row")
                    + " have identical copies in another cluster. Such copies are sent to their clusters in"
                    + " turn, so every full pass over the training data is exactly fair.");
        }
    }
}

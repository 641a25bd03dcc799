package fairkmedian.weka.fit;

import fairkmedian.audit.Audit;
import fairkmedian.audit.LimitsInPeople;
import fairkmedian.audit.RuleChecks;
import fairkmedian.files.rows.ShapeColumns;
import fairkmedian.metric.Points;
import fairkmedian.metric.SquaredMetric;
import fairkmedian.options.Settings;
import fairkmedian.problem.Borders;
import fairkmedian.problem.Centroids;
import fairkmedian.problem.Fairness;
import fairkmedian.problem.Groups;
import fairkmedian.problem.Problem;
import fairkmedian.problem.Spread;
import fairkmedian.problem.Weights;
import fairkmedian.solve.centers.PlainKMedian;
import fairkmedian.support.arrays.Buckets;
import fairkmedian.support.arrays.Order;
import fairkmedian.support.message.Notes;
import fairkmedian.support.message.Refusal;
import fairkmedian.support.run.Run;
import fairkmedian.weka.data.encoding.Encoding;
import fairkmedian.weka.data.features.ColumnChoice;
import fairkmedian.weka.data.features.LeftOut;
import fairkmedian.weka.data.groups.Protection;
import fairkmedian.weka.data.rules.Goal;
import fairkmedian.weka.data.rules.RuleAudit;
import fairkmedian.weka.data.sites.IdIndex;
import fairkmedian.weka.data.sites.Sites;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import weka.core.Instances;
import weka.core.Utils;

/** Audits any clustering, with the bounds, the limits and the distance that a fair build on the same data would use. */
public final class Auditor {
    private final Notes notes = new Notes();
    private final Inputs inputs;
    private final Encoding encoding;
    private final int[][] neighbours;

    /** The statistics of a clustering, and the sum of the distances from its clustered people to their centers. */
    public record Result(Audit audit, double cost) {}

    /** The hidden columns, such as one of clusters, are neither features nor protected by default. */
    public Auditor(Instances training, Settings settings, Set<Integer> hidden) {
        inputs = new Inputs(settings, training, null, hidden, notes);
        encoding = inputs.encode();
        boolean hasAreas = ShapeColumns.shapesOf(training).stream().anyMatch(shape -> shape.getDimension() == 2);
        neighbours = inputs.rules().isContiguous() || hasAreas ? inputs.neighbours(encoding) : new int[0][];
    }

    /** The columns that have another job than to be features. */
    public Map<Integer, LeftOut.Reason> roles() {
        return inputs.roles();
    }

    public Goal goal() {
        return inputs.goal();
    }

    public ColumnChoice columns() {
        return encoding.choice();
    }

    public boolean hasFeatures() {
        return !encoding.features().isEmpty();
    }

    /** Without features or a table, the shares can still be audited, but not the cost. */
    public boolean hasDistances() {
        return encoding.points().features() > 0 && goal() != Goal.TEAMS;
    }

    public Protection protection() {
        return inputs.protection();
    }

    public Notes notes() {
        return notes;
    }

    /** Null if the rows are the candidate centers. */
    public @Nullable Sites sites() {
        return inputs.sites();
    }

    /**
     * The site that each cluster's name stands for, and then the required sites that are none of these.
     *
     * @return null unless each name is that of a different site
     */
    public int @Nullable [] sitesNamed(List<String> names) {
        int[] named = names.stream()
                .mapToInt(new IdIndex(inputs.siteNames())::findSpelled)
                .filter(site -> site >= 0)
                .distinct()
                .toArray();
        return named.length < names.size()
                ? null
                : IntStream.concat(
                                Arrays.stream(named),
                                Arrays.stream(inputs.limits().required()))
                        .distinct()
                        .toArray();
    }

    /** Audits rows whose clusters are at these sites. A negative cluster means unclustered. */
    public Result auditAtSites(Instances rows, int[] assignment, int[] sites) {
        double[][] centers = new double[sites.length][];
        for (int cluster = 0; cluster < sites.length; cluster++) {
            centers[cluster] = encoding.points().point(inputs.given().size() + sites[cluster]);
        }
        return audit(
                rows,
                encoding.encode(rows),
                assignment,
                centers,
                inputs.limits().at(sites),
                Arrays.stream(sites).mapToObj(inputs.siteNames()::get).toList());
    }

    /**
     * Audits rows with the best center for each cluster: the best site, or without sites the medoid or the centroid.
     */
    public Result audit(Instances rows, int[] assignment, List<String> names) {
        int clusters = names.size();
        LimitsInPeople limits = limitsWithoutSites();
        Points points = encoding.encode(rows);
        Weights weights = protection().groupsOf(rows).weights();
        int[][] members = Buckets.of(assignment, clusters);
        double[][] centers = new double[clusters][0];
        for (int cluster = 0; hasDistances() && cluster < clusters; cluster++) {
            if (members[cluster].length > 0) {
                Points own = points.select(members[cluster]);
                Weights ownWeights = weights.select(members[cluster]);
                centers[cluster] = goal() == Goal.MEANS
                        ? new Centroids(own, ownWeights, null).of(Order.identity(own.size()))
                        : inputs.sites() == null ? medoid(own, ownWeights) : bestSite(own, ownWeights);
            }
        }
        return audit(rows, points, assignment, centers, limits, names);
    }

    /** Audits rows against given centers, one per cluster, which must have every feature. */
    public Result audit(Instances rows, int[] assignment, Instances centers) {
        Points encoded = encoding.encode(centers);
        double[][] points = new double[centers.size()][];
        for (int cluster = 0; cluster < points.length; cluster++) {
            points[cluster] = encoded.point(cluster);
        }
        return audit(
                rows,
                encoding.encode(rows),
                assignment,
                points,
                limitsWithoutSites(),
                Collections.nCopies(points.length, ""));
    }

    private LimitsInPeople limitsWithoutSites() {
        LimitsInPeople limits = inputs.limits();
        if (limits.differBySite() || !inputs.rules().current().isEmpty()) {
            throw new Refusal(
                    "-capacity, -required, -min-load and -current need each cluster's site. Audit a fair clusterer"
                            + " that has these"
                            + " facilities, or give -clusters a column of the facilities' IDs or row numbers.");
        }
        return limits;
    }

    private double[] medoid(Points members, Weights weights) {
        int[] counted = IntStream.range(0, members.size())
                .filter(row -> weights.of(row) > 0)
                .toArray();
        if (counted.length == 0) {
            return members.point(0);
        }
        Points own = members.select(counted);
        Groups none = new Groups(weights.select(counted), new int[0][], new int[0]);
        Problem problem = new Problem(
                goal().isSquared()
                        ? new SquaredMetric(encoding.distance().over(own))
                        : encoding.distance().over(own),
                new Fairness(none, List.of()),
                1);
        return own.point(PlainKMedian.centers(problem, Run.seeded(1))[0]);
    }

    private double[] bestSite(Points members, Weights weights) {
        double[][] sites = IntStream.range(
                        inputs.given().size(), encoding.points().size())
                .mapToObj(encoding.points()::point)
                .toArray(double[][]::new);
        double[] costs = new double[sites.length];
        for (int row = 0; row < members.size(); row++) {
            Run.checkpoint();
            double[] point = members.point(row);
            for (int site = 0; weights.of(row) > 0 && site < sites.length; site++) {
                costs[site] += weights.people(row) * costOf(encoding.distance().between(sites[site], point));
            }
        }
        return sites[Utils.minIndex(costs)];
    }

    private Result audit(
            Instances rows,
            Points points,
            int[] assignment,
            double[][] centers,
            LimitsInPeople limits,
            List<String> names) {
        double[] distances = new double[assignment.length];
        for (int row = 0; hasDistances() && row < assignment.length; row++) {
            Run.checkpoint();
            if (assignment[row] >= 0) {
                distances[row] = encoding.distance().between(centers[assignment[row]], points.point(row));
            }
        }
        Groups groups = protection().groupsOf(rows);
        Audit audit = Audit.of(
                        protection().attributes(),
                        groups,
                        assignment,
                        centers.length,
                        hasDistances() ? distances : null)
                .under(limits);
        @SuppressWarnings("ReferenceEquality") // The borders are those of these very rows.
        Borders borders = rows == inputs.given()
                ? new Borders(neighbours, cluster -> anchor(points, centers[cluster], assignment, cluster))
                : Borders.NONE;
        RuleChecks checks = new RuleAudit(inputs.rules(), rows, assignment, names)
                .check(inputs.sites() != null, groups.weights(), distances, borders);
        return new Result(audit.with(checks), cost(points, groups.weights(), assignment, distances, audit));
    }

    /** A row that is nearest to a center, and if there is a choice in its cluster; or -1. */
    private int anchor(Points rows, double[] center, int[] assignment, int cluster) {
        if (!hasDistances() || !inputs.rules().isContiguous()) {
            return -1;
        }
        double[] distances = encoding.distance().fromEach(new double[][] {center}, rows)[0];
        int nearest = Utils.minIndex(distances);
        return IntStream.range(0, assignment.length)
                .filter(row -> assignment[row] == cluster && distances[row] == distances[nearest])
                .findFirst()
                .orElse(nearest);
    }

    private double cost(Points points, Weights weights, int[] assignment, double[] distances, Audit audit) {
        if (goal() == Goal.TEAMS) {
            Spread spread = Spread.of(points, assignment.length);
            return Arrays.stream(Buckets.of(assignment, audit.clusterCount()))
                    .mapToDouble(team -> spread.cost(spread.teams(0), weights, 0, team))
                    .sum();
        }
        return goal().isSquared() && hasDistances()
                ? IntStream.range(0, assignment.length)
                        .mapToDouble(row -> weights.people(row) * costOf(distances[row]))
                        .sum()
                : audit.cost();
    }

    private double costOf(double distance) {
        return goal().isSquared() ? distance * distance : distance;
    }
}

package fairkmedian.weka.fit;

import fairkmedian.audit.LimitsInPeople;
import fairkmedian.metric.Metric;
import fairkmedian.metric.SquaredMetric;
import fairkmedian.options.Options;
import fairkmedian.options.Settings;
import fairkmedian.problem.Borders;
import fairkmedian.problem.Centroids;
import fairkmedian.problem.Fairness;
import fairkmedian.problem.Links;
import fairkmedian.problem.Objective;
import fairkmedian.problem.Problem;
import fairkmedian.problem.Solution;
import fairkmedian.problem.Spread;
import fairkmedian.problem.Weights;
import fairkmedian.support.message.Refusal;
import fairkmedian.support.text.Names;
import fairkmedian.weka.data.encoding.Encoding;
import fairkmedian.weka.data.rules.RowRules;
import fairkmedian.weka.data.rules.StatedRules;
import java.util.Arrays;
import java.util.stream.IntStream;

/** The problem that some inputs state, under their own options or under others that leave the columns as they are. */
final class Statement {
    private final Inputs inputs;
    private final Encoding encoding;
    private final Metric plain;
    private final StatedRules stated;
    private final Borders borders;

    /** Encodes the inputs, which can be done only once. */
    Statement(Inputs inputs) {
        this.inputs = inputs;
        encoding = inputs.encode();
        plain = encoding.metric();
        stated = new StatedRules(inputs.rules(), inputs.given(), inputs.siteNames());
        requireCurrentSites();
        borders = inputs.rules().isContiguous() ? Borders.of(inputs.neighbours(encoding), plain) : Borders.NONE;
    }

    private void requireCurrentSites() {
        if (inputs.rules().current().isEmpty()) {
            return;
        }
        if (inputs.sites() == null) {
            throw new Refusal(
                    "-current names sites, and there are none. Give their file with -facilities, which may be the"
                            + " rows' own.");
        }
        if (Arrays.stream(stated.sitesIn(inputs.rules().current())).allMatch(site -> site < 0)) {
            throw new Refusal(
                    "-current " + Names.quote(inputs.rules().current().get(0).name()) + " names none of the sites: "
                            + Names.list(inputs.siteNames()) + ". Check it, and -facility-id.");
        }
    }

    Inputs inputs() {
        return inputs;
    }

    Encoding encoding() {
        return encoding;
    }

    StatedRules stated() {
        return stated;
    }

    Problem problem() {
        return problem(inputs.settings(), inputs.limits());
    }

    /** Of at most, or under equal sizes exactly, so many clusters as the settings say. */
    Problem problem(Settings settings, LimitsInPeople limits) {
        int k = limits.areEqual()
                ? settings.get(Options.K)
                : Math.min(settings.get(Options.K), inputs.candidates().size());
        Fairness fairness = limits.appliedTo(inputs.sharesUnder(settings), k);
        Weights weights = fairness.groups().weights();
        RowRules own = RowRules.of(settings, inputs.given(), -1);
        Links links = stated.links(weights, own.mostMoved(weights), own.isContiguous() ? borders : Borders.NONE);
        Metric metric = stated.restrict(plain, own.longest());
        return switch (inputs.goal()) {
            case MEDIAN -> new Problem(metric, fairness, k, links, Objective.DISTANCES);
            case SQUARES -> new Problem(new SquaredMetric(metric), fairness, k, links, Objective.DISTANCES);
            case MEANS -> new Problem(new SquaredMetric(metric), fairness, k, links, centroids());
            case TEAMS -> {
                Spread spread = Spread.of(encoding.points(), weights.rowCount());
                yield new Problem(spread.teams(k), fairness, k, links, spread);
            }
        };
    }

    private Centroids centroids() {
        return new Centroids(encoding.points(), inputs.groups().weights(), null);
    }

    /** An encoding, and the points of it that are some clusters' centers. */
    record Centers(Encoding encoding, Metric metric, int[] points) {
        /** From each row to its center, and not squared. */
        double[] distances(int[] assignment) {
            double[] distances = new double[assignment.length];
            for (int row = 0; row < distances.length; row++) {
                distances[row] = metric.distance(points[assignment[row]], row);
            }
            return distances;
        }
    }

    /** Centroids, of teams too, are added as points of their own. */
    Centers centersOf(Solution solution) {
        if (inputs.goal().hasCandidates()) {
            return new Centers(encoding, plain, solution.centers());
        }
        int first = encoding.points().size();
        int clusters = solution.centers().length;
        Encoding extended = encoding.withMore(centroids().of(solution.assignment(), clusters));
        return new Centers(
                extended,
                extended.metric(),
                IntStream.range(first, first + clusters).toArray());
    }

    /** The centroid of all rows, in the data's own units. */
    double[] everyone() {
        double[][] centroid = centroids().of(new int[inputs.given().size()], 1);
        double[] values = centroid[0];
        Arrays.setAll(values, feature -> encoding.features().get(feature).decode(values[feature]));
        return values;
    }

    /** From a site to a row, or NaN if a table lacks the pair. */
    double trip(int site, int row) {
        int point = inputs.given().size() + site;
        return plain.allows(point, row) ? plain.distance(point, row) : Double.NaN;
    }
}

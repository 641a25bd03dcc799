package fairkmedian.weka.fit;

import fairkmedian.metric.Metric;
import fairkmedian.metric.Points;
import fairkmedian.metric.SquaredMetric;
import fairkmedian.problem.Borders;
import fairkmedian.problem.CurrentSites;
import fairkmedian.problem.Fairness;
import fairkmedian.problem.Links;
import fairkmedian.problem.Objective;
import fairkmedian.problem.Problem;
import fairkmedian.problem.Spread;
import fairkmedian.problem.Weights;
import fairkmedian.rule.AssignedRows;
import fairkmedian.rule.Particulars;
import fairkmedian.rule.PricedCenters;
import fairkmedian.weka.data.encoding.RowReader;
import fairkmedian.weka.data.rules.Goal;
import fairkmedian.weka.data.rules.RowRules;
import fairkmedian.weka.data.rules.StatedRules;
import fairkmedian.weka.data.sites.IdIndex;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import weka.core.Instance;
import weka.core.Instances;

/**
 * What a model minimised, and what ties its rows to each other and to its clusters.
 *
 * @param names what a pin or a current site calls each cluster; empty in formats 1 and 2
 * @param hasSites whether those are the names of sites
 */
public record ClusterTies(Goal goal, RowRules rules, List<String> names, boolean hasSites) {
    public static final ClusterTies NONE = new ClusterTies(Goal.MEDIAN, RowRules.NONE, List.of(), false);

    Particulars particulars(List<Instance> rows, RowReader reader, int from, int to) {
        long[] marks = new long[rules.columns().isEmpty() ? 0 : to - from];
        for (int i = 0; i < marks.length; i++) {
            marks[i] = rules.markOf(rows.get(from + i));
        }
        int[] pins = new int[rules.pinned().isEmpty() ? 0 : to - from];
        IdIndex clusters = new IdIndex(pins.length == 0 ? List.of() : names);
        for (int i = 0; i < pins.length; i++) {
            pins[i] = RowRules.siteOf(rows.get(from + i), rules.pinned(), clusters);
        }
        return new Particulars(reader.mixes(rows, from, to), marks, pins);
    }

    /** The rows as a user sees them: in a team, they have no distance and no nearest center. */
    AssignedRows shown(AssignedRows rows) {
        if (goal == Goal.TEAMS) {
            Arrays.fill(rows.distances(), Double.NaN);
            Arrays.fill(rows.nearest(), -1);
        }
        return rows;
    }

    /** Whether each row has left its current site: yes, no, or nothing if it has none. Empty without current sites. */
    List<String> moved(Instances rows, int[] clusters) {
        if (rules.current().isEmpty()) {
            return List.of();
        }
        int[] current = new StatedRules(rules, rows, names).sitesIn(rules.current());
        return IntStream.range(0, clusters.length)
                .mapToObj(
                        row -> current[row] == CurrentSites.UNKNOWN ? "" : current[row] == clusters[row] ? "no" : "yes")
                .toList();
    }

    /** The problem of a batch whose only facilities are the clusters. It leaves out contiguity. */
    Problem problemOf(Instances batch, Points points, PricedCenters prices, Fairness fairness) {
        Weights weights = fairness.groups().weights();
        int k = prices.centers().length;
        StatedRules stated = new StatedRules(rules, batch, names);
        Links links = stated.links(weights, rules.mostMoved(weights), Borders.NONE);
        if (goal == Goal.TEAMS) {
            Spread spread = Spread.of(points, batch.size());
            return new Problem(stated.restrict(spread.teams(k), rules.longest()), fairness, k, links, spread);
        }
        Metric metric = stated.restrict(prices.distance().over(points.withMore(prices.centers())), rules.longest());
        return new Problem(
                goal.isSquared() ? new SquaredMetric(metric) : metric, fairness, k, links, Objective.DISTANCES);
    }
}

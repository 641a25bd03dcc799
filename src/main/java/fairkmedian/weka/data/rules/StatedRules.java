package fairkmedian.weka.data.rules;

import fairkmedian.metric.Metric;
import fairkmedian.metric.RestrictedMetric;
import fairkmedian.problem.Borders;
import fairkmedian.problem.CurrentSites;
import fairkmedian.problem.Links;
import fairkmedian.problem.RowSets;
import fairkmedian.problem.Weights;
import fairkmedian.support.arrays.Buckets;
import fairkmedian.support.message.Message;
import fairkmedian.support.message.Refusal;
import fairkmedian.support.text.Names;
import fairkmedian.weka.data.columns.Column;
import fairkmedian.weka.data.sites.IdIndex;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import weka.core.Instances;

/** What the columns of some {@link RowRules} say of some rows. */
public final class StatedRules {
    private final RowRules rules;
    private final Instances rows;
    private final IdIndex sites;
    private final boolean hasSites;

    /** Takes the names of the sites. Without any, each pinned value stands for a cluster of its own. */
    public StatedRules(RowRules rules, Instances rows, List<String> siteNames) {
        this.rules = rules;
        this.rows = rows;
        sites = new IdIndex(siteNames);
        hasSites = !siteNames.isEmpty();
    }

    /** The rows that share each value of each column, in order of their first rows. */
    public List<int[]> setsOf(List<Column> columns) {
        List<int[]> sets = new ArrayList<>();
        for (Column column : columns) {
            Map<String, Integer> codes = new HashMap<>();
            int[] codeOfRow = new int[rows.size()];
            for (int row = 0; row < codeOfRow.length; row++) {
                String value = Names.fold(RowRules.cell(rows.get(row), column));
                codeOfRow[row] = value.isEmpty() ? -1 : codes.computeIfAbsent(value, absent -> codes.size());
            }
            Collections.addAll(sets, Buckets.of(codeOfRow, codes.size()));
        }
        return sets;
    }

    /** Each row's site in a column, as {@link RowRules#siteOf} gives it. */
    public int[] sitesIn(List<Column> column) {
        return rows.stream()
                .mapToInt(row -> RowRules.siteOf(row, column, sites))
                .toArray();
    }

    /** The links, under any limit on moves. */
    public Links links(Weights weights, long mostMoved, Borders borders) {
        List<int[]> together = setsOf(rules.together());
        List<int[]> apart = setsOf(rules.apart());
        if (!hasSites && !rules.pinned().isEmpty()) {
            List<int[]> pinned = setsOf(rules.pinned());
            apart.add(pinned.stream().mapToInt(set -> set[0]).toArray());
            together.addAll(pinned);
            together = joined(together);
        }
        CurrentSites current = rules.current().isEmpty()
                ? CurrentSites.NONE
                : CurrentSites.of(sitesIn(rules.current()), weights, mostMoved);
        return new Links(new RowSets(together, rows.size()), new RowSets(apart, rows.size()), current, borders);
    }

    /** Sets that share a row become one. */
    private List<int[]> joined(List<int[]> sets) {
        List<int[]> pairs = new ArrayList<>();
        sets.forEach(set -> Arrays.stream(set).forEach(row -> pairs.add(new int[] {set[0], row})));
        int[] pieces = new Borders(Borders.neighbours(pairs, rows.size()), IntUnaryOperator.identity())
                .pieces(new int[rows.size()]);
        return List.of(Buckets.of(pieces, rows.size()));
    }

    /** A metric on the rows and the sites, less the pairs that a pin or a longest trip forbids. */
    public Metric restrict(Metric metric, double longest) {
        if (Double.isInfinite(longest) && (!hasSites || rules.pinned().isEmpty())) {
            return metric;
        }
        int[] pins = sitesIn(hasSites ? rules.pinned() : List.of());
        for (int row = 0; row < pins.length; row++) {
            if (pins[row] == CurrentSites.CLOSED) {
                throw new Refusal(Message.of("Row " + (row + 1) + " is pinned to "
                                + Names.quote(RowRules.cell(
                                        rows.get(row), rules.pinned().get(0))) + ", which is none of the sites: "
                                + Names.list(sites.ids()) + ". Correct it, or check -facility-id.")
                        .aboutRows(row));
            }
            pins[row] = Math.max(RestrictedMetric.UNPINNED, pins[row]);
        }
        return new RestrictedMetric(metric, pins, longest);
    }

    /** The pinned value that names each cluster of an assignment, or nothing. */
    public List<String> pinnedNames(int[] assignment, int clusters) {
        List<String> names = new ArrayList<>(Collections.nCopies(clusters, ""));
        for (int[] set : setsOf(rules.pinned())) {
            names.set(
                    assignment[set[0]],
                    RowRules.cell(rows.get(set[0]), rules.pinned().get(0)));
        }
        return names;
    }
}

package fairkmedian.app.page;

import fairkmedian.api.GroupStatistics;
import fairkmedian.app.analysis.Baseline;
import fairkmedian.app.analysis.Comparison;
import fairkmedian.audit.Audit;
import fairkmedian.audit.AuditText;
import fairkmedian.audit.GroupBurden;
import fairkmedian.audit.LoadTable;
import fairkmedian.support.arrays.Order;
import fairkmedian.support.text.Numbers;
import fairkmedian.support.text.Table;
import fairkmedian.weka.fit.FittedModel;
import fairkmedian.weka.report.BurdenTable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The report's tables of loads and of who pays, with what only a comparison knows. */
public final class ComparisonTables {
    private static final int FEW_CLUSTERS = 6;

    private final Comparison comparison;
    private final FittedModel model;

    public ComparisonTables(Comparison comparison) {
        this.comparison = comparison;
        model = comparison.model();
    }

    /** Both tables, with at most the given number of clusters. The shorter is first, lest the other bury it. */
    public Html toHtml(int mostClusters) {
        Table clusters = clusters(Order.identity(Math.min(mostClusters, model.clusterCount())));
        if (!comparison.hasGroups()) {
            return new Html().table(clusters);
        }
        boolean areClustersFirst = model.clusterCount()
                <= Math.max(FEW_CLUSTERS, model.statistics().groups().size());
        return areClustersFirst
                ? new Html().table(clusters).table(burdens())
                : new Html().table(burdens()).table(clusters);
    }

    private Table clusters(int[] shown) {
        Table table = LoadTable.of(
                model.statistics(),
                shown,
                model.summary().centers().numberedNames(),
                model.summary().distanceUnit());
        Audit detoured = comparison.movedRows();
        table.addColumn(
                "Not at nearest center",
                Stream.concat(Arrays.stream(shown).mapToObj(detoured::clusterPeople), Stream.of(detoured.people()))
                        .map(Numbers::people)
                        .toList());
        List<String> names = comparison.baseline().result().clusterNames();
        if (!names.isEmpty()) {
            table.addColumn("Most like", names.subList(0, shown.length));
        }
        // On a map or under a table, the features say nothing that the site does not.
        if (model.geoColumns().isEmpty() && !model.usesTable()) {
            Arrays.stream(shown).forEach(cluster -> table.describe(cluster, model.describe(cluster)));
        }
        return table;
    }

    /** One line for each group, from the one whose total distance grew most. */
    private Table burdens() {
        Baseline baseline = comparison.baseline();
        List<GroupBurden> burdens = new ArrayList<>();
        for (GroupBurden own : model.summary().explanation().burdens()) {
            double before = find(baseline.result().audit(), own)
                    .map(GroupStatistics::meanDistance)
                    .orElse(Double.NaN);
            burdens.add(new GroupBurden(
                    own.attribute(),
                    own.label(),
                    own.rows(),
                    own.away(),
                    own.people(),
                    own.peopleAway(),
                    before,
                    own.fairMean()));
        }
        burdens.sort(Comparator.comparingDouble(burden -> burden.people() * (burden.plainMean() - burden.fairMean())));
        Table table = BurdenTable.of(
                burdens,
                baseline.isPlain() ? "plain" : "other",
                model.statistics().isWeighted(),
                true);
        Audit changed = comparison.changedRows();
        table.addColumn(
                "Regrouped",
                burdens.stream()
                        .map(burden -> {
                            double regrouped = find(changed, burden)
                                    .map(GroupStatistics::people)
                                    .orElse(0.0);
                            return AuditText.countAndShare(regrouped, regrouped / burden.people());
                        })
                        .toList());
        table.setFootnote("Regrouped: in different clusters under "
                + (baseline.isPlain() ? "plain k-median" : baseline.name()) + " and under fair k-median.");
        return table;
    }

    private static Optional<GroupStatistics> find(Audit audit, GroupBurden burden) {
        return audit.groups().stream()
                .filter(group -> group.attribute().equals(burden.attribute())
                        && group.label().equals(burden.label()))
                .findFirst();
    }
}

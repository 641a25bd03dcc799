package fairkmedian.app.page;

import fairkmedian.api.GroupStatistics;
import fairkmedian.app.analysis.Baseline;
import fairkmedian.app.analysis.Comparison;
import fairkmedian.app.page.Html.Heading;
import fairkmedian.audit.Audit;
import fairkmedian.audit.BoundedAttribute;
import fairkmedian.audit.GroupBurden;
import fairkmedian.support.text.Numbers;
import fairkmedian.weka.fit.FittedModel;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What each cluster is, and who was moved and who pays. The tab and the saved report show the same tables. */
public final class ComparisonTables {
    private static final int DISTANCE_DIGITS = 3;
    private static final int FEW_CLUSTERS = 6;

    private final Comparison comparison;
    private final FittedModel model;
    private final Audit changed;

    public ComparisonTables(Comparison comparison) {
        this.comparison = comparison;
        model = comparison.model();
        changed = comparison.changedRows();
    }

    /** Both tables, with at most the given number of clusters. The shorter is first, lest the other bury it. */
    public Html toHtml(int mostClusters) {
        Html clusters = clusters(mostClusters);
        if (!comparison.hasGroups()) {
            return clusters;
        }
        boolean areClustersFirst = model.clusterCount()
                <= Math.max(FEW_CLUSTERS, model.statistics().groups().size());
        return areClustersFirst ? clusters.add(burdens()) : burdens().add(clusters);
    }

    private Html clusters(int mostLines) {
        Map<Heading, IntFunction<String>> columns = clusterColumns();
        // On a map or under a table, the features say nothing that the site does not.
        boolean describes = model.geoColumns().isEmpty() && !model.usesTable();
        int shown = Math.min(mostLines, model.clusterCount());
        List<List<String>> lines = IntStream.range(0, shown)
                .mapToObj(cluster -> Stream.concat(
                                columns.values().stream().map(cell -> cell.apply(cluster)),
                                describes ? Stream.of(model.describe(cluster)) : Stream.empty())
                        .toList())
                .toList();
        Html html = new Html().element("h2", "What each cluster is");
        String unit = model.summary().distanceUnit();
        if (!unit.isEmpty()) {
            html.paragraph("note", "Distances are " + unit + ".");
        }
        html.table(List.copyOf(columns.keySet()), lines);
        return shown == model.clusterCount()
                ? html
                : html.paragraph(
                        "note",
                        "These are the first " + shown + " of " + model.clusterCount()
                                + " clusters. The saved report has them all.");
    }

    private Map<Heading, IntFunction<String>> clusterColumns() {
        Audit fair = model.statistics();
        Map<Heading, IntFunction<String>> columns = new LinkedHashMap<>();
        columns.put(Heading.ofText("Cluster"), Integer::toString);
        columns.put(Heading.ofText(model.sites() == null ? "Center" : "Site"), model::centerName);
        List<String> names = comparison.baseline().result().clusterNames();
        if (!names.isEmpty()) {
            columns.put(Heading.ofText("Most like"), names::get);
        }
        columns.put(Heading.ofNumbers(counted()), cluster -> Numbers.people(fair.clusterPeople(cluster)));
        if (IntStream.range(0, fair.clusterCount()).mapToDouble(fair::capacity).anyMatch(Double::isFinite)) {
            columns.put(Heading.ofNumbers("Capacity"), cluster -> Numbers.people(fair.capacity(cluster)));
        }
        Audit moved = comparison.movedRows();
        columns.put(Heading.ofNumbers("Moved in"), cluster -> Numbers.people(moved.clusterPeople(cluster)));
        columns.put(Heading.ofNumbers("Mean distance"), cluster -> distance(fair.meanDistance(cluster)));
        columns.put(Heading.ofNumbers("Longest"), cluster -> distance(fair.longestDistance(cluster)));
        return columns;
    }

    /** One line for each group, from the one whose total distance grew most. */
    private Html burdens() {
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
                    own.moved(),
                    own.people(),
                    own.movedPeople(),
                    before,
                    own.fairMean()));
        }
        burdens.sort(Comparator.comparingDouble(burden -> burden.people() * (burden.plainMean() - burden.fairMean())));
        List<BoundedAttribute> attributes = model.statistics().attributes();
        List<Heading> headings = new ArrayList<>();
        headings.add(Heading.ofText(
                attributes.size() > 1 ? "Group" : attributes.get(0).name()));
        Stream.of(counted(), baseline.isPlain() ? "Plain" : "Other", "Fair", "Change", "Moved", "Regrouped")
                .forEach(text -> headings.add(Heading.ofNumbers(text)));
        return new Html()
                .element("h2", "Who was moved, and who pays")
                .paragraph(
                        "note",
                        "The mean distance to the center, under "
                                + (baseline.isPlain() ? "plain k-median" : baseline.name())
                                + " and under fair k-median. Moved: not at the nearest center."
                                + " Regrouped: in different clusters under the two.")
                .table(headings, burdens.stream().map(this::line).toList());
    }

    private List<String> line(GroupBurden burden) {
        double regrouped = find(changed, burden).map(GroupStatistics::people).orElse(0.0);
        double change = burden.change();
        return List.of(
                (model.statistics().attributes().size() > 1 ? burden.attribute() + ": " : "") + burden.label(),
                Numbers.people(burden.people()),
                distance(burden.plainMean()),
                distance(burden.fairMean()),
                Double.isFinite(change) ? (change > 0 ? "+" : "") + Numbers.fixed(100 * change, 1) + "%" : "-",
                withShare(burden.movedPeople(), burden.people()),
                withShare(regrouped, burden.people()));
    }

    private String counted() {
        return model.statistics().isWeighted() ? "People" : "Rows";
    }

    private static String distance(double value) {
        return Numbers.brief(value, DISTANCE_DIGITS);
    }

    private static String withShare(double part, double all) {
        return Numbers.people(part) + "\u00A0(" + Numbers.fixed(100 * part / all, 0) + "%)";
    }

    private static Optional<GroupStatistics> find(Audit audit, GroupBurden burden) {
        return audit.groups().stream()
                .filter(group -> group.attribute().equals(burden.attribute())
                        && group.label().equals(burden.label()))
                .findFirst();
    }
}

package fairkmedian.app.page;

import fairkmedian.api.GroupStatistics;
import fairkmedian.app.analysis.Baseline;
import fairkmedian.app.analysis.Comparison;
import fairkmedian.app.page.Html.Heading;
import fairkmedian.audit.Audit;
import fairkmedian.audit.GroupBurden;
import fairkmedian.rule.AssignedRows;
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
        Map<Heading, IntFunction<String>> columns = new LinkedHashMap<>();
        Audit fair = model.statistics();
        int[] movedIn = new int[model.clusterCount()];
        AssignedRows rows = model.trainingRows();
        for (int row = 0; row < rows.clusters().length; row++) {
            movedIn[rows.clusters()[row]] += rows.clusters()[row] == rows.nearest()[row] ? 0 : 1;
        }
        columns.put(Heading.ofText("Cluster"), Integer::toString);
        columns.put(Heading.ofText(model.sites() == null ? "Center" : "Site"), model::centerName);
        columns.put(Heading.ofNumbers("Rows"), cluster -> Integer.toString(fair.clusterSize(cluster)));
        columns.put(Heading.ofNumbers("Moved in"), cluster -> Integer.toString(movedIn[cluster]));
        List<String> names = comparison.baseline().result().clusterNames();
        if (!names.isEmpty()) {
            columns.put(Heading.ofText("Most like"), names::get);
        }

        int shown = Math.min(mostLines, model.clusterCount());
        Html html = new Html()
                .element("h2", "What each cluster is")
                .table(
                        List.copyOf(columns.keySet()),
                        IntStream.range(0, shown)
                                .mapToObj(cluster -> Stream.concat(
                                                columns.values().stream().map(cell -> cell.apply(cluster)),
                                                Stream.of(model.describe(cluster)))
                                        .toList())
                                .toList());
        return shown == model.clusterCount()
                ? html
                : html.paragraph(
                        "note",
                        "These are the first " + shown + " of " + model.clusterCount()
                                + " clusters. The saved report has them all.");
    }

    /** One line for each group, from the one whose total distance grew most. */
    private Html burdens() {
        Baseline baseline = comparison.baseline();
        List<GroupBurden> burdens = new ArrayList<>();
        for (GroupBurden own : model.summary().explanation().burdens()) {
            double before = find(baseline.result().audit(), own)
                    .map(GroupStatistics::meanDistance)
                    .orElse(Double.NaN);
            burdens.add(new GroupBurden(own.attribute(), own.label(), own.rows(), own.moved(), before, own.fairMean()));
        }
        burdens.sort(Comparator.comparingDouble(burden -> burden.rows() * (burden.plainMean() - burden.fairMean())));
        List<Heading> headings = new ArrayList<>(List.of(Heading.ofText(
                model.statistics().attributes().size() > 1
                        ? "Group"
                        : model.statistics().attributes().get(0).name())));
        Stream.of("Rows", "Moved", "In another cluster", baseline.isPlain() ? "Plain" : "Other", "Fair", "Change")
                .forEach(text -> headings.add(Heading.ofNumbers(text)));
        return new Html()
                .element("h2", "Who was moved, and who pays")
                .table(headings, burdens.stream().map(this::line).toList())
                .paragraph(
                        "note",
                        "The last three columns compare mean distances to the centers. A row was moved if"
                                + " it is not at its nearest center. \"In another cluster\" counts those whose"
                                + " cluster differs from that under "
                                + (baseline.isPlain() ? "plain k-median" : baseline.name())
                                + ", whose clusters are numbered to match.");
    }

    private List<String> line(GroupBurden burden) {
        int regrouped = find(changed, burden).map(GroupStatistics::count).orElse(0);
        return List.of(
                (model.statistics().attributes().size() > 1 ? burden.attribute() + ": " : "") + burden.label(),
                Integer.toString(burden.rows()),
                withShare(burden.moved(), burden.rows()),
                withShare(regrouped, burden.rows()),
                Numbers.brief(burden.plainMean(), DISTANCE_DIGITS),
                Numbers.brief(burden.fairMean(), DISTANCE_DIGITS),
                (burden.change() > 0 && Double.isFinite(burden.change()) ? "+" : "")
                        + Numbers.percent(burden.change()));
    }

    private static String withShare(int count, int all) {
        return count + " (" + Numbers.fixed(100.0 * count / all, 0) + "%)";
    }

    private static Optional<GroupStatistics> find(Audit audit, GroupBurden burden) {
        return audit.groups().stream()
                .filter(group -> group.attribute().equals(burden.attribute())
                        && group.label().equals(burden.label()))
                .findFirst();
    }
}

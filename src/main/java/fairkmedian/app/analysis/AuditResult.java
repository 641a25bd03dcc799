package fairkmedian.app.analysis;

import fairkmedian.api.GroupStatistics;
import fairkmedian.audit.Audit;
import fairkmedian.audit.AuditText;
import fairkmedian.files.CsvTable;
import fairkmedian.files.Json;
import fairkmedian.rule.AssignedRows;
import fairkmedian.support.text.Numbers;
import fairkmedian.support.text.Paragraphs;
import fairkmedian.support.text.TextTable;
import fairkmedian.weka.fit.FittedModel;
import java.util.List;
import java.util.stream.IntStream;
import weka.core.Instances;

/**
 * The audit of one clusterer on one set of rows.
 *
 * @param clusterer its class and options
 * @param cost the sum of the distances from the clustered rows to their centers
 * @param notes how the figures were measured, and what the data gave cause to warn of
 */
public record AuditResult(String clusterer, Audit audit, double cost, int unclusteredRows, List<String> notes) {
    private static final int WIDTH = 110;

    /** A fitted model on its training rows. It may be a loaded one. */
    public static AuditResult of(String clusterer, FittedModel model) {
        return new AuditResult(clusterer, model.statistics(), model.cost(), 0, List.of());
    }

    /** A fitted model on any rows that it has assigned. */
    public static AuditResult of(String clusterer, FittedModel model, Instances rows, AssignedRows assigned) {
        double cost = 0;
        for (double distance : assigned.distances()) {
            cost += distance;
        }
        return new AuditResult(clusterer, model.audit(rows, assigned), cost, 0, List.of());
    }

    public String toText() {
        StringBuilder text = new StringBuilder(AuditText.summary(audit))
                .append("Total cost: ")
                .append(Numbers.cost(cost))
                .append('\n');
        if (unclusteredRows > 0) {
            text.append("Unclustered, and so not counted: ")
                    .append(Numbers.counted(unclusteredRows, "row"))
                    .append('\n');
        }
        text.append('\n').append(AuditText.tables(audit)).append('\n');
        notes.forEach(note -> text.append(Paragraphs.wrap(TextTable.oneLine(note), "", "  ", WIDTH))
                .append('\n'));
        return text.toString();
    }

    public String toJson() {
        return new Json()
                .put("clusterer", clusterer)
                .put("rows", audit.rowCount())
                .put("unclusteredRows", unclusteredRows)
                .put("largestViolation", audit.largestViolation())
                .put("balance", audit.balance())
                .put("cost", cost)
                .put(
                        "clusters",
                        clusters()
                                .mapToObj(cluster ->
                                        new Json().put("cluster", cluster).put("size", audit.clusterSize(cluster)))
                                .toList())
                .put("groups", audit.groups().stream().map(this::toJson).toList())
                .toString();
    }

    private Json toJson(GroupStatistics group) {
        return new Json()
                .put("attribute", group.attribute())
                .put("label", group.label())
                .put("missing", group.isMissing())
                .put("count", group.count())
                .put("share", group.share())
                .put("alpha", group.alpha())
                .put("beta", group.beta())
                .put("meanDistance", group.meanDistance())
                .put(
                        "clusters",
                        clusters()
                                .mapToObj(cluster -> new Json()
                                        .put("cluster", cluster)
                                        .put("count", group.count(cluster))
                                        .put("share", group.share(cluster))
                                        .put("violation", group.violation(cluster)))
                                .toList());
    }

    /** One line per group and cluster. */
    public String toCsv() {
        CsvTable table = new CsvTable()
                .row(
                        "attribute",
                        "label",
                        "cluster",
                        "size",
                        "count",
                        "share",
                        "alpha",
                        "beta",
                        "violation",
                        "groupShare",
                        "groupMeanDistance");
        for (GroupStatistics group : audit.groups()) {
            double overallShare = group.share();
            clusters()
                    .forEach(cluster -> table.row(
                            group.attribute(),
                            group.isMissing() ? "" : group.label(),
                            cluster,
                            audit.clusterSize(cluster),
                            group.count(cluster),
                            group.share(cluster),
                            group.alpha(),
                            group.beta(),
                            group.violation(cluster),
                            overallShare,
                            group.meanDistance()));
        }
        return table.toString();
    }

    private IntStream clusters() {
        return IntStream.range(0, audit.clusterCount());
    }
}

package fairkmedian.app.analysis;

import fairkmedian.api.GroupStatistics;
import fairkmedian.audit.Audit;
import fairkmedian.audit.AuditText;
import fairkmedian.audit.Digits;
import fairkmedian.audit.Excerpt;
import fairkmedian.audit.GroupBurden;
import fairkmedian.audit.LoadTable;
import fairkmedian.files.output.CsvTable;
import fairkmedian.files.output.Json;
import fairkmedian.rule.AssignedRows;
import fairkmedian.support.message.Message;
import fairkmedian.support.text.Names;
import fairkmedian.support.text.Numbers;
import fairkmedian.support.text.TextTable;
import fairkmedian.weka.data.columns.Column;
import fairkmedian.weka.data.features.Feature;
import fairkmedian.weka.fit.FittedModel;
import fairkmedian.weka.report.Report;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import weka.core.Instances;

/**
 * The audit of one clusterer on one set of rows.
 *
 * @param clusterer its class and options
 * @param cost the sum of the distances from the clustered rows to their centers
 * @param notes how the figures were measured, and what the data gave cause to warn of
 * @param clusterNames if the clusters came from a column, its values; otherwise empty
 * @param model if these are its training rows, whose centers and burdens the JSON then has too
 */
public record AuditResult(
        String clusterer,
        Audit audit,
        double cost,
        int unclusteredRows,
        List<Message> notes,
        List<String> clusterNames,
        @Nullable FittedModel model) {

    /** A fitted model on its training rows. It may be a loaded one. */
    public static AuditResult of(String clusterer, FittedModel model) {
        return new AuditResult(clusterer, model.statistics(), model.cost(), 0, List.of(), List.of(), model);
    }

    /** A fitted model on any rows that it has assigned. */
    public static AuditResult of(String clusterer, FittedModel model, Instances rows, AssignedRows assigned) {
        Audit audit = model.audit(rows, assigned);
        return new AuditResult(clusterer, audit, audit.cost(), 0, List.of(), List.of(), null);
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
        if (!audit.attributes().isEmpty()) {
            text.append('\n').append(AuditText.tables(audit, true, clusterNames));
        }
        if (audit.isWeighted()
                || (!audit.limits().isNone() && !(audit.limits().isEven() && Double.isNaN(audit.cost())))) {
            text.append('\n')
                    .append(TextTable.of(
                            LoadTable.of(audit, Excerpt.ofClusters(audit, true), clusterNames, "", Digits.FULL)));
        }
        text.append('\n');
        return text.append(paragraphs(List.of(Message.of(AuditText.legend(audit)))))
                .append(paragraphs(notes))
                .toString();
    }

    static String paragraphs(List<Message> notes) {
        return notes.stream().map(note -> note.toParagraph("", Report.WIDTH)).collect(Collectors.joining());
    }

    public String toJson() {
        List<GroupStatistics> groups = audit.groups();
        Json json = new Json()
                .put("clusterer", clusterer)
                .put("rows", audit.rowCount())
                .put("people", audit.people())
                .put("unclusteredRows", unclusteredRows)
                .put("largestViolation", audit.largestViolation())
                .put("largestSizeViolation", audit.largestSizeViolation())
                .put("balance", audit.balance())
                .put("cost", cost)
                .put("clusters", clusters().mapToObj(this::clusterJson).toList())
                .put(
                        "groups",
                        IntStream.range(0, groups.size())
                                .mapToObj(index -> groupJson(groups.get(index), index))
                                .toList());
        if (!audit.checks().checks().isEmpty()) {
            json.put("moved", audit.movedPeople())
                    .put(
                            "rules",
                            audit.checks().checks().stream()
                                    .map(check -> new Json()
                                            .put("rule", check.flag())
                                            .put("violation", check.violation())
                                            .put("text", check.words()))
                                    .toList());
        }
        if (model != null) {
            json.put("plainCost", model.plainCost())
                    .put("priceOfFairness", model.priceOfFairness())
                    .put("lowerBound", model.lowerBound().orElse(Double.NaN));
        }
        return json.toString();
    }

    private Json clusterJson(int cluster) {
        Json json = new Json()
                .put("cluster", cluster)
                .put("size", audit.clusterSize(cluster))
                .put("people", audit.clusterPeople(cluster))
                .put("capacity", audit.capacity(cluster))
                .put("meanDistance", audit.meanDistance(cluster))
                .put("longestDistance", audit.longestDistance(cluster));
        if (audit.pieces(cluster) >= 0) {
            json.put("pieces", audit.pieces(cluster));
        }
        if (!clusterNames.isEmpty()) {
            json.put("name", clusterNames.get(cluster));
        }
        if (model != null) {
            json.put("center", model.centerName(cluster)).put("description", model.describe(cluster));
            List<Feature> features = model.assigner().features();
            double[] values = model.summary().centers().values()[cluster];
            json.put(
                    "centerValues",
                    IntStream.range(0, values.length)
                            .mapToObj(index -> valueJson(features.get(index).column(), values[index]))
                            .toList());
        }
        return json;
    }

    private static Json valueJson(Column column, double value) {
        Json json = new Json().put("feature", Names.trim(column.name()));
        return column.kind() == Column.Kind.NUMBERS || column.holdsDegrees()
                ? json.put("value", value)
                : json.put("value", column.text(value));
    }

    private Json groupJson(GroupStatistics group, int index) {
        Json json = new Json()
                .put("attribute", group.attribute())
                .put("label", group.label())
                .put("missing", group.isMissing())
                .put("count", group.count())
                .put("people", group.people())
                .put("share", group.share())
                .put("alpha", group.alpha())
                .put("beta", group.beta())
                .put("meanDistance", group.meanDistance());
        List<GroupBurden> burdens =
                model == null ? List.of() : model.summary().explanation().burdens();
        if (!burdens.isEmpty()) {
            json.put("plainMeanDistance", burdens.get(index).plainMean())
                    .put("notAtNearest", burdens.get(index).away());
        }
        return json.put(
                "clusters",
                clusters()
                        .mapToObj(cluster -> new Json()
                                .put("cluster", cluster)
                                .put("count", group.count(cluster))
                                .put("people", group.people(cluster))
                                .put("share", group.share(cluster))
                                .put("violation", group.violation(cluster)))
                        .toList());
    }

    /** One line per group and cluster. With weights or limits, it has four more columns at its end. */
    public String toCsv() {
        boolean hasLoads = audit.isWeighted() || !audit.limits().isNone();
        List<Object> names = new ArrayList<>(List.of(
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
                "groupMeanDistance"));
        names.addAll(hasLoads ? List.of("people", "clusterPeople", "capacity", "sizeViolation") : List.of());
        CsvTable table = new CsvTable().row(names.toArray());
        for (GroupStatistics group : audit.groups()) {
            double overallShare = group.share();
            for (int cluster = 0; cluster < audit.clusterCount(); cluster++) {
                List<Object> cells = new ArrayList<>(List.of(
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
                if (hasLoads) {
                    Collections.addAll(
                            cells,
                            group.people(cluster),
                            audit.clusterPeople(cluster),
                            audit.capacity(cluster),
                            audit.sizeViolation(cluster));
                }
                table.row(cells.toArray());
            }
        }
        return table.toString();
    }

    private IntStream clusters() {
        return IntStream.range(0, audit.clusterCount());
    }
}

package fairkmedian.audit;

import fairkmedian.api.GroupStatistics;
import fairkmedian.support.text.Table;
import java.util.ArrayList;
import java.util.List;

/** The table of each group's people and share in each cluster, under one protected attribute. */
public final class ShareTable {
    private ShareTable() {}

    /** The names are empty if the clusters go by their numbers. */
    public static Table of(Audit audit, int attribute, boolean isWhole, List<String> names, Digits digits) {
        int[] clusters = Excerpt.ofClusters(audit, isWhole);
        List<GroupStatistics> all = audit.groupsOf(attribute);
        List<GroupStatistics> groups = Excerpt.ofGroups(all, audit.clusterCount(), isWhole);
        String counted = audit.isWeighted() ? "People" : "Rows";
        Table table = new Table(
                counted + " and shares by " + audit.attributes().get(attribute).name()
                        + Excerpt.note(clusters.length, audit.clusterCount(), "clusters")
                        + Excerpt.note(groups.size(), all.size(), "groups"),
                "Cluster",
                counted);
        for (int cluster : clusters) {
            table.line(
                    names.isEmpty() ? Integer.toString(cluster) : names.get(cluster),
                    digits.people(audit.clusterPeople(cluster)));
        }
        table.line("All", digits.people(audit.people()));
        table.line("Least allowed", "");
        table.line("Most allowed", "");
        if (groups.stream().anyMatch(group -> !Double.isNaN(group.meanDistance()))) {
            table.line("Mean distance", "");
        }
        for (GroupStatistics group : groups) {
            table.addColumn(group.label(), cellsOf(group, audit, clusters, digits));
        }
        if (attribute == audit.attributes().size() - 1 && audit.largestViolation() > 0) {
            table.setFootnote("* outside the bounds");
        }
        return table;
    }

    private static List<String> cellsOf(GroupStatistics group, Audit audit, int[] clusters, Digits digits) {
        List<String> cells = new ArrayList<>();
        for (int cluster : clusters) {
            cells.add((group.violation(cluster) > 0 ? "* " : "")
                    + digits.peopleAndShare(group.people(cluster), group.share(cluster)));
        }
        cells.add(digits.peopleAndShare(group.people(), group.share()));
        long[] even = audit.evenRange(group.people());
        double[] bounds = {group.alpha(), group.beta()};
        for (int side = 0; side < bounds.length; side++) {
            cells.add(
                    group.isMissing()
                            ? "-"
                            : audit.limits().isEven() ? Long.toString(even[side]) : digits.share(bounds[side]));
        }
        cells.add(digits.distance(group.meanDistance()));
        return cells;
    }
}

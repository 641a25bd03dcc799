package fairkmedian.audit;

import fairkmedian.api.GroupStatistics;
import fairkmedian.support.text.Numbers;
import fairkmedian.support.text.TextTable;
import java.util.List;

/** An audit as lines and tables of text. */
public final class AuditText {
    private static final int PERCENT_WIDTH = " 100.0%".length();

    private AuditText() {}

    /** What the first two lines of the summary mean. */
    public static String legend(Audit audit) {
        String noun = audit.isWeighted() ? "people" : "rows";
        return "A violation counts the " + noun + " by which a group is outside its bounds in a cluster."
                + " The balance compares each group's share of each cluster with its share of all " + noun
                + ", and gives the worst ratio: 1 if every cluster mirrors the data,"
                + " and 0 if some cluster lacks a group.";
    }

    /** The lines "Largest violation:" and "Balance:", and under limits "Largest size violation:". */
    public static String summary(Audit audit) {
        String caveat = audit.attributes().isEmpty() ? " (nothing is protected, so no bound was checked)" : "";
        return "Largest violation: " + Numbers.violation(audit.largestViolation()) + caveat + "\nBalance: "
                + Numbers.fixed(audit.balance(), 4) + "\n" + sizeViolation(audit, "");
    }

    /** The line "Largest size violation:" with some words before its colon, or nothing if there are no limits. */
    public static String sizeViolation(Audit audit, String onRows) {
        return audit.limits().isNone()
                ? ""
                : "Largest size violation" + onRows + ": " + Numbers.people(audit.largestSizeViolation()) + "\n";
    }

    /** The tables of rows other than the training rows, and the lines on their largest violations. */
    public static String ofTestRows(Audit audit) {
        String shares = audit.attributes().isEmpty()
                ? ""
                : tables(audit, false, List.of()) + "\nLargest violation on test rows: "
                        + Numbers.violation(audit.largestViolation()) + "\n";
        return audit.limits().isNone()
                ? shares
                : shares + (shares.isEmpty() ? "" : "\n") + LoadTable.of(audit, false, List.of(), "") + "\n"
                        + sizeViolation(audit, " on test rows");
    }

    /**
     * One cluster by group table per protected attribute, with blank lines between them.
     *
     * @param isWhole whether long tables are shown in full, and not as an {@link Excerpt}
     * @param clusterNames empty if the clusters go by their numbers
     */
    public static String tables(Audit audit, boolean isWhole, List<String> clusterNames) {
        StringBuilder text = new StringBuilder();
        int[] clusters = Excerpt.ofClusters(audit, isWhole);
        for (int attribute = 0; attribute < audit.attributes().size(); attribute++) {
            List<GroupStatistics> all = audit.groupsOf(attribute);
            List<GroupStatistics> groups = Excerpt.ofGroups(all, audit.clusterCount(), isWhole);
            text.append(attribute == 0 ? "" : "\n")
                    .append(audit.isWeighted() ? "People and shares by " : "Rows and shares by ")
                    .append(TextTable.oneLine(audit.attributes().get(attribute).name()))
                    .append(Excerpt.note(clusters.length, audit.clusterCount(), "clusters"))
                    .append(Excerpt.note(groups.size(), all.size(), "groups"))
                    .append("\n\n")
                    .append(table(audit, groups, clusters, clusterNames));
        }
        if (audit.largestViolation() > 0) {
            text.append("\n  * outside the bounds\n");
        }
        return text.toString();
    }

    private static TextTable table(
            Audit audit, List<GroupStatistics> groups, int[] clusters, List<String> clusterNames) {
        TextTable table = new TextTable();
        table.row("Cluster");
        table.cell(audit.isWeighted() ? "People" : "Rows");
        for (GroupStatistics group : groups) {
            table.cell(group.label());
        }
        for (int cluster : clusters) {
            table.row(clusterNames.isEmpty() ? Integer.toString(cluster) : clusterNames.get(cluster));
            table.cell(Numbers.people(audit.clusterPeople(cluster)));
            for (GroupStatistics group : groups) {
                String mark = group.violation(cluster) > 0 ? "* " : "";
                table.cell(mark + countAndShare(group.people(cluster), group.share(cluster)));
            }
        }
        table.row("All");
        table.cell(Numbers.people(audit.people()));
        boolean hasDistances = false;
        for (GroupStatistics group : groups) {
            table.cell(countAndShare(group.people(), group.share()));
            hasDistances |= !Double.isNaN(group.meanDistance());
        }
        table.row("Least allowed");
        table.cell("");
        for (GroupStatistics group : groups) {
            table.cell(group.isMissing() ? "-" : Numbers.percent(group.alpha()));
        }
        table.row("Most allowed");
        table.cell("");
        for (GroupStatistics group : groups) {
            table.cell(group.isMissing() ? "-" : Numbers.percent(group.beta()));
        }
        if (hasDistances) {
            table.row("Mean distance");
            table.cell("");
            for (GroupStatistics group : groups) {
                table.cell(Numbers.cost(group.meanDistance()));
            }
        }
        return table;
    }

    /** A cell such as "12  30.0%", spaced so that the counts of a column line up. */
    public static String countAndShare(double count, double share) {
        String percent = Numbers.percent(share);
        return Numbers.people(count) + " ".repeat(Math.max(1, PERCENT_WIDTH - percent.length())) + percent;
    }
}

package fairkmedian.audit;

import fairkmedian.api.GroupStatistics;
import fairkmedian.support.text.Numbers;
import fairkmedian.support.text.Table;
import fairkmedian.support.text.TextTable;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;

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

    /**
     * The line "Largest size violation:" with some words before its colon, if there are limits, and a line for each
     * rule about particular rows.
     */
    public static String sizeViolation(Audit audit, String onRows) {
        return (audit.limits().isNone()
                        ? ""
                        : "Largest size violation" + onRows + ": " + Numbers.people(audit.largestSizeViolation())
                                + "\n")
                + audit.checks().toText();
    }

    /** The tables of rows other than the training rows, and the lines on their largest violations. */
    public static String ofTestRows(Audit audit) {
        String shares = audit.attributes().isEmpty()
                ? ""
                : tables(audit, false, List.of()) + "\nLargest violation on test rows: "
                        + Numbers.violation(audit.largestViolation()) + "\n";
        return audit.limits().isNone()
                ? shares + audit.checks().toText()
                : shares + (shares.isEmpty() ? "" : "\n")
                        + TextTable.of(LoadTable.of(audit, Excerpt.ofClusters(audit, false), List.of(), "")) + "\n"
                        + sizeViolation(audit, " on test rows");
    }

    /**
     * One cluster by group table per protected attribute, with blank lines between them.
     *
     * @param isWhole whether long tables are shown in full, and not as an {@link Excerpt}
     * @param clusterNames empty if the clusters go by their numbers
     */
    public static String tables(Audit audit, boolean isWhole, List<String> clusterNames) {
        StringJoiner text = new StringJoiner("\n");
        int[] clusters = Excerpt.ofClusters(audit, isWhole);
        for (int attribute = 0; attribute < audit.attributes().size(); attribute++) {
            List<GroupStatistics> all = audit.groupsOf(attribute);
            List<GroupStatistics> groups = Excerpt.ofGroups(all, audit.clusterCount(), isWhole);
            String counted = audit.isWeighted() ? "People" : "Rows";
            Table table = new Table(
                    counted + " and shares by "
                            + audit.attributes().get(attribute).name()
                            + Excerpt.note(clusters.length, audit.clusterCount(), "clusters")
                            + Excerpt.note(groups.size(), all.size(), "groups"),
                    "Cluster",
                    counted);
            fill(table, audit, groups, clusters, clusterNames);
            if (attribute == audit.attributes().size() - 1 && audit.largestViolation() > 0) {
                table.setFootnote("* outside the bounds");
            }
            text.add(TextTable.of(table));
        }
        return text.toString();
    }

    private static void fill(
            Table table, Audit audit, List<GroupStatistics> groups, int[] clusters, List<String> clusterNames) {
        for (int cluster : clusters) {
            table.line(
                    clusterNames.isEmpty() ? Integer.toString(cluster) : clusterNames.get(cluster),
                    Numbers.people(audit.clusterPeople(cluster)));
        }
        table.line("All", Numbers.people(audit.people()));
        table.line("Least allowed", "");
        table.line("Most allowed", "");
        if (groups.stream().anyMatch(group -> !Double.isNaN(group.meanDistance()))) {
            table.line("Mean distance", "");
        }
        for (GroupStatistics group : groups) {
            List<String> cells = new ArrayList<>();
            for (int cluster : clusters) {
                cells.add((group.violation(cluster) > 0 ? "* " : "")
                        + countAndShare(group.people(cluster), group.share(cluster)));
            }
            cells.add(countAndShare(group.people(), group.share()));
            long[] even = audit.evenRange(group.people());
            cells.add(
                    group.isMissing()
                            ? "-"
                            : audit.limits().isEven() ? Long.toString(even[0]) : Numbers.percent(group.alpha()));
            cells.add(
                    group.isMissing()
                            ? "-"
                            : audit.limits().isEven() ? Long.toString(even[1]) : Numbers.percent(group.beta()));
            cells.add(Numbers.cost(group.meanDistance()));
            table.addColumn(group.label(), cells);
        }
    }

    /** A cell such as "12  30.0%", spaced so that the counts of a column line up. */
    public static String countAndShare(double count, double share) {
        String percent = Numbers.percent(share);
        return Numbers.people(count) + " ".repeat(Math.max(1, PERCENT_WIDTH - percent.length())) + percent;
    }
}

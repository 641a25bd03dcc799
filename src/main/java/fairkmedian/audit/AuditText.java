package fairkmedian.audit;

import fairkmedian.api.GroupStatistics;
import fairkmedian.support.text.Numbers;
import fairkmedian.support.text.TextTable;
import java.util.List;

/** An audit as lines and tables of text. */
public final class AuditText {
    private AuditText() {}

    /** The lines "Largest violation:" and "Balance:". */
    public static String summary(Audit audit) {
        return "Largest violation: " + Numbers.violation(audit.largestViolation()) + "\nBalance: "
                + Numbers.fixed(audit.balance(), 4) + "\n";
    }

    /** The tables of rows other than the training rows, and the line "Largest violation on test rows:". */
    public static String ofTestRows(Audit audit) {
        if (audit.attributes().isEmpty()) {
            return "";
        }
        return tables(audit) + "\nLargest violation on test rows: " + Numbers.violation(audit.largestViolation())
                + "\n";
    }

    /** One cluster by group table per protected attribute, with blank lines between them. */
    public static String tables(Audit audit) {
        StringBuilder text = new StringBuilder();
        for (int attribute = 0; attribute < audit.attributes().size(); attribute++) {
            text.append(attribute == 0 ? "" : "\n")
                    .append("Rows and shares by ")
                    .append(TextTable.oneLine(audit.attributes().get(attribute).name()))
                    .append("\n\n")
                    .append(table(audit, audit.groupsOf(attribute)));
        }
        if (audit.largestViolation() > 0) {
            text.append("\n  * outside the bounds\n");
        }
        return text.toString();
    }

    private static TextTable table(Audit audit, List<GroupStatistics> groups) {
        TextTable table = new TextTable();
        table.row("Cluster");
        table.cell("Rows");
        for (GroupStatistics group : groups) {
            table.cell(group.label());
        }
        for (int cluster = 0; cluster < audit.clusterCount(); cluster++) {
            table.row(Integer.toString(cluster));
            table.cell(Integer.toString(audit.clusterSize(cluster)));
            for (GroupStatistics group : groups) {
                String mark = group.violation(cluster) > 0 ? "* " : "";
                table.cell(mark + countAndShare(group.count(cluster), group.share(cluster)));
            }
        }
        table.row("All");
        table.cell(Integer.toString(audit.rowCount()));
        boolean hasDistances = false;
        for (GroupStatistics group : groups) {
            table.cell(countAndShare(group.count(), group.share()));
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

    private static String countAndShare(int count, double share) {
        String percent = Numbers.percent(share);
        return count + " ".repeat(Math.max(1, 7 - percent.length())) + percent;
    }
}

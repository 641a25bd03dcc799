package fairkmedian.audit;

import fairkmedian.support.text.Numbers;
import fairkmedian.support.text.TextTable;
import java.util.List;
import java.util.StringJoiner;

/** An audit as lines and tables of text. */
public final class AuditText {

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
                        + TextTable.of(
                                LoadTable.of(audit, Excerpt.ofClusters(audit, false), List.of(), "", Digits.FULL))
                        + "\n"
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
        for (int attribute = 0; attribute < audit.attributes().size(); attribute++) {
            text.add(TextTable.of(ShareTable.of(audit, attribute, isWhole, clusterNames, Digits.FULL)));
        }
        return text.toString();
    }
}

package fairkmedian.weka.report;

import fairkmedian.audit.AuditText;
import fairkmedian.audit.Excerpt;
import fairkmedian.audit.GroupBurden;
import fairkmedian.support.text.Numbers;
import fairkmedian.support.text.TextTable;
import java.util.List;

/** The report's section on who pays for fairness. */
final class BurdenTable {
    private BurdenTable() {}

    /** Empty if no group is known. */
    static String of(List<GroupBurden> burdens, boolean isWeighted, boolean isWhole) {
        if (burdens.isEmpty()) {
            return "";
        }
        double[] addedDistances = new double[burdens.size()];
        for (int group = 0; group < addedDistances.length; group++) {
            GroupBurden burden = burdens.get(group);
            addedDistances[group] =
                    burden.people() == 0 ? 0 : burden.people() * Math.abs(burden.fairMean() - burden.plainMean());
        }
        int[] shown = Excerpt.of(addedDistances, isWhole);
        TextTable table = new TextTable();
        table.row("Group");
        for (String heading : List.of(
                isWeighted ? "People" : "Rows", "Not at nearest center", "Mean distance, plain", "fair", "Change")) {
            table.cell(heading);
        }
        for (int group : shown) {
            GroupBurden burden = burdens.get(group);
            table.row(burden.attribute() + " = " + burden.label());
            table.cell(Numbers.people(burden.people()));
            table.cell(AuditText.countAndShare(burden.movedPeople(), burden.movedPeople() / burden.people()));
            table.cell(Numbers.cost(burden.plainMean()));
            table.cell(Numbers.cost(burden.fairMean()));
            table.cell(signedPercent(burden.change()));
        }
        return "\nWho pays for fairness" + Excerpt.note(shown.length, burdens.size(), "groups") + "\n\n" + table;
    }

    private static String signedPercent(double change) {
        if (!Double.isFinite(change)) {
            return "-";
        }
        String percent = Numbers.fixed(100 * change, 1);
        return (change > 0 && !percent.equals("0.0") ? "+" : "") + percent + "%";
    }
}

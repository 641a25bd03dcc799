package fairkmedian.weka.report;

import fairkmedian.audit.Digits;
import fairkmedian.audit.Excerpt;
import fairkmedian.audit.GroupBurden;
import fairkmedian.support.text.Numbers;
import fairkmedian.support.text.Table;
import java.util.List;

/** The table of who pays for fairness. */
public final class BurdenTable {
    private BurdenTable() {}

    /** The baseline is named in a word, such as "plain". */
    public static Table of(
            List<GroupBurden> burdens, String baseline, boolean isWeighted, boolean isWhole, Digits digits) {
        double[] addedDistances = new double[burdens.size()];
        for (int group = 0; group < addedDistances.length; group++) {
            GroupBurden burden = burdens.get(group);
            addedDistances[group] =
                    burden.people() == 0 ? 0 : burden.people() * Math.abs(burden.fairMean() - burden.plainMean());
        }
        int[] shown = Excerpt.of(addedDistances, isWhole);
        Table table = new Table(
                "Who pays for fairness" + Excerpt.note(shown.length, burdens.size(), "groups"),
                "Group",
                isWeighted ? "People" : "Rows",
                "Not at nearest center",
                "Mean distance, " + baseline,
                "fair",
                "Change");
        for (int group : shown) {
            GroupBurden burden = burdens.get(group);
            table.line(
                    burden.attribute() + " = " + burden.label(),
                    digits.people(burden.people()),
                    digits.peopleAndShare(burden.peopleAway(), burden.peopleAway() / burden.people()),
                    digits.distance(burden.plainMean()),
                    digits.distance(burden.fairMean()),
                    signedPercent(burden.change()));
        }
        return table;
    }

    private static String signedPercent(double change) {
        if (!Double.isFinite(change)) {
            return "-";
        }
        String percent = Numbers.fixed(100 * change, 1);
        return (change > 0 && !percent.equals("0.0") ? "+" : "") + percent + "%";
    }
}

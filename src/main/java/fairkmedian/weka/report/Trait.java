package fairkmedian.weka.report;

import fairkmedian.support.text.Names;
import fairkmedian.support.text.Numbers;
import fairkmedian.weka.data.columns.Column;
import fairkmedian.weka.data.features.Feature;
import java.util.List;

/**
 * A feature in which a cluster differs from all rows.
 *
 * @param feature its index among the model's features
 * @param inCluster the cluster's mean in the data's own units, or for labels the share that has its center's label
 * @param overall the same for all rows
 * @param effect their difference, in standard deviations of all rows
 */
public record Trait(int feature, double inCluster, double overall, double effect) {
    private static final int MEAN_DIGITS = 3;
    private static final int MOST_DIGITS = 12;

    /** As in "age 52.3 (all rows 38.6)" or "job = cook 61.0% (all rows 12.0%)". */
    public String toText(List<Feature> features, double[] center) {
        Column column = features.get(feature).column();
        String name = Names.trim(column.name());
        if (column.isCoded()) {
            return compared(
                    name + " = " + column.text(center[feature]), Numbers.percent(inCluster), Numbers.percent(overall));
        }
        if (column.kind() == Column.Kind.DATES) {
            return compared(name, day(column, inCluster), day(column, overall));
        }
        // Means such as latitudes and years agree in their first digits.
        double shared = Math.log10(Math.abs(overall / (inCluster - overall)));
        int digits = (int) Math.min(MOST_DIGITS, MEAN_DIGITS + Math.max(0, shared));
        return compared(name, Numbers.brief(inCluster, digits), Numbers.brief(overall, digits));
    }

    private String day(Column column, double millis) {
        String text = column.text(millis);
        boolean daysDiffer = !column.text(inCluster).regionMatches(0, column.text(overall), 0, "yyyy-mm-dd".length());
        return daysDiffer ? text.substring(0, "yyyy-mm-dd".length()) : text;
    }

    private static String compared(String name, String inCluster, String overall) {
        return name + " " + inCluster + " (all rows " + overall + ")";
    }
}

package fairkmedian.files.write;

import fairkmedian.support.text.Names;
import fairkmedian.support.text.Numbers;
import java.util.ArrayList;
import java.util.List;
import weka.core.Instances;

/**
 * The columns that are added to the rows. The arrays have one entry per row.
 *
 * @param centerNames one per cluster
 * @param nearest the cluster of the nearest center
 */
public record Answers(int[] clusters, List<String> centerNames, double[] distances, int[] nearest) {
    private static final List<String> NAMES = List.of("cluster", "center", "distance", "nearest");

    /** Enough for any sum of distances, and few enough for a spreadsheet to show. */
    private static final int DIGITS = 12;

    private static final long LEAST_SCALED = 100_000_000_000L;
    private static final double LEAST_QUICK = 1e-6;

    /** The names of the given columns and then of the added ones, with a suffix where a name is taken. */
    static List<String> namesAfter(List<String> given) {
        List<String> names = new ArrayList<>(given);
        for (String name : NAMES) {
            names.add(Names.unused(name, names));
        }
        return names;
    }

    /** Whether the three columns after this one are named as those that follow the clusters in a file of answers. */
    public static boolean followClustersAt(int position, Instances rows) {
        for (int i = 1; i < NAMES.size(); i++) {
            if (position + i >= rows.numAttributes()
                    || !Names.fold(rows.attribute(position + i).name()).startsWith(NAMES.get(i))) {
                return false;
            }
        }
        return true;
    }

    public static int columnCount() {
        return NAMES.size();
    }

    /** Java's own formatting would take longer than all the rest of a row. */
    void appendDistance(int row, char decimalMark, StringBuilder text) {
        double distance = distances[row];
        if (!(distance >= LEAST_QUICK && distance < LEAST_SCALED)) {
            text.append(
                    Double.isFinite(distance) ? Numbers.brief(distance, DIGITS).replace('.', decimalMark) : "");
            return;
        }
        long unit = 1;
        while (distance * (double) unit < LEAST_SCALED) {
            unit *= 10;
        }
        long scaled = Math.round(distance * (double) unit);
        text.append(scaled / unit);
        if (scaled % unit != 0) {
            // The leading 1 keeps the fraction's zeros, and then makes way for the mark.
            int mark = text.length();
            text.append(unit + scaled % unit).setCharAt(mark, decimalMark);
            while (text.charAt(text.length() - 1) == '0') {
                text.setLength(text.length() - 1);
            }
        }
    }
}

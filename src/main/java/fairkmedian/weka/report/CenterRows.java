package fairkmedian.weka.report;

import java.util.ArrayList;
import java.util.List;

/**
 * The centers as the user knows them.
 *
 * @param rows each one's row, from 0, in the training data or the facilities; -1 for a centroid or a team
 * @param values {@code [cluster][feature]} in the data's own units
 * @param descriptions each facility's other columns; empty if the centers are training rows
 * @param ids each one's value of {@code -id}, or its row number from 1 where that is missing; empty without that column
 */
public record CenterRows(int[] rows, double[][] values, List<String> descriptions, List<String> ids) {
    /** A center's ID, or else its row number from 1. A centroid has no name. */
    public String name(int cluster) {
        return !ids.isEmpty() ? ids.get(cluster) : rows[cluster] < 0 ? "" : Integer.toString(rows[cluster] + 1);
    }

    /** Each cluster's number, and then its center's name. */
    public List<String> numberedNames() {
        List<String> names = new ArrayList<>();
        for (int cluster = 0; cluster < rows.length; cluster++) {
            names.add((cluster + " "
                            + (ids.isEmpty() && rows[cluster] >= 0 ? "(row " + name(cluster) + ")" : name(cluster)))
                    .strip());
        }
        return names;
    }
}

package fairkmedian.problem;

import java.util.HashMap;
import java.util.Map;

/**
 * The rules that link particular rows to each other, or all clusters, and so are no limit on one cluster's amounts.
 *
 * @param together the rows of each set share a cluster; no row is in two sets
 * @param apart no two rows of a set share a cluster
 */
public record Links(RowSets together, RowSets apart, CurrentSites current, Borders borders) {
    public static final Links NONE = new Links(RowSets.NONE, RowSets.NONE, CurrentSites.NONE, Borders.NONE);

    public boolean isNone() {
        return together.isEmpty() && apart.isEmpty() && !current.areLimited() && !borders.exist();
    }

    /** Whether a row that weighs nothing could still break one of these rules. */
    public boolean bind(int row) {
        return together.of(row).length > 0 || apart.of(row).length > 0 || borders.exist();
    }

    /** How often one cluster joins rows that must be apart, lacks one that must be with its own, or is in pieces. */
    public int brokenIn(int facility, int[] rows) {
        if (isNone()) {
            return 0;
        }
        int[] allInOne = new int[rows.length];
        int broken = apart.among(rows).clashes(allInOne);
        Map<Integer, Integer> present = new HashMap<>();
        for (int row : rows) {
            for (int set : together.of(row)) {
                int count = present.merge(set, 1, Integer::sum);
                broken += (count == 1 ? 1 : 0) - (count == together.sets().get(set).length ? 1 : 0);
            }
        }
        if (borders.exist()) {
            Borders own = borders.among(rows);
            broken += own.pieceCounts(allInOne, 1)[0] - (own.anchorOf(facility) < 0 ? 0 : 1);
        }
        return broken;
    }

    /** The check, given each cluster's facility. */
    boolean areKept(int[] facilities, int[] assignment) {
        long moved = 0;
        for (int row = 0; row < assignment.length && current.areLimited(); row++) {
            moved += current.moved(row, facilities[assignment[row]]);
        }
        boolean areKept =
                moved <= current.mostMoved() && together.splits(assignment) == 0 && apart.clashes(assignment) == 0;
        int[] pieces = borders.exist() ? borders.pieceCounts(assignment, facilities.length) : new int[0];
        for (int cluster = 0; cluster < pieces.length; cluster++) {
            areKept &= pieces[cluster] == 1 && assignment[borders.anchorOf(facilities[cluster])] == cluster;
        }
        return areKept;
    }
}

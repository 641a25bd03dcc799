package fairkmedian.problem;

import java.util.Arrays;

/**
 * Where each row's people are served today, and how many may go elsewhere. Amounts are in the units of the weights.
 *
 * @param sites {@code [row]}: the facilities that serve some of it, of which a negative one has closed. Only merged
 *     rows have more than one. There are no rows at all if nothing is known of today.
 * @param amounts {@code [row]}: what each of those serves
 */
public record CurrentSites(int[][] sites, long[][] amounts, long mostMoved) {
    public static final CurrentSites NONE = new CurrentSites(new int[0][], new long[0][], SizeLimits.UNLIMITED);

    /** Stands for a site that is no longer among the facilities. */
    public static final int CLOSED = -1;

    /** Stands for the site of a row that has none, and so never counts as moved. */
    public static final int UNKNOWN = -2;

    /** From each row's facility. */
    public static CurrentSites of(int[] siteOfRow, Weights weights, long mostMoved) {
        CurrentSites current = new CurrentSites(new int[siteOfRow.length][0], new long[siteOfRow.length][0], mostMoved);
        for (int row = 0; row < siteOfRow.length; row++) {
            if (siteOfRow[row] != UNKNOWN) {
                current.sites[row] = new int[] {siteOfRow[row]};
                current.amounts[row] = new long[] {weights.of(row)};
            }
        }
        return current;
    }

    public boolean areLimited() {
        return mostMoved < SizeLimits.UNLIMITED;
    }

    /** The facility of a row that is not merged. */
    public int of(int row) {
        return sites.length == 0 || sites[row].length == 0 ? UNKNOWN : sites[row][0];
    }

    /** The amount that changes site if a row goes to a facility. It is 0 unless moves are limited. */
    public long moved(int row, int facility) {
        long moved = 0;
        for (int i = 0; areLimited() && i < sites[row].length; i++) {
            moved += sites[row][i] == facility ? 0 : amounts[row][i];
        }
        return moved;
    }

    public CurrentSites limitedTo(long most) {
        return new CurrentSites(sites, amounts, most);
    }

    /** For sets of rows that are each added into one. */
    public CurrentSites merged(int[][] sets) {
        if (!areLimited()) {
            return NONE;
        }
        CurrentSites merged = new CurrentSites(new int[sets.length][], new long[sets.length][], mostMoved);
        for (int set = 0; set < sets.length; set++) {
            merged.sites[set] = Arrays.stream(sets[set])
                    .flatMap(row -> Arrays.stream(sites[row]))
                    .toArray();
            merged.amounts[set] = Arrays.stream(sets[set])
                    .mapToObj(row -> amounts[row])
                    .flatMapToLong(Arrays::stream)
                    .toArray();
        }
        return merged;
    }
}

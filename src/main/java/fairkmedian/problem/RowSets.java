package fairkmedian.problem;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Sets of at least two rows, such as families. A row may be in several. Returned arrays must not be changed. */
public final class RowSets {
    public static final RowSets NONE = new RowSets(List.of(), 0);

    private static final int[] NO_SETS = {};

    private final List<int[]> sets;
    private final int[][] setsOfRow;

    /** Drops the sets of fewer than two rows, which are no rule. */
    public RowSets(List<int[]> given, int rows) {
        sets = given.stream().filter(set -> set.length > 1).toList();
        setsOfRow = new int[sets.isEmpty() ? 0 : rows][0];
        for (int set = 0; set < sets.size(); set++) {
            for (int row : sets.get(set)) {
                setsOfRow[row] = Arrays.copyOf(setsOfRow[row], setsOfRow[row].length + 1);
                setsOfRow[row][setsOfRow[row].length - 1] = set;
            }
        }
    }

    public List<int[]> sets() {
        return sets;
    }

    public boolean isEmpty() {
        return sets.isEmpty();
    }

    /** The positions of a row's sets. */
    public int[] of(int row) {
        return sets.isEmpty() ? NO_SETS : setsOfRow[row];
    }

    /**
     * The same sets under other numbers for the rows. Each number stands once in a set, and a negative one not at all.
     */
    public RowSets renumbered(int[] numberOf, int rows) {
        return new RowSets(
                sets.stream()
                        .map(set -> Arrays.stream(set)
                                .map(row -> numberOf[row])
                                .filter(row -> row >= 0)
                                .distinct()
                                .toArray())
                        .toList(),
                rows);
    }

    /** The sets as far as they lie among some rows, which are numbered by their position. */
    public RowSets among(int[] rows) {
        Map<Integer, List<Integer>> found = new TreeMap<>();
        for (int position = 0; position < rows.length && !isEmpty(); position++) {
            for (int set : of(rows[position])) {
                found.computeIfAbsent(set, absent -> new ArrayList<>()).add(position);
            }
        }
        return new RowSets(
                found.values().stream()
                        .map(set -> set.stream().mapToInt(row -> row).toArray())
                        .toList(),
                rows.length);
    }

    /** The rows that share a cluster with an earlier row of a set. A negative cluster is shared with no one. */
    public int clashes(int[] clusterOfRow) {
        int clashes = 0;
        BitSet seen = new BitSet();
        for (int[] set : sets) {
            seen.clear();
            for (int row : set) {
                if (clusterOfRow[row] >= 0) {
                    clashes += seen.get(clusterOfRow[row]) ? 1 : 0;
                    seen.set(clusterOfRow[row]);
                }
            }
        }
        return clashes;
    }

    /** The sets whose rows are in more than one cluster. */
    public int splits(int[] clusterOfRow) {
        return (int) sets.stream()
                .filter(set -> Arrays.stream(set).anyMatch(row -> clusterOfRow[row] != clusterOfRow[set[0]]))
                .count();
    }
}

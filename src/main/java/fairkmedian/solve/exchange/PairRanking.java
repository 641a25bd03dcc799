package fairkmedian.solve.exchange;

import java.util.Arrays;

/**
 * The rows of two clusters, type after type, each type in order of how much its rows prefer the first center. The
 * cheapest way to give the first cluster some rows of a type is to give it the earliest.
 *
 * <p>The types that have rows here are numbered as <em>runs</em>, and rows by their position in the whole order.
 */
final class PairRanking {
    /** Longer runs are not sorted by insertion. */
    private static final int SHORT_RUN = 40;

    private static final double WORK_PER_ROW = 22;
    private static final double WORK_PER_ROW_OF_LONG_RUN = 35;

    private final PartState state;
    private final int[] runOfType;
    private final int[][] groupsOfRun;
    private final int[] typeOfRun;
    private final int[] starts;
    private final int[] filled;
    private final int[] countsInFirst;
    private int runs;

    private int[] rows = {};
    private double[] keys = {};
    private double[] costs = {};
    private long[] weights = {};
    private long[][] amounts = {};

    PairRanking(PartState state) {
        this.state = state;
        int types = state.rules().problem().groups().typeCount();
        runOfType = new int[types];
        Arrays.fill(runOfType, -1);
        groupsOfRun = new int[types][];
        typeOfRun = new int[types];
        starts = new int[types + 1];
        filled = new int[types];
        countsInFirst = new int[types];
    }

    void rank(int first, int second) {
        int count = state.rowCount(first) + state.rowCount(second);
        if (rows.length < count) {
            rows = new int[Math.min(2 * count, state.costs().rowCount())];
            keys = new double[rows.length];
            costs = new double[rows.length];
            weights = new long[rows.length];
            amounts = new long[rows.length][];
        }
        for (int run = 0; run < runs; run++) {
            runOfType[typeOfRun[run]] = -1;
        }
        runs = 0;
        countTypes(first, 1);
        countTypes(second, 0);
        for (int run = 0; run < runs; run++) {
            starts[run + 1] = starts[run] + filled[run];
            filled[run] = starts[run];
        }
        fill(first, state.costsAt(first), state.costsAt(second));
        fill(second, state.costsAt(first), state.costsAt(second));
        for (int run = 0; run < runs; run++) {
            if (starts[run + 1] - starts[run] > SHORT_RUN) {
                sortLong(starts[run], starts[run + 1]);
            }
            sortShort(starts[run], starts[run + 1]);
        }
        weigh(count);
        state.budget().spend(WORK_PER_ROW * count);
    }

    private void countTypes(int cluster, int inFirst) {
        int[] members = state.members(cluster);
        for (int i = state.rowCount(cluster) - 1; i >= 0; i--) {
            int type = state.typeOf(members[i]);
            if (runOfType[type] < 0) {
                typeOfRun[runs] = type;
                groupsOfRun[runs] = state.rules().groupsOf(type);
                filled[runs] = 0;
                countsInFirst[runs] = 0;
                runOfType[type] = runs++;
            }
            filled[runOfType[type]]++;
            countsInFirst[runOfType[type]] += inFirst;
        }
    }

    private void fill(int cluster, double[] atFirst, double[] atSecond) {
        int[] members = state.members(cluster);
        for (int i = state.rowCount(cluster) - 1; i >= 0; i--) {
            int row = members[i];
            int position = filled[runOfType[state.typeOf(row)]]++;
            rows[position] = row;
            keys[position] = (atFirst[row] - atSecond[row]) / divisor(state.weightOf(row));
        }
    }

    private void weigh(int count) {
        for (int position = 0; position < count; position++) {
            weights[position] = state.weightOf(rows[position]);
            amounts[position] = state.amountsOf(rows[position]);
            costs[position] = keys[position] * divisor(weights[position]);
        }
    }

    /** A row that weighs nothing is ranked by its whole cost, which only a forbidden pair gives it. */
    private static double divisor(long weight) {
        return (double) Math.max(1, weight);
    }

    private void sortShort(int from, int to) {
        for (int next = from + 1; next < to; next++) {
            int row = rows[next];
            double key = keys[next];
            int position = next;
            for (; position > from && keys[position - 1] > key; position--) {
                keys[position] = keys[position - 1];
                rows[position] = rows[position - 1];
            }
            keys[position] = key;
            rows[position] = row;
        }
    }

    /** Sorts by the keys' leading bits, with each row's place in the rest, which leaves next to nothing to insert. */
    private void sortLong(int from, int to) {
        int[] unsortedRows = Arrays.copyOfRange(rows, from, to);
        double[] unsortedKeys = Arrays.copyOfRange(keys, from, to);
        long placeMask = 2L * Integer.highestOneBit(to - from) - 1;
        long[] packed = new long[to - from];
        for (int i = 0; i < packed.length; i++) {
            long bits = Double.doubleToRawLongBits(unsortedKeys[i]);
            packed[i] = ((bits < 0 ? bits ^ Long.MAX_VALUE : bits) & ~placeMask) | i;
        }
        Arrays.sort(packed);
        for (int i = 0; i < packed.length; i++) {
            rows[from + i] = unsortedRows[(int) (packed[i] & placeMask)];
            keys[from + i] = unsortedKeys[(int) (packed[i] & placeMask)];
        }
        state.budget().spend(WORK_PER_ROW_OF_LONG_RUN * packed.length);
    }

    int runs() {
        return runs;
    }

    /** The position of a run's first row, and for the number of runs, the number of rows. */
    int start(int run) {
        return starts[run];
    }

    /** Where the run would be cut to leave the first cluster as many of its rows as it has. */
    int presentCut(int run) {
        return starts[run] + countsInFirst[run];
    }

    int[] groups(int run) {
        return groupsOfRun[run];
    }

    int row(int position) {
        return rows[position];
    }

    long weight(int position) {
        return weights[position];
    }

    /** By slot. */
    long[] amounts(int position) {
        return amounts[position];
    }

    /** What the row costs more at the first center than at the second. */
    double cost(int position) {
        return costs[position];
    }

    /** The same for one unit of its weight. */
    double unitCost(int position) {
        return keys[position];
    }
}

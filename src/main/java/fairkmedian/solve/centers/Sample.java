package fairkmedian.solve.centers;

import fairkmedian.problem.Groups;
import fairkmedian.problem.Weights;
import java.util.Arrays;
import java.util.SplittableRandom;

/**
 * Weighted rows that stand for all of them. The weights add up to the number of rows, and the sample has the same
 * shares as the data, so that the same bounds can be kept.
 */
public record Sample(int[] rows, int[] types, double[] weights) {
    /** Beyond this many rows, more tell next to nothing about where a center belongs. */
    private static final int ENOUGH_ROWS = 60_000;

    private static final int ENOUGH_ROWS_PER_CENTER = 400;

    /** Of each type, so that a rare one is taken whole. */
    private static final int EXTRA_ROWS_PER_CENTER = 4;

    /** Rows for placing k centers: all of them, or in large data a random part of each type. */
    public static Sample of(Groups groups, int k, SplittableRandom random) {
        double rate = (double) enoughRows(k) / groups.rowCount();
        int[] taken = new int[groups.typeCount()];
        int size = 0;
        for (int type = 0; type < taken.length; type++) {
            taken[type] = (int)
                    Math.min(groups.rowsOf(type).length, rate * groups.rowsOf(type).length + EXTRA_ROWS_PER_CENTER * k);
            size += taken[type];
        }
        Sample sample = new Sample(new int[size], new int[size], new double[size]);
        long[] amounts = groups.typeAmounts();
        int from = 0;
        for (int type = 0; type < taken.length; type++) {
            int[] rows = groups.rowsOf(type);
            Arrays.fill(sample.types, from, from + taken[type], type);

            draw(rows, taken[type], random, sample.rows, from);
            sample.share(groups.weights(), amounts[type], from, from + taken[type]);
            from += taken[type];
        }
        return sample;
    }

    /** About the most rows that a sample for k centers has. */
    public static int enoughRows(int k) {
        return Math.max(ENOUGH_ROWS, ENOUGH_ROWS_PER_CENTER * k);
    }

    /** Shares a type's amount among its points, in proportion to their own weights. */
    private void share(Weights ofRows, long amount, int from, int to) {
        long drawn = 0;
        for (int point = from; point < to; point++) {
            drawn += ofRows.of(rows[point]);
        }
        for (int point = from; point < to; point++) {
            weights[point] = ofRows.inMeanRows(amount) * ofRows.of(rows[point]) / Math.max(1, drawn);
        }
    }

    private static void draw(int[] rows, int count, SplittableRandom random, int[] into, int from) {
        if (count == rows.length) {
            System.arraycopy(rows, 0, into, from, count);
            return;
        }
        int drawn = 0;
        for (int i = 0; drawn < count; i++) {
            if (random.nextInt(rows.length - i) < count - drawn) {
                into[from + drawn++] = rows[i];
            }
        }
    }

    public int size() {
        return rows.length;
    }

    /**
     * What each point costs at a center that is so far away and has these prices by type. It overwrites the distances.
     */
    public double[] weigh(double[] distances, double[] prices) {
        for (int point = 0; point < rows.length; point++) {
            distances[point] = weights[point] * (distances[point] + prices[types[point]]);
        }
        return distances;
    }

    /** The members of each center, given the center of each point. */
    public Memberships memberships(int[] assignment, int centers) {
        Memberships memberships = new Memberships(centers);
        for (int point = 0; point < rows.length; point++) {
            memberships.of(assignment[point]).add(point, weights[point]);
        }
        return memberships;
    }
}

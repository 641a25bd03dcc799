package fairkmedian.metric;

import fairkmedian.support.arrays.Order;
import java.util.Arrays;

/**
 * The distances from rows to centers. A pair that it lacks is forbidden. The arrays are shared, and never changed.
 *
 * @param centersOfRow ascending
 * @param distancesOfRow to those centers
 */
public record PairTable(int[][] centersOfRow, double[][] distancesOfRow, int centerCount) {
    public int rowCount() {
        return centersOfRow.length;
    }

    /** The pair's distance, or else the given value. */
    public double distance(int row, int center, double ifAbsent) {
        int[] listed = centersOfRow[row];
        int at = listed.length == centerCount ? center : Arrays.binarySearch(listed, center);
        return at < 0 ? ifAbsent : distancesOfRow[row][at];
    }

    /** The greatest distance, or 0 if there is none. */
    public double longest() {
        double longest = 0;
        for (double[] distances : distancesOfRow) {
            for (double distance : distances) {
                longest = distance > longest ? distance : longest;
            }
        }
        return longest;
    }

    /** Some rows, numbered afresh. */
    PairTable ofRows(int[] rows) {
        PairTable chosen = new PairTable(new int[rows.length][], new double[rows.length][], centerCount);
        for (int row = 0; row < rows.length; row++) {
            chosen.centersOfRow[row] = centersOfRow[rows[row]];
            chosen.distancesOfRow[row] = distancesOfRow[rows[row]];
        }
        return chosen;
    }

    /** Some centers, numbered afresh. A negative one is a center that no row may go to. */
    public PairTable toCenters(int[] centers) {
        int[] all = Order.identity(centers.length);
        if (centers.length == centerCount && Arrays.equals(centers, all)) {
            return this;
        }
        int[] numberOf = new int[centerCount];
        Arrays.fill(numberOf, -1);
        for (int center = 0; center < centers.length; center++) {
            if (centers[center] >= 0) {
                numberOf[centers[center]] = center;
            }
        }
        PairTable chosen = new PairTable(new int[rowCount()][], new double[rowCount()][], centers.length);
        int[] kept = new int[centers.length];
        double[] distanceTo = new double[centers.length];
        for (int row = 0; row < rowCount(); row++) {
            int count = 0;
            for (int i = 0; i < centersOfRow[row].length; i++) {
                int center = numberOf[centersOfRow[row][i]];
                if (center >= 0) {
                    kept[count++] = center;
                    distanceTo[center] = distancesOfRow[row][i];
                }
            }
            chosen.set(row, count == all.length ? all : Arrays.copyOf(kept, count), distanceTo);
        }
        return chosen;
    }

    private void set(int row, int[] centers, double[] distanceTo) {
        Arrays.sort(centers);
        centersOfRow[row] = centers;
        distancesOfRow[row] = new double[centers.length];
        for (int i = 0; i < centers.length; i++) {
            distancesOfRow[row][i] = distanceTo[centers[i]];
        }
    }
}

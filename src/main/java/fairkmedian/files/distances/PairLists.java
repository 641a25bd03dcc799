package fairkmedian.files.distances;

import java.util.Arrays;

/** Each row's centers and distances, while a {@link DistanceTable} is read. A distance of NaN forbids its pair. */
final class PairLists {
    private final Ids rows;
    private final int[][] centers;
    private final double[][] distances;
    private final int[] sizes;

    /** Rows that may go to every center share this list. */
    private int[] allCenters = new int[0];

    PairLists(Ids rows) {
        this.rows = rows;
        centers = new int[rows.ids().size()][];
        distances = new double[rows.ids().size()][];
        sizes = new int[rows.ids().size()];
    }

    /** Adds one line of a long table. */
    void add(int row, int center, double distance) {
        if (sizes[row] == 0) {
            centers[row] = new int[rows.counts()[row]];
            distances[row] = new double[rows.counts()[row]];
        }
        centers[row][sizes[row]] = center;
        distances[row][sizes[row]++] = distance;
    }

    /** Orders what was added. Returns the row and the center of a pair that came twice, or else nothing. */
    int[] sort(int centerCount) {
        double[] distanceTo = new double[centerCount];
        for (int row = 0; row < centers.length; row++) {
            int[] own = centers[row];
            for (int i = 0; i < own.length; i++) {
                distanceTo[own[i]] = distances[row][i];
            }
            Arrays.sort(own);
            for (int i = 0; i < own.length; i++) {
                if (i > 0 && own[i] == own[i - 1]) {
                    return new int[] {row, own[i]};
                }
                distances[row][i] = distanceTo[own[i]];
            }
            centers[row] = own.length == centerCount ? allCenters(centerCount) : own;
            dropForbidden(row);
        }
        return new int[0];
    }

    /** Sets one line of a wide table. */
    void set(int row, double[] toEachCenter) {
        centers[row] = allCenters(toEachCenter.length);
        distances[row] = toEachCenter;
        dropForbidden(row);
    }

    private int[] allCenters(int count) {
        if (allCenters.length != count) {
            allCenters = new int[count];
            for (int center = 0; center < count; center++) {
                allCenters[center] = center;
            }
        }
        return allCenters;
    }

    private void dropForbidden(int row) {
        double[] given = distances[row];
        int allowed = 0;
        for (double distance : given) {
            allowed += Double.isNaN(distance) ? 0 : 1;
        }
        if (allowed < given.length) {
            int[] listed = centers[row];
            centers[row] = new int[allowed];
            distances[row] = new double[allowed];
            int next = 0;
            for (int i = 0; i < given.length; i++) {
                if (!Double.isNaN(given[i])) {
                    centers[row][next] = listed[i];
                    distances[row][next++] = given[i];
                }
            }
        }
    }

    int[][] centers() {
        return centers;
    }

    double[][] distances() {
        return distances;
    }
}

package fairkmedian.metric;

import fairkmedian.support.arrays.Order;
import fairkmedian.support.run.Run;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A table as a metric: its rows, and then its centers as the facilities.
 *
 * <p>The table has no distance between two rows, or two facilities, and those only guide a search. So each point has a
 * few <em>anchors</em>, the nearest points of the other kind, and two points are as far apart as their distances to
 * these differ most. Where every row is itself a facility of a true metric, that is exact.
 */
final class TableMetric implements Metric {

    /** Three distances fix a place on a map. */
    private static final int ANCHORS = 3;
    /** A second copy, by facility, is kept while it takes at most 128 MB, or four times the listed pairs. */
    private static final long MOST_DENSE_CELLS = 1 << 24;

    private static final int MOST_CELLS_PER_PAIR = 4;
    // Estimated nanoseconds.
    private static final double WORK_PER_LOOKUP = 2;
    private static final double WORK_PER_SEARCH_STEP = 3;

    private final PairTable pairs;
    private final int rows;
    private final long pairCount;
    private final double far;
    private final double @Nullable [][] byFacility;
    private final int[][] anchors;

    TableMetric(PairTable pairs) {
        this.pairs = pairs;
        rows = pairs.rowCount();
        long count = 0;
        for (int[] centers : pairs.centersOfRow()) {
            count += centers.length;
        }
        pairCount = count;
        double longest = pairs.longest();
        far = FORBIDDEN_FACTOR * (longest > 0 ? longest : 1);
        byFacility = cells() <= Math.max(MOST_DENSE_CELLS, MOST_CELLS_PER_PAIR * count) ? transposed() : null;
        anchors = findAnchors();
    }

    private long cells() {
        return (long) rows * pairs.centerCount();
    }

    private double[][] transposed() {
        double[][] dense = new double[pairs.centerCount()][rows];
        for (double[] ofFacility : dense) {
            Arrays.fill(ofFacility, far);
        }
        for (int row = 0; row < rows; row++) {
            int[] centers = pairs.centersOfRow()[row];
            for (int i = 0; i < centers.length; i++) {
                dense[centers[i]][row] = pairs.distancesOfRow()[row][i];
            }
        }
        return dense;
    }

    /** Per point, as points. One with too few allowed pairs is filled up with -1. */
    private int[][] findAnchors() {
        int[][] nearest = new int[size()][ANCHORS];
        double[][] distances = new double[size()][ANCHORS];
        for (int point = 0; point < nearest.length; point++) {
            Arrays.fill(nearest[point], -1);
            Arrays.fill(distances[point], far);
        }
        for (int row = 0; row < rows; row++) {
            Run.checkpoint();
            int[] centers = pairs.centersOfRow()[row];
            for (int i = 0; i < centers.length; i++) {
                int facility = rows + centers[i];
                double distance = pairs.distancesOfRow()[row][i];
                keepIfNear(facility, distance, nearest[row], distances[row]);
                keepIfNear(row, distance, nearest[facility], distances[facility]);
            }
        }
        return nearest;
    }

    private static void keepIfNear(int point, double distance, int[] nearest, double[] distances) {
        for (int rank = ANCHORS - 1; rank >= 0 && distance < distances[rank]; rank--) {
            if (rank + 1 < ANCHORS) {
                nearest[rank + 1] = nearest[rank];
                distances[rank + 1] = distances[rank];
            }
            nearest[rank] = point;
            distances[rank] = distance;
        }
    }

    @Override
    public int size() {
        return rows + pairs.centerCount();
    }

    @Override
    public double distance(int first, int second) {
        if ((first < rows) != (second < rows)) {
            return listed(first, second);
        }
        double gap = first == second ? 0 : Math.max(widestGap(first, second), widestGap(second, first));
        return gap < 0 ? far : gap;
    }

    /** Between a row and a facility, in either order. */
    private double listed(int first, int second) {
        int row = Math.min(first, second);
        int facility = Math.max(first, second) - rows;
        return byFacility == null ? pairs.distance(row, facility, far) : byFacility[facility][row];
    }

    /** Negative if the other point is allowed none of the point's anchors. */
    private double widestGap(int point, int other) {
        double widest = -1;
        for (int anchor : anchors[point]) {
            double ofOther = anchor < 0 ? far : listed(other, anchor);
            if (ofOther < far) {
                widest = Math.max(widest, Math.abs(ofOther - listed(point, anchor)));
            }
        }
        return widest;
    }

    @Override
    public double forbiddenDistance() {
        return pairCount < cells() ? far : Double.POSITIVE_INFINITY;
    }

    @Override
    public Targets targets(int[] points) {
        return (center, out) -> {
            if (center < rows) {
                fromRow(center, points, out);
            } else {
                fromFacility(center, points, out);
            }
        };
    }

    private void fromRow(int row, int[] points, double[] out) {
        for (int i = 0; i < points.length; i++) {
            out[i] = points[i] < rows ? distance(row, points[i]) : pairs.distance(row, points[i] - rows, far);
        }
    }

    private void fromFacility(int facility, int[] points, double[] out) {
        double[] toRows = byFacility == null ? new double[0] : byFacility[facility - rows];
        for (int i = 0; i < points.length; i++) {
            out[i] = points[i] < toRows.length ? toRows[points[i]] : distance(facility, points[i]);
        }
    }

    @Override
    public Targets firstTargets(int count) {
        return targets(Order.identity(count));
    }

    @Override
    public double workPerDistance() {
        double searchSteps = 1 + Math.getExponent(1.0 + (double) pairCount / rows);
        return WORK_PER_LOOKUP + (byFacility == null ? WORK_PER_SEARCH_STEP * searchSteps : 0);
    }
}

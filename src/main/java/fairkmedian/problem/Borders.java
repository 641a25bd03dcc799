package fairkmedian.problem;

import fairkmedian.metric.Metric;
import fairkmedian.support.arrays.Buckets;
import fairkmedian.support.arrays.Order;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/**
 * Which rows border on each other, where every cluster must be one piece around its center.
 *
 * @param neighbours of each row. There are no rows at all if clusters may be scattered.
 * @param anchors from a facility to the row that its cluster must hold
 */
public record Borders(int[][] neighbours, IntUnaryOperator anchors) {
    public static final Borders NONE = new Borders(new int[0][], IntUnaryOperator.identity());

    /** Each facility is anchored at itself if it is a row, and otherwise at the first of its nearest rows. */
    public static Borders of(int[][] neighbours, Metric metric) {
        int rows = neighbours.length;
        Map<Integer, Integer> known = new ConcurrentHashMap<>();
        return new Borders(
                neighbours,
                facility -> metric.size() == rows
                        ? facility
                        : known.computeIfAbsent(facility, absent -> {
                            double[] distances = new double[rows];
                            metric.firstTargets(rows).distancesFrom(rows + facility, distances);
                            return Order.least(distances, rows, 1)[0];
                        }));
    }

    /** Each row's neighbours, from pairs in either order. A pair may be repeated, or be of one row. */
    public static int[][] neighbours(List<int[]> pairs, int rows) {
        int[] ends = pairs.stream().flatMapToInt(Arrays::stream).toArray();
        int[][] places = Buckets.of(ends, rows);
        return IntStream.range(0, rows)
                .mapToObj(row -> Arrays.stream(places[row])
                        .map(place -> ends[place ^ 1])
                        .filter(other -> other != row)
                        .sorted()
                        .distinct()
                        .toArray())
                .toArray(int[][]::new);
    }

    public boolean exist() {
        return neighbours.length > 0;
    }

    public int anchorOf(int facility) {
        return anchors.applyAsInt(facility);
    }

    /** The borders among sets of rows, given each row's set. Rows with a negative one are left out, as anchors too. */
    public Borders renumbered(int[][] sets, IntUnaryOperator setOfRow) {
        if (!exist()) {
            return NONE;
        }
        int[][] merged = new int[sets.length][];
        for (int set = 0; set < merged.length; set++) {
            int own = set;
            merged[set] = Arrays.stream(sets[set])
                    .flatMap(row -> Arrays.stream(neighbours[row]))
                    .map(setOfRow)
                    .filter(other -> other >= 0 && other != own)
                    .distinct()
                    .toArray();
        }
        return new Borders(merged, anchors.andThen(setOfRow));
    }

    /** The borders among some rows, which are numbered by their position. */
    public Borders among(int[] rows) {
        int[] positions = new int[neighbours.length];
        Arrays.fill(positions, -1);
        for (int position = 0; position < rows.length; position++) {
            positions[rows[position]] = position;
        }
        int[][] kept = new int[rows.length][];
        for (int position = 0; position < rows.length; position++) {
            int count = 0;
            kept[position] = new int[neighbours[rows[position]].length];
            for (int other : neighbours[rows[position]]) {
                kept[position][count] = positions[other];
                count += positions[other] < 0 ? 0 : 1;
            }
            kept[position] = Arrays.copyOf(kept[position], count);
        }
        return new Borders(kept, facility -> positions[anchorOf(facility)]);
    }

    /** Each row's piece, named by its first row. A piece is a connected set of rows with the same label. */
    public int[] pieces(int[] labels) {
        int[] pieces = new int[labels.length];
        Arrays.fill(pieces, -1);
        int[] reached = new int[labels.length];
        for (int first = 0; first < labels.length; first++) {
            int count = pieces[first] < 0 ? 1 : 0;
            reached[0] = first;
            pieces[first] = count > 0 ? first : pieces[first];
            for (int next = 0; next < count; next++) {
                for (int other : neighbours[reached[next]]) {
                    if (pieces[other] < 0 && labels[other] == labels[first]) {
                        pieces[other] = first;
                        reached[count++] = other;
                    }
                }
            }
        }
        return pieces;
    }

    /** The number of pieces of each cluster. Rows of a negative one do not count. */
    public int[] pieceCounts(int[] clusterOfRow, int clusters) {
        int[] pieces = pieces(clusterOfRow);
        int[] counts = new int[clusters];
        for (int row = 0; row < pieces.length; row++) {
            if (pieces[row] == row && clusterOfRow[row] >= 0) {
                counts[clusterOfRow[row]]++;
            }
        }
        return counts;
    }
}

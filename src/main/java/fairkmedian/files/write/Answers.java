package fairkmedian.files.write;

import fairkmedian.support.text.Names;
import fairkmedian.support.text.Numbers;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import weka.core.Instances;

/**
 * The columns that are added to the rows. The arrays have one entry per row.
 *
 * @param centerNames one per cluster
 * @param nearest the cluster of the nearest center, or a negative number
 * @param moved whether each row changes site, in a word; none at all without current sites
 */
public record Answers(int[] clusters, List<String> centerNames, double[] distances, int[] nearest, List<String> moved) {
    static final int CENTER = 1;
    static final int DISTANCE = 2;
    private static final int NEAREST = 3;
    private static final String MOVED = "moved";
    private static final List<String> NAMES = List.of("cluster", "center", "distance", "nearest");

    /** Enough for any sum of distances, and few enough for a spreadsheet to show. */
    private static final int DIGITS = 12;

    private static final long LEAST_SCALED = 100_000_000_000L;
    private static final double LEAST_QUICK = 1e-6;

    /** The names of the given columns and then of the added ones, with a suffix where a name is taken. */
    List<String> namesAfter(List<String> given) {
        List<String> names = new ArrayList<>(given);
        for (int column = 0; column < columnCount(); column++) {
            names.add(Names.unused(column < NAMES.size() ? NAMES.get(column) : MOVED, names));
        }
        return names;
    }

    int columnCount() {
        return NAMES.size() + (moved.isEmpty() ? 0 : 1);
    }

    static boolean holdsText(int column) {
        return column == CENTER || column > NEAREST;
    }

    /** Empty if there is no such answer. */
    String cell(int row, int column, char decimalMark) {
        return switch (column) {
            case 0 -> Integer.toString(clusters[row]);
            case CENTER -> centerNames.get(clusters[row]);
            case DISTANCE -> {
                StringBuilder text = new StringBuilder();
                appendDistance(row, decimalMark, text);
                yield text.toString();
            }
            case NEAREST -> nearest[row] < 0 ? "" : Integer.toString(nearest[row]);
            default -> moved.get(row);
        };
    }

    /** The positions of the answers that a column stands among, the clusters' first; or none. */
    public static List<Integer> around(int position, Instances rows) {
        for (int first = Math.max(0, position - NAMES.size()); first <= position; first++) {
            if (followClustersAt(first, rows)) {
                int end = first + NAMES.size();
                end += end < rows.numAttributes()
                                && Names.fold(rows.attribute(end).name()).startsWith(MOVED)
                        ? 1
                        : 0;
                return position < end ? IntStream.range(first, end).boxed().toList() : List.of();
            }
        }
        return List.of();
    }

    /** Whether the three columns after this one are named as those that follow the clusters in a file of answers. */
    private static boolean followClustersAt(int position, Instances rows) {
        for (int i = 1; i < NAMES.size(); i++) {
            if (position + i >= rows.numAttributes()
                    || !Names.fold(rows.attribute(position + i).name()).startsWith(NAMES.get(i))) {
                return false;
            }
        }
        return true;
    }

    static int mostColumns() {
        return NAMES.size() + 1;
    }

    /** Java's own formatting would take longer than all the rest of a row. */
    private void appendDistance(int row, char decimalMark, StringBuilder text) {
        double distance = distances[row];
        if (!(distance >= LEAST_QUICK && distance < LEAST_SCALED)) {
            text.append(
                    Double.isFinite(distance) ? Numbers.brief(distance, DIGITS).replace('.', decimalMark) : "");
            return;
        }
        long unit = 1;
        while (distance * (double) unit < LEAST_SCALED) {
            unit *= 10;
        }
        long scaled = Math.round(distance * (double) unit);
        text.append(scaled / unit);
        if (scaled % unit != 0) {
            // The leading 1 keeps the fraction's zeros, and then makes way for the mark.
            int mark = text.length();
            text.append(unit + scaled % unit).setCharAt(mark, decimalMark);
            while (text.charAt(text.length() - 1) == '0') {
                text.setLength(text.length() - 1);
            }
        }
    }
}

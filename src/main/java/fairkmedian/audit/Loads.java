package fairkmedian.audit;

import java.math.BigDecimal;
import java.util.Arrays;

/**
 * The people in each cluster, and how far they are from its center. People are held exactly, as amounts of a unit.
 *
 * @param unit the people in one unit
 * @param isWeighted whether some row is not one person
 * @param sizes the amount in each cluster
 * @param amounts {@code [attribute][value][cluster]}, as an {@link Audit}'s counts
 * @param costs per cluster, the sum of its people's distances, or NaN
 * @param longest per cluster, the greatest distance of a row that counts, or NaN
 */
public record Loads(
        BigDecimal unit, boolean isWeighted, long[] sizes, long[][][] amounts, double[] costs, double[] longest) {
    /** Of rows that count once each, at unknown distances. */
    public static Loads ofRows(int[] sizes, int[][][] counts) {
        long[][][] amounts = new long[counts.length][][];
        for (int attribute = 0; attribute < counts.length; attribute++) {
            amounts[attribute] = new long[counts[attribute].length][];
            for (int value = 0; value < counts[attribute].length; value++) {
                amounts[attribute][value] =
                        Arrays.stream(counts[attribute][value]).asLongStream().toArray();
            }
        }
        double[] unknown = new double[sizes.length];
        Arrays.fill(unknown, Double.NaN);
        return new Loads(
                BigDecimal.ONE, false, Arrays.stream(sizes).asLongStream().toArray(), amounts, unknown, unknown);
    }

    BigDecimal exactPeople(long amount) {
        return unit.multiply(BigDecimal.valueOf(amount));
    }

    double people(long amount) {
        return isWeighted ? exactPeople(amount).doubleValue() : amount;
    }

    /** With the clusters in the given order, in which a negative one is empty. */
    Loads of(int[] clusters) {
        long[][][] moved = new long[amounts.length][][];
        for (int attribute = 0; attribute < moved.length; attribute++) {
            moved[attribute] = Arrays.stream(amounts[attribute])
                    .map(ofValue -> of(clusters, ofValue))
                    .toArray(long[][]::new);
        }
        return new Loads(unit, isWeighted, of(clusters, sizes), moved, of(clusters, costs), of(clusters, longest));
    }

    private static long[] of(int[] clusters, long[] values) {
        return Arrays.stream(clusters)
                .mapToLong(cluster -> cluster < 0 ? 0 : values[cluster])
                .toArray();
    }

    private static double[] of(int[] clusters, double[] values) {
        return Arrays.stream(clusters)
                .mapToDouble(cluster -> cluster < 0 ? 0 : values[cluster])
                .toArray();
    }
}

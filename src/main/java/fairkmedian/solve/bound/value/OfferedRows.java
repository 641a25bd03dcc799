package fairkmedian.solve.bound.value;

/**
 * The rows from which one facility may choose, in order of type.
 *
 * @param facility counted from 0
 * @param positions in {@link RowAmounts}
 * @param costs of serving each, per amount
 * @param typeStart each type's first index in those two arrays, and last the number of rows offered
 */
public record OfferedRows(int facility, int[] positions, double[] costs, int[] typeStart) {
    public int count() {
        return typeStart[typeStart.length - 1];
    }
}

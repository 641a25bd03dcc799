package fairkmedian.rule;

import fairkmedian.metric.Points;

/**
 * Rows as a rule reads them.
 *
 * @param units each row's weight, in the unit of the training rows' weights; 1 without weights
 */
public record EncodedRows(Points points, int[] types, long[] units, Particulars particulars) {
    public int size() {
        return types.length;
    }
}

package fairkmedian.rule;

import java.util.Arrays;

/**
 * What a rule reads of rows beside their points, types and weights. An array is empty where the model has no use for
 * it.
 *
 * @param mixes {@code [row][group]}: the shares of mixed rows
 * @param marks a hash of the cells that tie a row to others or to a site
 * @param pins the cluster that a row must go to, or a negative number
 */
public record Particulars(double[][] mixes, long[] marks, int[] pins) {
    public static final Particulars NONE = new Particulars(new double[0][], new long[0], new int[0]);

    Particulars between(int from, int to) {
        return new Particulars(
                mixes.length == 0 ? mixes : Arrays.copyOfRange(mixes, from, to),
                marks.length == 0 ? marks : Arrays.copyOfRange(marks, from, to),
                pins.length == 0 ? pins : Arrays.copyOfRange(pins, from, to));
    }
}

package fairkmedian.metric;

import java.util.Arrays;

/**
 * Encoded points, stored by feature so that distance loops run over contiguous memory.
 *
 * @param columns {@code [feature][point]}: scaled numbers, or label codes; no value is missing
 * @param nominal per feature, whether its values are codes from 0, which differ by 0 or 1
 * @param size the number of points
 */
public record Points(double[][] columns, boolean[] nominal, int size) {
    public int features() {
        return columns.length;
    }

    /** A copy of one point's values. */
    public double[] point(int index) {
        double[] values = new double[columns.length];
        for (int feature = 0; feature < values.length; feature++) {
            values[feature] = columns[feature][index];
        }
        return values;
    }

    /** A copy of the given points, in the given order. */
    public Points select(int[] indices) {
        double[][] selected = new double[columns.length][];
        for (int feature = 0; feature < selected.length; feature++) {
            selected[feature] = gather(columns[feature], indices);
        }
        return new Points(selected, nominal, indices.length);
    }

    private static double[] gather(double[] column, int[] indices) {
        double[] values = new double[indices.length];
        for (int i = 0; i < values.length; i++) {
            values[i] = column[indices[i]];
        }
        return values;
    }

    /** A copy of these points, followed by others. */
    public Points withMore(double[][] others) {
        double[][] longer = new double[columns.length][];
        for (int feature = 0; feature < longer.length; feature++) {
            longer[feature] = Arrays.copyOf(columns[feature], size + others.length);
            for (int other = 0; other < others.length; other++) {
                longer[feature][size + other] = others[other][feature];
            }
        }
        return new Points(longer, nominal, size + others.length);
    }
}

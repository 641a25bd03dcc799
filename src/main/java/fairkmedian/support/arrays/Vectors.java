package fairkmedian.support.arrays;

/** Plain sums, for loops where a stream's start-up and compensation would cost too much. */
public final class Vectors {
    private Vectors() {}

    public static double sum(double[] values) {
        double sum = 0;
        for (double value : values) {
            sum += value;
        }
        return sum;
    }

    /** Over the length of {@code values}. */
    public static double dot(double[] values, double[] factors) {
        double sum = 0;
        for (int i = 0; i < values.length; i++) {
            sum += values[i] * factors[i];
        }
        return sum;
    }
}

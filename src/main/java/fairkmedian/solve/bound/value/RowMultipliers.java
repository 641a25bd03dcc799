package fairkmedian.solve.bound.value;

/**
 * One multiplier per position of {@link RowAmounts}, per amount.
 *
 * @param sum of the multipliers times the amounts
 * @param magnitude the same sum of their absolute values, which bounds the error of floating point
 */
public record RowMultipliers(double[] values, double sum, double magnitude) {
    public static RowMultipliers of(double[] values, RowAmounts rows) {
        double[] amounts = rows.amounts();
        double sum = 0;
        double magnitude = 0;
        for (int position = 0; position < values.length; position++) {
            sum += amounts[position] * values[position];
            magnitude += amounts[position] * Math.abs(values[position]);
        }
        return new RowMultipliers(values, sum, magnitude);
    }
}

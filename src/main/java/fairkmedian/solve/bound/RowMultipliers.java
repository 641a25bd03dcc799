package fairkmedian.solve.bound;

/** One multiplier per row, in the order of {@link FacilityBounds#rows()}, with their sum and that of their sizes. */
record RowMultipliers(double[] values, double sum, double magnitude) {
    static RowMultipliers of(double[] values) {
        double sum = 0;
        double magnitude = 0;
        for (double value : values) {
            sum += value;
            magnitude += Math.abs(value);
        }
        return new RowMultipliers(values, sum, magnitude);
    }

    RowMultipliers plus(double step, double[] direction) {
        double[] moved = new double[values.length];
        for (int row = 0; row < moved.length; row++) {
            moved[row] = values[row] + step * direction[row];
        }
        return of(moved);
    }
}

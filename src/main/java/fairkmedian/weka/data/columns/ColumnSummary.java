package fairkmedian.weka.data.columns;

/**
 * The range of a column's values and what stands in for its missing ones.
 *
 * @param typical the mean of numbers, or the commonest code, the first on a tie
 */
public record ColumnSummary(int missing, double least, double greatest, double typical) {
    /** Summarises the first {@code rows} values. */
    public static ColumnSummary of(Column column, double[] values, int rows) {
        int[] tallies = new int[column.labels().size() + 1];
        int missing = 0;
        double least = Double.POSITIVE_INFINITY;
        double greatest = Double.NEGATIVE_INFINITY;
        double sum = 0;
        boolean coded = column.isCoded();
        for (int row = 0; row < rows; row++) {
            double value = values[row];
            if (Double.isNaN(value)) {
                missing++;
                continue;
            }
            least = value < least ? value : least;
            greatest = value > greatest ? value : greatest;
            sum += value;
            if (coded) {
                tallies[(int) value]++;
            }
        }
        int mode = 0;
        for (int code = 1; code < tallies.length; code++) {
            mode = tallies[code] > tallies[mode] ? code : mode;
        }
        double mean = Math.max(least, Math.min(greatest, sum / (rows - missing)));
        return new ColumnSummary(missing, least, greatest, coded ? mode : mean);
    }

    public double span() {
        return greatest - least;
    }

    public boolean isConstant() {
        return least == greatest;
    }
}

package fairkmedian.problem;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Arrays;
import org.apache.commons.math3.util.ArithmeticUtils;
import org.jspecify.annotations.Nullable;

/**
 * How many people each row stands for, held as whole <em>units</em> so that shares and sizes compare exactly.
 *
 * <p>The unit is the greatest number that divides every weight. So equal weights are one unit each, and multiplying all
 * weights by the same number changes only the unit.
 */
public final class Weights {
    /** The digits that a double holds for certain. */
    private static final MathContext DIGITS = new MathContext(15);

    /** The total has at most this many digits, which leaves room for sums and differences in a long. */
    private static final int MOST_TOTAL_DIGITS = 18;

    /** Null if every row is one unit, which saves the array in large data. */
    private final long @Nullable [] units;

    private final int rows;
    private final long total;
    private final BigDecimal unit;
    private final double roughUnit;
    private final boolean wereRounded;

    private Weights(int rows, long @Nullable [] units, BigDecimal unit, boolean wereRounded) {
        boolean allOne = true;
        long sum = units == null ? rows : 0;
        for (int row = 0; units != null && row < rows; row++) {
            sum += units[row];
            allOne &= units[row] == 1;
        }
        this.units = allOne ? null : units;
        this.rows = rows;
        this.unit = unit;
        this.wereRounded = wereRounded;
        total = sum;
        roughUnit = unit.doubleValue();
    }

    /** Every row is one person. */
    public static Weights ofOne(int rows) {
        return new Weights(rows, null, BigDecimal.ONE, false);
    }

    /** Takes finite weights, none negative. Each is read as the decimal of at most 15 digits that it spells. */
    public static Weights of(double[] people) {
        BigDecimal[] decimals = new BigDecimal[people.length];
        BigDecimal sum = BigDecimal.ZERO;
        int finest = Integer.MIN_VALUE;
        boolean wereRounded = false;
        for (int row = 0; row < people.length; row++) {
            if (!(people[row] >= 0) || Double.isInfinite(people[row])) {
                throw new IllegalArgumentException("Not a weight: " + people[row]);
            }
            BigDecimal spelt = BigDecimal.valueOf(people[row]);
            decimals[row] = spelt.round(DIGITS).stripTrailingZeros();
            wereRounded |= decimals[row].compareTo(spelt) != 0;
            sum = sum.add(decimals[row]);
            finest = people[row] > 0 ? Math.max(finest, decimals[row].scale()) : finest;
        }
        if (sum.signum() == 0) {
            return new Weights(people.length, new long[people.length], BigDecimal.ONE, false);
        }
        int scale = Math.min(finest, MOST_TOTAL_DIGITS - (sum.precision() - sum.scale()));
        long[] units = new long[people.length];
        long divisor = 0;
        for (int row = 0; row < units.length; row++) {
            // Upwards, so that no row that counts becomes one that does not.
            units[row] = decimals[row]
                    .setScale(scale, RoundingMode.UP)
                    .unscaledValue()
                    .longValueExact();
            divisor = ArithmeticUtils.gcd(divisor, units[row]);
        }
        for (int row = 0; row < units.length; row++) {
            units[row] /= divisor;
        }
        return new Weights(units.length, units, BigDecimal.valueOf(divisor, scale), wereRounded || scale < finest);
    }

    /** The weights of some rows, in the same unit. */
    public Weights select(int[] chosen) {
        long[] selected = new long[chosen.length];
        for (int row = 0; row < selected.length; row++) {
            selected[row] = of(chosen[row]);
        }
        return new Weights(chosen.length, selected, unit, wereRounded);
    }

    /** A row's units. */
    public long of(int row) {
        return units == null ? 1 : units[row];
    }

    /** The people that a row stands for, rounded: the factor on its distance in the cost. */
    public double people(int row) {
        return of(row) * roughUnit;
    }

    /** The people in all rows, rounded. */
    public double people() {
        return (double) total * roughUnit;
    }

    /** The number of rows of the mean weight that make so many units. */
    public double inMeanRows(long amount) {
        return amount * ((double) rows / total);
    }

    /** Whether every row is one unit, so that amounts are counts of rows. */
    public boolean areAllOne() {
        return units == null;
    }

    public int rowCount() {
        return rows;
    }

    /** The units of all rows. */
    public long total() {
        return total;
    }

    /** The people in one unit. */
    public BigDecimal unit() {
        return unit;
    }

    /** Whether some weight had more digits than can be held, and was rounded. */
    public boolean wereRounded() {
        return wereRounded;
    }

    /** The fewest units that make at least so many people. */
    public long unitsAtLeast(BigDecimal people) {
        return toUnits(people, RoundingMode.CEILING);
    }

    /** The most units that make at most so many people. */
    public long unitsAtMost(BigDecimal people) {
        return toUnits(people, RoundingMode.FLOOR);
    }

    private long toUnits(BigDecimal people, RoundingMode rounding) {
        return people.divide(unit, 0, rounding)
                .min(BigDecimal.valueOf(SizeLimits.UNLIMITED))
                .longValueExact();
    }

    /** The weights of sets of rows, in the same unit. */
    Weights merged(int[][] sets) {
        long[] sums = new long[sets.length];
        Arrays.setAll(sums, set -> Arrays.stream(sets[set]).mapToLong(this::of).sum());
        return new Weights(sums.length, sums, unit, wereRounded);
    }

    /** The units in each cluster of an assignment. */
    public long[] sizes(int[] clusterOfRow, int clusters) {
        long[] sizes = new long[clusters];
        for (int row = 0; row < rows; row++) {
            sizes[clusterOfRow[row]] += of(row);
        }
        return sizes;
    }
}

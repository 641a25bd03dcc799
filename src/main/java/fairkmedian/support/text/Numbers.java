package fairkmedian.support.text;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** Numbers as text, the same in every locale. A value that is not finite prints as "-". */
public final class Numbers {
    private static final int PEOPLE_DIGITS = 10;

    private Numbers() {}

    public static String fixed(double value, int decimals) {
        return fixed(value, decimals, RoundingMode.HALF_UP);
    }

    public static String fixed(double value, int decimals, RoundingMode rounding) {
        return Double.isFinite(value)
                ? BigDecimal.valueOf(value).setScale(decimals, rounding).toPlainString()
                : "-";
    }

    /** A cost or a distance: four decimals, or as many more as show four digits. */
    public static String cost(double value) {
        return cost(value, RoundingMode.HALF_UP);
    }

    public static String cost(double value, RoundingMode rounding) {
        return fixed(value, decimalsOf(value, 4, 4), rounding);
    }

    /** A share from 0 to 1 as a percentage: one decimal, or as many more as show two digits. */
    public static String percent(double share) {
        return Double.isFinite(share) ? fixed(100 * share, decimalsOf(100 * share, 1, 2)) + "%" : "-";
    }

    /** A value with at most the given number of significant digits, its whole part in full, and no trailing zeros. */
    public static String brief(double value, int digits) {
        if (!Double.isFinite(value)) {
            return "-";
        }
        BigDecimal exact = BigDecimal.valueOf(value);
        boolean extreme = Math.abs(value) >= 1e16 || Math.abs(value) < 1e-9;
        int kept = extreme ? digits : Math.max(digits, exact.precision() - exact.scale());
        BigDecimal rounded = exact.round(new MathContext(kept)).stripTrailingZeros();
        return extreme ? rounded.toString() : rounded.toPlainString();
    }

    /** A violation in rows: "0" only when there is none. */
    public static String violation(double rows) {
        return rows == 0 ? "0" : fixed(Math.max(rows, 0.01), 2);
    }

    /** A number of people, which need not be whole. */
    public static String people(double people) {
        return people == (int) people ? Integer.toString((int) people) : brief(people, PEOPLE_DIGITS);
    }

    /** As in "40 rows", or with weights "1 person" and "12.5 people". */
    public static String rowsOrPeople(double people, boolean isWeighted) {
        return isWeighted ? people(people) + (people == 1 ? " person" : " people") : counted((long) people, "row");
    }

    /** A count with its noun, as in "1 row" and "2 rows". */
    public static String counted(long count, String noun) {
        return count + " " + noun + (count == 1 ? "" : "s");
    }

    /** The decimals that show four digits of the largest of some values, so that a column of them lines up. */
    public static int decimalsFor(double... values) {
        double largest = 0;
        for (double value : values) {
            largest = Double.isFinite(value) ? Math.max(largest, Math.abs(value)) : largest;
        }
        return decimalsOf(largest, 0, 4);
    }

    private static int decimalsOf(double value, int least, int digits) {
        if (value == 0 || !Double.isFinite(value)) {
            return least;
        }
        int leadingZeros = -1 - (int) Math.floor(Math.log10(Math.abs(value)));
        return Math.max(least, Math.min(12, leadingZeros + digits));
    }
}

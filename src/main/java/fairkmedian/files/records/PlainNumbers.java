package fairkmedian.files.records;

/** Parses numbers such as -12.5 and 1e3 to the very double that {@link Double#parseDouble} gives, only faster. */
public final class PlainNumbers {
    /** The powers of ten that a double holds exactly. */
    private static final double[] POWERS = {
        1e0, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15, 1e16, 1e17, 1e18, 1e19,
        1e20, 1e21, 1e22
    };

    private static final long LARGEST_EXACT = 1L << 53;

    /** One more digit would not fit in a long. */
    private static final long FULL = 900_000_000_000_000_000L;

    private static final int LONGEST_EXPONENT = 4;

    /** Far above the relative error of a quotient's correction, which is about 2^-52. */
    private static final double DOUBT = 1e-9;

    private PlainNumbers() {}

    /** The value of the characters from {@code from} up to {@code to}, or NaN if they are no plain number. */
    public static double parse(char[] text, int from, int to, char decimalMark) {
        if (from >= to) {
            return Double.NaN;
        }
        boolean isNegative = text[from] == '-';
        double value = unsigned(text, isNegative || text[from] == '+' ? from + 1 : from, to, decimalMark);
        return isNegative && !Double.isNaN(value) ? -value : value;
    }

    private static double unsigned(char[] text, int first, int to, char decimalMark) {
        int at = first;
        int mark = -1;
        long digits = 0;
        while (at < to) {
            int digit = text[at] - '0';
            if (digit >= 0 && digit <= 9) {
                digits = digits < FULL ? 10 * digits + digit : Long.MAX_VALUE;
            } else if (text[at] == decimalMark && mark < 0) {
                mark = at;
            } else {
                break;
            }
            at++;
        }
        int exponent = at == to ? 0 : exponent(text, at, to);
        if (at - first == (mark < 0 ? 0 : 1) || exponent == Integer.MIN_VALUE) {
            return Double.NaN;
        }
        double value = scaled(digits, mark < 0 ? exponent : exponent - (at - mark - 1));
        return Double.isNaN(value)
                ? Double.parseDouble(new String(text, first, to - first).replace(decimalMark, '.'))
                : value;
    }

    /** {@link Integer#MIN_VALUE} if the characters are no exponent. */
    private static int exponent(char[] text, int from, int to) {
        int first = from + 1 < to && (text[from + 1] == '-' || text[from + 1] == '+') ? from + 2 : from + 1;
        if ((text[from] != 'e' && text[from] != 'E') || first >= to || to - first > LONGEST_EXPONENT) {
            return Integer.MIN_VALUE;
        }
        int exponent = 0;
        for (int at = first; at < to; at++) {
            if (text[at] < '0' || text[at] > '9') {
                return Integer.MIN_VALUE;
            }
            exponent = 10 * exponent + text[at] - '0';
        }
        return text[from + 1] == '-' ? -exponent : exponent;
    }

    /** The digits times a power of ten, correctly rounded, or NaN where that takes more care. */
    private static double scaled(long digits, int exponent) {
        if (Math.abs(exponent) >= POWERS.length || digits == Long.MAX_VALUE) {
            return Double.NaN;
        }
        double power = POWERS[Math.abs(exponent)];
        double rounded = (double) digits;
        if (digits <= LARGEST_EXACT) {
            // Both operands are exact, so the one rounding is the right one.
            return exponent < 0 ? rounded / power : rounded * power;
        }
        if (exponent > 0) {
            return Double.NaN;
        }
        // The remainder of the division is exact, and so is what the digits lost on becoming a double.
        double quotient = rounded / power;
        double correction = (Math.fma(-quotient, power, rounded) + (double) (digits - (long) rounded)) / power;
        double value = quotient + correction * (1 - DOUBT);
        return value == quotient + correction * (1 + DOUBT) ? value : Double.NaN;
    }
}

package fairkmedian.options;

import fairkmedian.support.message.Refusal;
import fairkmedian.support.text.Names;
import java.math.BigDecimal;
import java.util.List;
import weka.core.DistanceFunction;

/** How an option's value is spelled. */
enum Syntax {
    /** The flag stands alone. */
    FLAG,
    TEXT,
    /** One of a few words, in any case. */
    CHOICE,
    WHOLE,
    /** A decimal, or a percentage. */
    FACTOR,
    /** A decimal that is no share of anything. */
    SIZE,
    /** A class and its options. */
    DISTANCE;

    Object parse(String flag, String text) {
        return switch (this) {
            case FLAG -> true;
            case TEXT -> text;
            case CHOICE -> Names.fold(text);
            case WHOLE -> whole(flag, text);
            case FACTOR, SIZE -> decimal(flag, text);
            case DISTANCE -> Distances.parse(text);
        };
    }

    String spell(Object value) {
        if (this == SIZE && value instanceof Double size && size == size.intValue()) {
            return Integer.toString(size.intValue());
        }
        return value instanceof DistanceFunction function ? Distances.describe(function) : value.toString();
    }

    private static int whole(String flag, String text) {
        try {
            return Integer.parseInt(text.strip());
        } catch (NumberFormatException e) {
            throw new Refusal(
                    flag + " needs a whole number of at most nine digits, but got " + Names.quote(text) + ".", e);
        }
    }

    private double decimal(String flag, String text) {
        String digits = text.strip();
        if (this == SIZE && digits.contains("%")) {
            throw new Refusal(
                    flag + " needs a number such as 40, and no percentage, but got " + Names.quote(text) + ".");
        }
        // Weka's editor can hold these, and must be able to copy them. No option's range admits them.
        if (List.of("NaN", "Infinity", "-Infinity").contains(digits)) {
            return Double.parseDouble(digits);
        }
        try {
            return digits.endsWith("%")
                    ? new BigDecimal(digits.substring(0, digits.length() - 1))
                            .scaleByPowerOfTen(-2)
                            .doubleValue()
                    : new BigDecimal(digits).doubleValue();
        } catch (NumberFormatException | ArithmeticException e) {
            throw new Refusal(
                    flag + " needs a number such as 0.2, with a decimal point, but got " + Names.quote(text) + ".", e);
        }
    }
}

package fairkmedian.options;

import fairkmedian.support.message.Refusal;
import fairkmedian.support.text.Names;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.fraction.BigFraction;

/**
 * The text of {@code -alpha} or {@code -beta}, parsed but not yet matched to groups.
 *
 * @param option the option's name, for messages
 * @param labels one per value, or none if the values are for all groups or in header order
 */
public record Shares(String option, List<String> labels, List<BigFraction> values) {
    /** Keeps a value such as 1e-999999999 from exhausting the memory. */
    private static final int MOST_DIGITS = 400;

    /** Of {@code -alpha} or {@code -beta}. */
    public static Shares of(Option<String> option, Settings settings) {
        return parse(option.flag(), settings.get(option));
    }

    /** Parses {@code 0.1}, {@code 0.3,0.6} or {@code Female=1/3,race:Other=5%}. Blank text gives no values. */
    static Shares parse(String option, String text) {
        List<String> labels = new ArrayList<>();
        List<BigFraction> values = new ArrayList<>();
        if (text.isBlank()) {
            return new Shares(option, labels, values);
        }
        boolean byLabel = text.indexOf('=') >= 0;
        // A label may hold commas and equals signs, so an entry runs on until it ends in "=number".
        int start = 0;
        int end = -1;
        while (end < text.length()) {
            int comma = text.indexOf(',', end + 1);
            end = comma < 0 ? text.length() : comma;
            String entry = text.substring(start, end);
            int equals = entry.lastIndexOf('=');
            Optional<BigFraction> value =
                    byLabel && equals < 0 ? Optional.empty() : number(entry.substring(equals + 1));
            if (value.isPresent()) {
                values.add(requireShare(option, entry, value.get()));
                if (byLabel) {
                    labels.add(entry.substring(0, equals));
                }
                start = end + 1;
            } else if (!byLabel || comma < 0) {
                throw new Refusal(option + " cannot read " + Names.quote(entry) + ". Give one share for all groups"
                        + " (0.1), one per label (0.3,0.6), or shares by label (Female=0.3,Other=0). Write a share as"
                        + " 0.25, 1/4 or 25%, with a decimal point.");
            }
        }
        return new Shares(option, labels, values);
    }

    /** The exact value of a decimal, a fraction or a percentage. */
    private static Optional<BigFraction> number(String text) {
        String number = text.strip();
        if (number.endsWith("%")) {
            return quotient(number.substring(0, number.length() - 1), "100");
        }
        int slash = number.indexOf('/');
        return slash < 0 ? quotient(number, "1") : quotient(number.substring(0, slash), number.substring(slash + 1));
    }

    /** The fraction that a finite double's shortest decimal form spells, so that 0.2 is exactly 1/5. */
    public static BigFraction exact(double value) {
        return fraction(new BigDecimal(Double.toString(value)));
    }

    private static Optional<BigFraction> quotient(String dividend, String divisor) {
        if (dividend.length() + divisor.length() > MOST_DIGITS) {
            return Optional.empty();
        }
        try {
            BigDecimal above = new BigDecimal(dividend.strip());
            BigDecimal below = new BigDecimal(divisor.strip());
            if (below.signum() == 0 || Math.abs((long) above.scale()) + Math.abs((long) below.scale()) > MOST_DIGITS) {
                return Optional.empty();
            }
            return Optional.of(fraction(above).divide(fraction(below)));
        } catch (NumberFormatException e) {
            return Optional.empty();
        }
    }

    private static BigFraction fraction(BigDecimal decimal) {
        BigDecimal plain = decimal.scale() < 0 ? decimal.setScale(0) : decimal;
        return new BigFraction(plain.unscaledValue(), BigInteger.TEN.pow(plain.scale()));
    }

    private static BigFraction requireShare(String option, String entry, BigFraction value) {
        if (value.getNumerator().signum() < 0 || value.compareTo(BigFraction.ONE) > 0) {
            throw new Refusal(option + " has " + Names.quote(entry.strip()) + ", but a share lies between 0 and 1."
                    + " Write 30 percent as 0.3, with a decimal point, or as 30%.");
        }
        return value;
    }
}

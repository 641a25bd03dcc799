package fairkmedian.options;

import fairkmedian.support.message.Refusal;
import fairkmedian.support.text.Names;
import java.math.BigDecimal;

/** The value of {@code -max-moved}: so many people, or a share of all. */
public record MoveLimit(BigDecimal amount, boolean isShare) {
    private static final int MOST_DIGITS = 40;

    /** Takes text that is not blank. */
    public static MoveLimit parse(String text) {
        String digits = text.strip();
        boolean isShare = digits.endsWith("%");
        try {
            BigDecimal amount = new BigDecimal(
                    isShare ? digits.substring(0, digits.length() - 1).strip() : digits);
            if (amount.signum() >= 0
                    && Math.abs((long) amount.scale()) < MOST_DIGITS
                    && !(isShare && amount.doubleValue() > 100)) {
                return new MoveLimit(amount, isShare);
            }
        } catch (NumberFormatException unreadable) {
            throw refusal(text);
        }
        throw refusal(text);
    }

    private static Refusal refusal(String text) {
        return new Refusal("-max-moved takes a number of people such as 40, or a share such as 10%, but got "
                + Names.quote(text) + ".");
    }

    /** The people who may move, out of so many. */
    public BigDecimal of(BigDecimal everyone) {
        return isShare ? everyone.multiply(amount).scaleByPowerOfTen(-2) : amount;
    }
}

package fairkmedian.weka.data;

import fairkmedian.support.run.Refusal;

/**
 * The values of {@code -G}, {@code -delta}, {@code -alpha} and {@code -beta}, checked as far as can be without data.
 *
 * @param attributes blank for the last nominal attribute
 */
public record BoundsOptions(String attributes, double delta, Shares alpha, Shares beta) {
    /** Takes blank text for an option that is not given. */
    public static BoundsOptions parse(String attributes, double delta, String alpha, String beta) {
        if (!(delta >= 0 && delta < 1)) {
            throw new Refusal("-delta must be at least 0 and below 1, but is " + delta
                    + ". Use 0 for exact proportion, or 0.2 for the four-fifths rule.");
        }
        return new BoundsOptions(attributes, delta, Shares.parse("-alpha", alpha), Shares.parse("-beta", beta));
    }

    boolean givesShares() {
        return !alpha.values().isEmpty() || !beta.values().isEmpty();
    }
}

package fairkmedian.weka.data.groups;

import fairkmedian.files.rows.Headers;
import fairkmedian.support.message.Refusal;
import fairkmedian.support.text.Names;
import java.util.List;
import weka.core.Instances;

/**
 * The options on groups and their bounds, checked as far as can be without data.
 *
 * @param attributes the value of {@code -G}; blank for the banded attributes, or else the last nominal one
 * @param minGroup groups with fewer rows have no bounds
 * @param weights the value of {@code -weights}, by which the shares are counted
 */
public record BoundsOptions(
        String attributes, double delta, Shares alpha, Shares beta, int minGroup, List<Bands> bands, String weights) {
    /** Takes blank text for an option that is not given. */
    public static BoundsOptions parse(
            String attributes, double delta, String alpha, String beta, int minGroup, String bands) {
        if (!(delta >= 0 && delta < 1)) {
            throw new Refusal("-delta must be at least 0 and below 1, but is " + delta
                    + ". Use 0 for exact proportion, or 0.2 for the four-fifths rule.");
        }
        if (minGroup < 0) {
            throw new Refusal("-min-group must be a number of rows, or 0 to exempt no group, but is " + minGroup + ".");
        }
        return new BoundsOptions(
                attributes,
                delta,
                Shares.parse("-alpha", alpha),
                Shares.parse("-beta", beta),
                minGroup,
                Bands.parse(bands),
                "");
    }

    public BoundsOptions weighedBy(String option) {
        return new BoundsOptions(attributes, delta, alpha, beta, minGroup, bands, option);
    }

    /** Whether {@code -G none} asks for plain k-median. A column of that name is meant first. */
    public boolean protectsNothingIn(Instances header) {
        return Names.fold(attributes).equals("none") && Headers.positionOf(attributes, header) < 0;
    }

    boolean givesShares() {
        return !alpha.values().isEmpty() || !beta.values().isEmpty();
    }
}

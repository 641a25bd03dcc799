package fairkmedian.solve.bound.ascent;

/**
 * Multipliers for "each row is served once", and what they prove.
 *
 * <p>A fair clustering costs the sum of the multipliers plus, for each center, the sum of distance − multiplier over
 * its rows. That second sum is at least the center's value, whichever fair set of rows it serves.
 *
 * @param ofRow one multiplier per row, for its whole weight
 * @param facilityValues at most each facility's value, from {@code Problem.firstFacility()} on
 * @param lowerBound at most the optimum, rounding included, and at least 0
 * @param budgetSpent whether the work budget ended the ascent, rather than a small gap or a stall
 * @param work what the ascent took, in estimated nanoseconds
 */
public record Multipliers(
        double[] ofRow, double[] facilityValues, double lowerBound, boolean budgetSpent, double work) {}

package fairkmedian.solve.bound.value;

/**
 * A lower bound on a facility's value, and the rows that attain it.
 *
 * @param positions none if the value is not below the cutoff that was asked for
 * @param parts how much of each row is taken: 1, but for a few rows under weights or three attributes
 * @param cost of serving those parts, without the multipliers
 * @param work what it took to find, in estimated nanoseconds
 */
public record FairSet(int facility, double value, int[] positions, double[] parts, double cost, double work) {}

package fairkmedian.problem;

/**
 * A k-median solution that ignores fairness: where the methods start, and what the price of fairness is measured from.
 *
 * @param centers from 1 to k distinct facilities
 * @param cost the sum of the distances from each row to its nearest center
 */
public record PlainCenters(int[] centers, double cost) {}

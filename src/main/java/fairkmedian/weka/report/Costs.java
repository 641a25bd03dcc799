package fairkmedian.weka.report;

import java.util.OptionalDouble;

/**
 * What the fair clustering costs, and what to compare that with.
 *
 * @param plain of the cheapest clustering found that ignores the bounds; at most the total
 * @param lowerBound if one was proved; at most the total
 * @param isOptimal whether that proof closed the gap
 */
public record Costs(double total, double plain, OptionalDouble lowerBound, boolean isOptimal) {
    /** At least 1, and infinite if only fairness makes the clustering cost anything. */
    public double priceOfFairness() {
        return price(total, plain);
    }

    /** The price of fairness: the fair cost as a multiple of the plain one. */
    public static double price(double fair, double plain) {
        return fair == plain ? 1 : fair / plain;
    }
}

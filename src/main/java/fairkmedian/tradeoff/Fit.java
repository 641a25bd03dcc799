package fairkmedian.tradeoff;

import weka.clusterers.FairnessTradeOff;

/** The figures of one fit. */
public record Fit(double delta, int k, int clusters, double cost, double plainCost, double balance, double lowerBound)
        implements FairnessTradeOff.Point {
    @Override
    public double priceOfFairness() {
        return cost == plainCost ? 1 : cost / plainCost;
    }
}

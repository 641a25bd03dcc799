package fairkmedian.app.analysis;

import fairkmedian.weka.report.Costs;

/** The figures of one fit. */
public record TradeOffPoint(
        double delta,
        int k,
        int clusters,
        double cost,
        double plainCost,
        double balance,
        double lowerBound,
        double silhouette) {
    public double priceOfFairness() {
        return Costs.price(cost, plainCost);
    }

    public boolean hasFewerClusters() {
        return clusters < k;
    }
}

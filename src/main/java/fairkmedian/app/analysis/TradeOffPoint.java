package fairkmedian.app.analysis;

import fairkmedian.weka.report.Costs;

/** The figures of one fit.
 *
 * @param mostMoved the people who may change site, where that is varied
 * @param moved those who do, or NaN */
public record TradeOffPoint(
        double delta,
        int k,
        int clusters,
        double cost,
        double plainCost,
        double balance,
        double lowerBound,
        double silhouette,
        double mostMoved,
        double moved) {
    /** The same setting, with the clustering of a stricter one. */
    TradeOffPoint withPlanOf(TradeOffPoint stricter) {
        return new TradeOffPoint(
                delta,
                k,
                stricter.clusters,
                stricter.cost,
                Math.min(plainCost, stricter.cost),
                stricter.balance,
                lowerBound,
                stricter.silhouette,
                mostMoved,
                stricter.moved);
    }

    public double priceOfFairness() {
        return Costs.price(cost, plainCost);
    }

    public boolean hasFewerClusters() {
        return clusters < k;
    }
}

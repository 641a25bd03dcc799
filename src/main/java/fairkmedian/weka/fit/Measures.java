package fairkmedian.weka.fit;

import fairkmedian.support.message.Refusal;
import fairkmedian.support.text.Names;
import java.util.List;

/** The report's figures as Weka's additional measures. */
public final class Measures {
    public static final List<String> NAMES = List.of(
            "measureTotalCost",
            "measureLargestViolation",
            "measureLowerBound",
            "measureBalance",
            "measurePlainCost",
            "measurePriceOfFairness",
            "measureNumClusters");

    private Measures() {}

    /** The measure with this name, in any case. What was not proved, or was never checked by accident, is NaN. */
    public static double of(FittedModel model, String name) {
        boolean isUnchecked = model.summary().isPlainByAccident();
        return switch (Names.fold(name)) {
            case "measuretotalcost" -> model.cost();
            case "measurelargestviolation" ->
                isUnchecked ? Double.NaN : model.statistics().largestViolation();
            case "measurelowerbound" -> model.lowerBound().orElse(Double.NaN);
            case "measurebalance" ->
                isUnchecked ? Double.NaN : model.statistics().balance();
            case "measureplaincost" -> model.plainCost();
            case "measurepriceoffairness" -> model.priceOfFairness();
            case "measurenumclusters" -> model.clusterCount();
            default ->
                throw new Refusal(
                        "There is no measure " + Names.quote(name) + ". Choose from: " + Names.list(NAMES) + ".");
        };
    }
}

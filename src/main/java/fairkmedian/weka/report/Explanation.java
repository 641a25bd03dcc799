package fairkmedian.weka.report;

import fairkmedian.audit.GroupBurden;
import fairkmedian.weka.data.features.ColumnChoice;
import fairkmedian.weka.data.features.Feature;
import java.util.ArrayList;
import java.util.List;

/**
 * What helps a user to understand a clustering, as values.
 *
 * @param traits per cluster, the features in which it differs most from all rows
 * @param burdens per group, in the order of the statistics' groups
 */
public record Explanation(ColumnChoice columns, List<List<Trait>> traits, List<GroupBurden> burdens) {
    /** That of a model of format 1. */
    public static final Explanation NONE = new Explanation(ColumnChoice.UNKNOWN, List.of(), List.of());

    /** A cluster's traits in words. */
    public String describe(int cluster, List<Feature> features, CenterRows centers) {
        List<String> parts = new ArrayList<>();
        for (Trait trait : traits.get(cluster)) {
            parts.add(trait.toText(features, centers.values()[cluster]));
        }
        return parts.isEmpty() ? "near the average of all rows" : String.join("; ", parts);
    }
}

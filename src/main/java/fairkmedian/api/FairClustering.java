package fairkmedian.api;

import java.util.List;
import java.util.OptionalDouble;
import weka.core.Instances;

/**
 * A fitted fair clustering. It never changes, may be used from several threads, and returns copies. Clusters and rows
 * are numbered from 0.
 */
public interface FairClustering {
    /**
     * The cluster of each training row.
     *
     * @throws IllegalStateException on a loaded model, which holds nothing per row; {@link #assign} gives the same
     *     answer from the training rows
     */
    int[] assignment();

    /**
     * The cluster of each row, by distance plus price. The training rows get their fair assignment, and new rows like
     * them come out nearly fair. Attributes are matched by name, and nominal values by label.
     *
     * @throws IllegalArgumentException if an attribute is absent or a value cannot be used
     */
    int[] assign(Instances rows);

    /**
     * Assigns a batch to the fitted centers so that, counting this batch alone, no cluster breaks a fitted bound.
     *
     * @throws IllegalArgumentException as {@link #assign} does, or if a group's share of the batch is out of bounds
     */
    int[] assignFairly(Instances batch);

    /** One center per cluster, in the data's own units, with the attributes that the distance uses. */
    Instances centers();

    /** Each center's row in the training data, or in the facilities if there were any. */
    int[] centerRows();

    /** The counts, shares and violations of the training rows. */
    FairnessStatistics statistics();

    /** The sum of the distances from the training rows to their centers. */
    double cost();

    /** The cost of the cheapest clustering found that ignores the bounds. It is never above {@link #cost()}. */
    double plainCost();

    /** A cost that no fair clustering is below, if one was proved. */
    OptionalDouble lowerBound();

    /** What the report warns of, such as a feature that looks like a row ID. The wording may change. */
    List<String> warnings();
}

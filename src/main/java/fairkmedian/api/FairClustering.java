package fairkmedian.api;

import java.io.File;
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
     * Assigns a batch to the fitted centers so that, counting this batch alone, no cluster breaks a fitted bound or
     * limit on size.
     *
     * @throws IllegalArgumentException as {@link #assign} does, or if no such assignment is found
     */
    int[] assignFairly(Instances batch);

    /**
     * The same clustering, for rows whose distances are in another table. The file is read at its first use.
     *
     * @param columns as {@code -distance-columns} takes them, or empty
     * @throws IllegalArgumentException if the clustering was not fitted on a table of distances
     */
    FairClustering withDistances(File table, String columns);

    /**
     * One center per cluster, in the data's own units, with the attributes that the distance uses: of a table, the ID.
     */
    Instances centers();

    /**
     * Each center's row in the training data, or in the facilities if there were any. It is −1 for a centroid or a
     * team.
     */
    int[] centerRows();

    /** The counts, shares and violations of the training rows. */
    FairnessStatistics statistics();

    /**
     * The sum of the distances from the training rows to their centers, each times its weight. Under {@code -objective
     * means} the distances are squared, and under {@code -teams} it is the sum of the squared gaps between the means.
     */
    double cost();

    /**
     * The cost of the cheapest clustering found that ignores the bounds on shares. It is never above {@link #cost()},
     * and NaN if none was found.
     */
    double plainCost();

    /** A cost that no fair clustering is below, if one was proved. */
    OptionalDouble lowerBound();

    /** What the report warns of, such as a feature that looks like a row ID. The wording may change. */
    List<String> warnings();
}

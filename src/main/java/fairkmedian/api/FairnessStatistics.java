package fairkmedian.api;

import java.util.List;

/** How fair a clustering is. Clusters are numbered from 0. */
public interface FairnessStatistics {
    int clusterCount();

    /** The number of rows in a cluster. */
    int clusterSize(int cluster);

    /** The groups of each protected attribute in turn, each attribute's rows with a missing value last. */
    List<GroupStatistics> groups();

    /** The most rows by which any group in any cluster is outside its bounds. It is 0 exactly when all are kept. */
    double largestViolation();

    /**
     * The least ratio, either way round, between a group's share of a cluster and its share of all rows. It is 1 when
     * every cluster mirrors the data, and 0 when some cluster lacks a group.
     */
    double balance();
}

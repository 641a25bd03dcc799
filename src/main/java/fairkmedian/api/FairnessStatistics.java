package fairkmedian.api;

import java.util.List;

/** How fair a clustering is. Clusters are numbered from 0. With weights, shares and violations count people. */
public interface FairnessStatistics {
    int clusterCount();

    /** The number of rows in a cluster. */
    int clusterSize(int cluster);

    /** The people in a cluster: the sum of its rows' weights, or without weights its rows. */
    double clusterPeople(int cluster);

    /** The most people that a cluster may have, or infinity. */
    double capacity(int cluster);

    /** The most people by which any cluster is outside its limits on size. It is 0 exactly when all are kept. */
    double largestSizeViolation();

    /** The mean distance from a cluster's people to its center, or NaN if it is not known. */
    double meanDistance(int cluster);

    /** The longest such distance, or NaN. */
    double longestDistance(int cluster);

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

package fairkmedian.api;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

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
     * By the flag of each rule about particular rows, such as {@code -together}: how far it is broken. That is 0
     * exactly if it is kept, and NaN if it could not be checked.
     */
    default Map<String, Double> ruleViolations() {
        return new LinkedHashMap<>();
    }

    /** The people who are not at their current site, or NaN without {@code -current}. */
    default double movedPeople() {
        return Double.NaN;
    }

    /** The connected pieces of a cluster, or −1 if the borders are not known. */
    default int pieces(int cluster) {
        return -1;
    }

    /** The least ratio, either way round, between a group's share of a cluster and its share of all rows. It is 1 when
     * every cluster mirrors the data, and 0 when some cluster lacks a group.
     */
    double balance();
}

package fairkmedian.api;

/**
 * How one group is spread over the clusters. Shares and bounds run from 0 to 1. With weights, shares, violations and
 * means count people.
 */
public interface GroupStatistics {
    /** The name of the protected attribute. */
    String attribute();

    String label();

    /** Whether these are the rows that have no group under the attribute. Their bounds are 0 and 1. */
    boolean isMissing();

    /** The least share that the group may have of a cluster. */
    double alpha();

    /** The greatest share that the group may have of a cluster. */
    double beta();

    /** The group's rows in all clusters. */
    int count();

    int count(int cluster);

    /** The group's people in all clusters: the sum of its rows' weights, or without weights its rows. */
    double people();

    double people(int cluster);

    /** The group's share of all clustered rows. */
    double share();

    /** The group's share of a cluster, or NaN if the cluster is empty. */
    double share(int cluster);

    /** The rows by which the group's count in a cluster is below alpha or above beta times the cluster's size. */
    double violation(int cluster);

    /** The mean distance from the group's rows to their centers, or NaN if it is not known. */
    double meanDistance();
}

package fairkmedian.weka.report;

import fairkmedian.api.GroupStatistics;
import fairkmedian.audit.Audit;
import java.util.List;

/**
 * Today's plan beside the new one, on the same sites: the new plan's clusters in order, and then the others in use
 * today.
 *
 * @param sites each row's site today, or -1
 * @param trips today's plan of only the rows whose trips are known
 * @param closed the names of the current sites that are not among the facilities
 * @param peopleOfClosed those whom they serve, in so many rows
 */
public record Today(
        List<String> names,
        int[] sites,
        Audit before,
        Audit trips,
        Audit after,
        List<String> closed,
        double peopleOfClosed,
        int rowsOfClosed) {
    /** Of the people whose trips are known. */
    public double meanTripBefore() {
        return trips.cost() / trips.people();
    }

    public double meanTripAfter() {
        return after.cost() / after.people();
    }

    /** The share of a group that would have to change site for it to be spread as everyone else is. */
    public static double dissimilarity(Audit audit, GroupStatistics group) {
        double rest = audit.people() - group.people();
        double sum = 0;
        for (int cluster = 0; cluster < audit.clusterCount(); cluster++) {
            sum += Math.abs(group.people(cluster) / group.people()
                    - (audit.clusterPeople(cluster) - group.people(cluster)) / rest);
        }
        return sum / 2;
    }
}

package fairkmedian.audit;

import fairkmedian.api.GroupStatistics;
import fairkmedian.problem.Groups;
import java.util.ArrayList;
import java.util.List;

/**
 * What fairness asks of one group.
 *
 * @param away its rows that are not at their nearest center
 * @param peopleAway the people in those rows
 * @param plainMean the mean distance from its people to their centers in the plain clustering
 * @param fairMean the same in the fair one
 */
public record GroupBurden(
        String attribute,
        String label,
        int rows,
        int away,
        double people,
        double peopleAway,
        double plainMean,
        double fairMean) {
    /**
     * One for each of the fair audit's groups, in their order.
     *
     * @param away an audit of only the rows that are not at their nearest center
     */
    public static List<GroupBurden> of(Audit fair, Audit plain, Audit away) {
        List<GroupBurden> burdens = new ArrayList<>();
        for (int attribute = 0; attribute < fair.attributes().size(); attribute++) {
            List<GroupStatistics> groups = fair.groupsOf(attribute);
            for (int value = 0; value < groups.size(); value++) {
                GroupStatistics group = groups.get(value);
                burdens.add(new GroupBurden(
                        group.attribute(),
                        group.label(),
                        group.count(),
                        Groups.size(away.counts()[attribute][value]),
                        group.people(),
                        away.loads().people(Groups.size(away.loads().amounts()[attribute][value])),
                        plain.distanceSums()[attribute][value] / group.people(),
                        group.meanDistance()));
            }
        }
        return burdens;
    }

    /** The relative change of the mean distance: 0.08 is 8% further. Infinite if the plain mean alone is 0. */
    public double change() {
        return fairMean == plainMean ? 0 : fairMean / plainMean - 1;
    }
}

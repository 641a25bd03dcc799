package fairkmedian.method.qptas.table;

import fairkmedian.method.qptas.state.Entry;
import fairkmedian.method.qptas.state.PortalCounts;
import fairkmedian.method.qptas.table.Crossings.Crossing;
import fairkmedian.method.qptas.tree.RoutedProblem;
import fairkmedian.method.qptas.tuning.Step;
import fairkmedian.problem.Solution;
import java.util.Arrays;

/**
 * The cheapest clustering known. The states that it passes through are pinned in the tables, so that a table that has
 * been cut still reaches the root.
 */
public final class Incumbent {
    private final RoutedProblem routed;
    private final Solution solution;
    private final int[] locationOfCluster;

    public Incumbent(RoutedProblem routed, Solution solution) {
        this.routed = routed;
        this.solution = solution;
        locationOfCluster =
                Arrays.stream(solution.centers()).map(routed.locations()::of).toArray();
    }

    /** The counts that it serves at a location; all 0 where it has no center. */
    int[] countsAt(int location) {
        int[] counts = new int[routed.typeCount()];
        for (int cluster = 0; cluster < locationOfCluster.length; cluster++) {
            if (locationOfCluster[cluster] == location) {
                int[] served = solution.counts()[cluster];
                Arrays.setAll(counts, type -> counts[type] + served[type]);
            }
        }
        return counts;
    }

    /** The counts of its center nearest to a location. */
    int[] countsNear(int location) {
        return countsAt(locationOfCluster[routed.locations().nearest(location, locationOfCluster)]);
    }

    /** Per type, how its rows cross from one region to the centers of another, given its entries there. */
    Crossing[] cross(Pass pass, Region from, Entry fromEntry, Region to, Entry toEntry) {
        int[] reached = pass.frontier().reached();
        Crossing[] crossings = new Crossing[routed.typeCount()];
        for (int type = 0; type < crossings.length; type++) {
            PortalCounts leaving = fromEntry.flows()[type].leaving();
            PortalCounts entering = toEntry.flows()[type].entering();
            if (leaving.total() == 0 || entering.total() == 0) {
                crossings[type] = new Crossing(leaving, entering, 0);
                continue;
            }
            pass.budget().spend(Step.FOLLOW_INCUMBENT.work(routed.groups().rowsOf(type).length));
            int[] rows = Arrays.stream(routed.groups().rowsOf(type))
                    .filter(row -> from.holds(routed.slotOfRow(row)) && to.holds(routed.facilitySlot(centerOf(row))))
                    .toArray();
            int[] exits = new int[rows.length];
            int[] entrances = new int[rows.length];
            Arrays.setAll(exits, i -> reached[routed.locations().of(rows[i])]);
            Arrays.setAll(entrances, i -> reached[centerOf(rows[i])]);
            crossings[type] =
                    Crossing.of(pass, leaving, entering, PortalCounts.ofRows(exits), PortalCounts.ofRows(entrances));
        }
        return crossings;
    }

    private int centerOf(int row) {
        return locationOfCluster[solution.assignment()[row]];
    }
}

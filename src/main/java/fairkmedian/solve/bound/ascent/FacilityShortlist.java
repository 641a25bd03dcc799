package fairkmedian.solve.bound.ascent;

import fairkmedian.metric.Targets;
import fairkmedian.problem.Problem;
import fairkmedian.solve.bound.value.FairSet;
import fairkmedian.support.arrays.Order;
import fairkmedian.support.run.Run;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.SplittableRandom;

/**
 * The facilities that the ascent looks at between passes over all of them.
 *
 * <p>The lowest values of a pass crowd in a few spots, and a list of only those lets the multipliers drift everywhere
 * else. So the first list, which is random, cuts the facilities into cells, and later lists take one from each cell.
 */
final class FacilityShortlist {

    private final int[] cellOf;
    private final int cells;
    private final BitSet centers = new BitSet();

    /** Minus the last time that each facility was among the k lowest, or 0. */
    private final double[] lastUse;

    private int time;
    private int[] members;

    /** Takes the centers of a solution, which stay on every list. */
    FacilityShortlist(Problem problem, int[] solutionCenters, SplittableRandom random) {
        cellOf = Order.identity(problem.facilityCount());
        lastUse = new double[cellOf.length];
        cells = AscentTuning.LEAST_CELLS + AscentTuning.CELLS_PER_CLUSTER * solutionCenters.length;
        members = Order.identity(cellOf.length);
        if (cellOf.length <= (long) AscentTuning.FEW_FACILITIES_PER_CELL * cells) {
            return;
        }
        for (int center : solutionCenters) {
            centers.set(center - problem.firstFacility());
        }
        BitSet anchors = (BitSet) centers.clone();
        while (anchors.cardinality() < cells) {
            anchors.set(random.nextInt(cellOf.length));
        }
        members = anchors.stream().toArray();
        findCells(problem);
    }

    int[] members() {
        return members;
    }

    boolean isEveryFacility() {
        return members.length == cellOf.length;
    }

    /** The member of the first list that is nearest to a facility. */
    int anchorOf(int facility) {
        return cellOf[facility];
    }

    void noteUse(List<FairSet> sets) {
        time++;
        for (FairSet set : sets) {
            lastUse[set.facility()] = -time;
        }
    }

    /** Lists the facilities last in use, the lowest overall, and the lowest of each cell, by a pass's values. */
    void renew(double[] values) {

        BitSet chosen = (BitSet) centers.clone();
        for (int facility : Order.least(lastUse, lastUse.length, cells)) {
            if (lastUse[facility] < 0) {
                chosen.set(facility);
            }
        }
        int[] ranking = Order.ascending(values);
        BitSet covered = new BitSet();
        for (int rank = 0; rank < ranking.length; rank++) {
            if (rank < AscentTuning.LOWEST_PER_CELL * cells || !covered.get(cellOf[ranking[rank]])) {
                chosen.set(ranking[rank]);
                covered.set(cellOf[ranking[rank]]);
            }
        }
        members = chosen.stream().toArray();
    }

    private void findCells(Problem problem) {
        int[] points = new int[members.length];
        Arrays.setAll(points, member -> problem.firstFacility() + members[member]);
        Targets anchors = problem.metric().targets(points);
        double[] distances = new double[points.length];
        for (int facility = 0; facility < cellOf.length; facility++) {
            Run.checkpoint();
            anchors.distancesFrom(problem.firstFacility() + facility, distances);
            cellOf[facility] = members[Order.least(distances, distances.length, 1)[0]];
        }
    }
}

package fairkmedian.solve.bound.branch;

import fairkmedian.problem.Problem;
import fairkmedian.problem.Solution;
import fairkmedian.solve.assign.Assignments;
import fairkmedian.solve.bound.branch.ClusterMix.Share;
import fairkmedian.solve.bound.value.FacilityBounds;
import fairkmedian.solve.bound.value.FairSet;
import fairkmedian.solve.bound.value.RowAmounts;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;

/** Makes a clustering from a mix of clusters, by giving each row to the facility that serves most of it. */
final class MixRounding {
    private MixRounding() {}

    /** The clustering, if it keeps every bound and limit. */
    static Optional<Solution> of(Problem problem, FacilityBounds facilities, List<Share> shares) {
        int[] facilityOfRow = largestShares(problem, facilities.rows(), shares);
        BitSet open = new BitSet();
        for (int row : facilities.rows().rows()) {
            open.set(facilityOfRow[row]);
        }
        int[] opened = open.stream().toArray();
        int[] centers = new int[opened.length];
        double[][] prices = new double[opened.length][];
        for (int cluster = 0; cluster < centers.length; cluster++) {
            centers[cluster] = problem.firstFacility() + opened[cluster];
            prices[cluster] = facilities.distancePrices(opened[cluster]);
        }
        int[] assignment = new int[problem.rowCount()];
        problem.assignToNearest(centers, assignment);
        for (int row : facilities.rows().rows()) {
            assignment[row] = Arrays.binarySearch(opened, facilityOfRow[row]);
        }
        if (!Solution.isAllowed(problem, centers, assignment)) {
            return Optional.empty();
        }
        Solution rounded = new Solution(problem, centers, assignment, prices);
        // A flow to the same counts is no dearer, and has the exact prices that a rule for new rows is made from.

        return Optional.of(problem.suitsFlows() ? Assignments.fromCounts(problem, centers, rounded.counts()) : rounded);
    }

    private static int[] largestShares(Problem problem, RowAmounts rows, List<Share> shares) {
        double[][] served = new double[rows.count()][problem.facilityCount()];
        int[] facilityOfRow = new int[problem.rowCount()];
        for (Share share : shares) {
            FairSet set = share.set();
            for (int i = 0; i < set.positions().length; i++) {
                double[] ofRow = served[set.positions()[i]];
                int row = rows.rows()[set.positions()[i]];
                ofRow[set.facility()] += share.fraction() * set.parts()[i];
                if (ofRow[set.facility()] > ofRow[facilityOfRow[row]]) {
                    facilityOfRow[row] = set.facility();
                }
            }
        }
        return facilityOfRow;
    }
}

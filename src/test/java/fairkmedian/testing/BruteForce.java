package fairkmedian.testing;

import fairkmedian.problem.Bounds;
import fairkmedian.problem.Fairness;
import fairkmedian.problem.Groups;
import fairkmedian.problem.Problem;
import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.apache.commons.math3.fraction.BigFraction;

/** Oracles that share no logic with the solvers. The optima try every partition, so they suit up to 12 rows. */
public final class BruteForce {
    private BruteForce() {}

    /** The least cost of a fair clustering. */
    public static double optimum(Problem problem) {
        double[][] costs = new double[problem.facilityCount()][problem.rowCount()];
        for (int facility = 0; facility < costs.length; facility++) {
            for (int row = 0; row < problem.rowCount(); row++) {
                costs[facility][row] = problem.metric().distance(problem.firstFacility() + facility, row);
            }
        }
        return optimum(problem.fairness(), costs, problem.k());
    }

    /** The least cost of a fair clustering with at most k of the facilities, under costs {@code [facility][row]}. */
    public static double optimum(Fairness fairness, double[][] costs, int k) {
        int subsets = 1 << fairness.groups().rowCount();
        double[] asOneCluster = new double[subsets];
        for (int subset = 1; subset < subsets; subset++) {
            asOneCluster[subset] = clusterCost(fairness, costs, subset);
        }
        double[] best = asOneCluster.clone();
        for (int clusters = 2; clusters <= k; clusters++) {
            for (int subset = subsets - 1; subset > 0; subset--) {
                for (int part = subset; part > 0; part = (part - 1) & subset) {
                    best[subset] = Math.min(best[subset], asOneCluster[part] + best[subset ^ part]);
                }
            }
        }
        return best[subsets - 1];
    }

    /** Whether every cluster of an assignment keeps every bound, judged by comparing fractions. */
    public static boolean isFair(Fairness fairness, int[] assignment) {
        return Arrays.stream(assignment)
                .distinct()
                .allMatch(cluster -> isFair(fairness, row -> assignment[row] == cluster));
    }

    private static double clusterCost(Fairness fairness, double[][] costs, int subset) {
        IntPredicate isMember = row -> (subset >> row & 1) == 1;
        double best = Double.POSITIVE_INFINITY;
        if (isFair(fairness, isMember)) {
            for (double[] facility : costs) {
                IntStream members = IntStream.range(0, facility.length).filter(isMember);
                best = Math.min(best, members.mapToDouble(row -> facility[row]).sum());
            }
        }
        return best;
    }

    private static boolean isFair(Fairness fairness, IntPredicate isMember) {
        Groups groups = fairness.groups();
        int[] counts = new int[groups.groupCount()];
        int[] members = IntStream.range(0, groups.rowCount()).filter(isMember).toArray();
        for (int row : members) {
            for (int group : groups.groupsOf(groups.typeOf(row))) {
                if (group != Groups.NONE) {
                    counts[group]++;
                }
            }
        }
        for (int group = 0; group < counts.length; group++) {
            BigFraction share = new BigFraction(counts[group], members.length);
            Bounds bounds = fairness.bounds(group);
            if (share.compareTo(bounds.lower()) < 0 || share.compareTo(bounds.upper()) > 0) {
                return false;
            }
        }
        return true;
    }
}

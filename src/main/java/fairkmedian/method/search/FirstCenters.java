package fairkmedian.method.search;

import fairkmedian.problem.CurrentSites;
import fairkmedian.problem.Problem;
import fairkmedian.solve.centers.PlainKMedian;
import fairkmedian.support.arrays.Order;
import fairkmedian.support.run.Run;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.Set;

/** The centers that a draft starts from. */
final class FirstCenters {
    private FirstCenters() {}

    /**
     * The known ones, or the busiest current sites if moves are limited; then plain centers; all suited to the sites.
     */
    static int[] of(Problem problem, int[] known, Run run) {
        Set<Integer> first = new LinkedHashSet<>();
        for (int[] centers : new int[][] {known, busiest(problem), PlainKMedian.centers(problem, run)}) {
            for (int i = 0; i < centers.length && first.size() < problem.usableCenters(); i++) {
                first.add(centers[i]);
            }
        }
        int[] centers = new int[first.size()];
        int count = 0;
        for (int center : first) {
            centers[count++] = center;
        }
        return problem.fairness().limits().differBySite() ? SiteChoice.adjust(problem, centers) : centers;
    }

    private static int[] busiest(Problem problem) {
        CurrentSites current = problem.links().current();
        if (!current.areLimited()) {
            return new int[0];
        }
        double[] idleness = new double[problem.facilityCount()];
        for (int row = 0; row < problem.rowCount(); row++) {
            for (int i = 0; i < current.sites()[row].length; i++) {
                if (current.sites()[row][i] != CurrentSites.CLOSED) {
                    idleness[current.sites()[row][i]] -= (double) current.amounts()[row][i];
                }
            }
        }
        return Arrays.stream(Order.ascending(idleness))
                .filter(site -> idleness[site] < 0)
                .map(site -> problem.firstFacility() + site)
                .toArray();
    }
}

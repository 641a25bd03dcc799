package fairkmedian.solve.feasible;

import fairkmedian.problem.Problem;
import fairkmedian.problem.SizeLimits;
import fairkmedian.problem.Weights;
import fairkmedian.solve.parts.ClusterRules;
import fairkmedian.solve.parts.Plan;
import fairkmedian.support.arrays.Order;
import fairkmedian.support.run.Run;
import java.util.Arrays;
import java.util.Comparator;
import java.util.PriorityQueue;
import java.util.stream.IntStream;

/**
 * Deals the rows to the roomiest sites like cards, type after type and with no regard to distance. Every cluster comes
 * out as close to the data's own shares as whole rows let it, so this is the likeliest plan to be allowed.
 */
public final class Dealing {
    /** Beside the most clusters, so many of the fewest that have enough seats are tried. */
    private static final int FEWEST_TRIED = 3;

    private Dealing() {}

    /** The plan that breaks the rules least, among a few numbers of clusters. */
    public static Plan plan(ClusterRules rules) {
        Problem problem = rules.problem();
        SizeLimits limits = problem.fairness().limits();
        int[] sites = Arrays.copyOf(Obstacles.roomiest(problem), problem.usableCenters());
        int fewest = 0;
        long lacking = problem.groups().weights().total();
        while (fewest < sites.length && (lacking > 0 || fewest < limits.required().length || limits.usesAllCenters())) {
            lacking -= lacking > 0 ? limits.mostAt(sites[fewest]) : 0;
            fewest++;
        }
        Plan best = deal(rules, sites);
        for (int count = fewest; count < Math.min(sites.length, fewest + FEWEST_TRIED) && !best.isAllowed(); count++) {
            Plan plan = deal(rules, Arrays.copyOf(sites, count));
            best = plan.isBetterThan(best) ? plan : best;
        }
        return best;
    }

    /** Each row goes to the site that is least full for its capacity, and of a type the heaviest rows go first. */
    private static Plan deal(ClusterRules rules, int[] sites) {
        Problem problem = rules.problem();
        Weights weights = problem.groups().weights();
        double[] fullness = new double[sites.length];
        PriorityQueue<Integer> emptiestFirst =
                new PriorityQueue<>(Comparator.<Integer>comparingDouble(cluster -> fullness[cluster])
                        .thenComparingInt(cluster -> cluster));
        IntStream.range(0, sites.length).forEach(emptiestFirst::add);
        int[] assignment = new int[problem.rowCount()];
        for (int type = 0; type < problem.groups().typeCount(); type++) {
            int[] rows = problem.groups().rowsOf(type);
            Run.checkpoint();
            for (int i : Order.ascending(Arrays.stream(rows)
                    .mapToDouble(row -> -(double) weights.of(row))
                    .toArray())) {
                int cluster = emptiestFirst.remove();
                assignment[rows[i]] = cluster;
                fullness[cluster] += (double) weights.of(rows[i])
                        / Math.max(
                                1,
                                Math.min(
                                        weights.total(),
                                        problem.fairness().limits().mostAt(sites[cluster])));
                emptiestFirst.add(cluster);
            }
        }
        return Plan.of(
                rules,
                Arrays.stream(sites).map(site -> problem.firstFacility() + site).toArray(),
                assignment);
    }
}

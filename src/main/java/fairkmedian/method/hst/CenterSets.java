package fairkmedian.method.hst;

import fairkmedian.metric.Targets;
import fairkmedian.problem.Problem;
import fairkmedian.problem.Solution;
import fairkmedian.support.run.Budget;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.Set;
import java.util.SplittableRandom;

/** Proposes further centers for the tree method to start from. */
final class CenterSets {
    private final Problem problem;
    private final SplittableRandom random;
    private final Budget budget;
    private final Set<BitSet> seen = new HashSet<>();

    CenterSets(Problem problem, int[] plain, SplittableRandom random, Budget budget) {
        this.problem = problem;
        this.random = random;
        this.budget = budget;
        seen.add(asSet(plain));
    }

    /** Whether the budget has room for medoids, which measure every row from every facility. */
    boolean isAffordable() {
        return budget.left() > workOfDistances(problem.facilityCount());
    }

    /** For each cluster, the facility that serves it most cheaply. */
    int[] medoids(Solution solution) {
        budget.spend(workOfDistances(problem.facilityCount()));
        Targets rows = problem.metric().firstTargets(problem.rowCount());
        double[] distances = new double[problem.rowCount()];
        int[] medoids = solution.centers().clone();
        double[] least = new double[medoids.length];
        Arrays.fill(least, Double.POSITIVE_INFINITY);
        for (int facility = problem.firstFacility(); facility < problem.metric().size(); facility++) {
            rows.distancesFrom(facility, distances);
            double[] costs = new double[medoids.length];
            for (int row = 0; row < distances.length; row++) {
                costs[solution.assignment()[row]] += distances[row];
            }
            for (int cluster = 0; cluster < costs.length; cluster++) {
                if (costs[cluster] < least[cluster]) {
                    least[cluster] = costs[cluster];
                    medoids[cluster] = facility;
                }
            }
        }
        return medoids;
    }

    /**
     * The same centers with random facilities for a few of them, or beside them while there are fewer than k.
     */
    int[] changed(int[] centers) {
        int[] changed = centers.clone();

        do {
            int index = random.nextInt(Math.min(changed.length + 1, problem.usableCenters()));
            changed = Arrays.copyOf(changed, Math.max(changed.length, index + 1));
            changed[index] = problem.firstFacility() + random.nextInt(problem.facilityCount());
        } while (random.nextDouble() < HstTuning.FURTHER_CHANGE_CHANCE);
        return changed;
    }

    /** Whether the centers are new, and not far dearer as a plain clustering than the best fair one is. */
    boolean isPromising(int[] centers, double bestCost) {
        budget.spend(workOfDistances(centers.length));
        return seen.add(asSet(centers))
                && problem.assignToNearest(centers, new int[problem.rowCount()]) < HstTuning.MOST_PLAIN_COST * bestCost;
    }

    private double workOfDistances(double centers) {
        return centers * problem.rowCount() * (problem.metric().workPerDistance() + HstTuning.WORK_PER_SUMMED_DISTANCE);
    }

    private static BitSet asSet(int[] centers) {
        BitSet set = new BitSet();
        for (int center : centers) {
            set.set(center);
        }
        return set;
    }
}

package fairkmedian.search;

import fairkmedian.assign.FairAssignment;
import fairkmedian.centers.FacilitySpace;
import fairkmedian.problem.Budget;
import fairkmedian.problem.Problem;
import fairkmedian.problem.Solution;
import java.util.Arrays;
import java.util.SplittableRandom;

/**
 * Local search on whole solutions. In small clusters whole counts cost far more than the relaxed problem knows, and
 * can favour other centers; in large data the budget allows no trial, and none is needed.
 */
final class ExactSearch {
    private static final double WANDER = 0.02;

    /** A search with room for fewer trials than this is unlikely to find anything. */
    private static final int LEAST_TRIALS = 8;

    private final Problem problem;
    private final FacilitySpace space;
    private final double sizeWork;
    private final SplittableRandom random;
    private final Budget budget;

    /** Each assignment may spend {@code sizeWork} on the search of sizes. */
    ExactSearch(Problem problem, FacilitySpace space, double sizeWork, SplittableRandom random, Budget budget) {
        this.problem = problem;
        this.space = space;
        this.sizeWork = sizeWork;
        this.random = random;
        this.budget = budget;
    }

    /** Moves the centers to their medoids and reassigns, until nothing moves or the budget is spent. */
    Solution descend(Solution start) {
        Solution solution = start;
        while (!budget.isSpent()) {
            int[] medoids = space.medoids(solution.centers(), solution.assignment(), budget);
            if (Arrays.equals(medoids, solution.centers())) {
                break;
            }
            Solution next = FairAssignment.recenter(problem, solution, medoids, sizeWork, budget);
            if (next.cost() >= solution.cost()) {
                break;
            }
            solution = next;
        }
        return solution;
    }

    /** Swaps a random facility in and descends, until {@code patience} trials in a row have failed. */
    Solution explore(Solution start, double workPerTrial, int patience) {
        Solution best = start;
        Solution current = start;
        boolean isWorthIt = budget.left() > LEAST_TRIALS * workPerTrial && start.cost() > 0;
        int trials = 0;
        for (int failures = 0; isWorthIt && failures < patience && !budget.isSpent(); failures++) {
            Solution trial = descend(FairAssignment.solve(problem, perturbed(current.centers()), sizeWork, budget));
            trials++;
            if (trial.cost() < best.cost() * (1 - 1e-12)) {
                best = trial;
                failures = 0;
            }
            if (trial.cost() < best.cost() * (1 + WANDER * random.nextDouble() * 8 / problem.k() / problem.k())) {
                current = trial;
            }
        }
        Tune.log("  exact trials " + trials);
        return best;
    }

    private int[] perturbed(int[] centers) {
        boolean hasRoom =
                centers.length < Math.min(problem.k(), problem.fairness().mostClusters());
        int[] changed = Arrays.copyOf(centers, centers.length + (hasRoom && random.nextBoolean() ? 1 : 0));
        int slot = changed.length > centers.length ? centers.length : random.nextInt(centers.length);
        do {
            changed[slot] = space.near(random.nextInt(space.sample().size()), random, budget);
            slot = random.nextInt(changed.length);
        } while (random.nextInt(4) == 0);
        return changed;
    }
}

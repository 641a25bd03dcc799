package fairkmedian.method.search;

import fairkmedian.problem.Problem;
import fairkmedian.problem.Solution;
import fairkmedian.solve.assign.FairAssignment;
import fairkmedian.solve.centers.FacilitySpace;
import fairkmedian.support.run.Budget;
import fairkmedian.support.run.Run;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;

/**
 * Local search on whole solutions. In small clusters whole counts cost far more than the relaxed problem knows, and
 * can favour other centers; in large data the allowance has no room for a trial, and none is needed.
 */
final class ExactSearch {
    /** The search may wander up to this share of one cluster's cost above the best. */
    private static final double WANDER = 0.1;

    /** A search with room for fewer trials than this is unlikely to find anything. */
    private static final int LEAST_TRIALS = 8;

    /** A solution this much dearer than its relaxed problem has had its clusters reshaped, so medoids will move. */
    private static final double RESHAPED = 1.02;

    /** With fewer, the smoothing of the relaxed problem can lead centers astray. */
    private static final int FEW_ROWS_PER_CLUSTER = 20;

    /** Trials here are blind, so more of them may fail than in the relaxed search. */
    private static final int PATIENCE_FACTOR = 16;

    private final Problem problem;
    private final FacilitySpace space;
    private final StageBudgets allowance;
    private final Run run;
    private final SplittableRandom random;
    private final Budget budget;
    private final FairAssignment assignment;

    ExactSearch(Problem problem, FacilitySpace space, StageBudgets allowance, Run run) {
        this.problem = problem;
        this.space = space;
        this.allowance = allowance;
        this.run = run;
        random = run.random(RandomStreams.EXACT);
        budget = new Budget(allowance.exact());
        assignment = new FairAssignment(problem, allowance.sizes(), budget);
    }

    /** Searches from the relaxed search's layout, and in very small clusters also from its first centers. */
    Solution from(Layout<Integer> layout, List<Integer> firstCenters) {
        run.progress().report("Assigning the rows", 0);
        Solution solution = assignment.to(toArray(layout.centers()), layout.constraints(), layout.copyOfMultipliers());
        double trialWork = budget.spent();
        if (problem.rowCount() < FEW_ROWS_PER_CLUSTER * firstCenters.size()) {
            Solution unmoved = assignment.to(toArray(firstCenters));
            solution = unmoved.cost() < solution.cost() ? unmoved : solution;
        }
        boolean isReshaped = solution.cost() > RESHAPED * layout.value();
        solution = descend(solution, allowance.exact() + (isReshaped ? allowance.coarse() : -trialWork));
        return budget.left() > LEAST_TRIALS * trialWork && solution.cost() > 0 ? explore(solution) : solution;
    }

    /** Moves the centers to their medoids and reassigns, until nothing moves or the budget has spent so much. */
    private Solution descend(Solution start, double mostSpent) {
        Solution solution = start;
        while (budget.spent() < mostSpent) {
            int[] medoids = space.medoids(solution.centers(), solution.assignment(), budget);
            if (Arrays.equals(medoids, solution.centers())) {
                break;
            }
            Solution next = assignment.recenter(solution, medoids);
            if (next.cost() >= solution.cost()) {
                break;
            }
            solution = next;
        }
        return solution;
    }

    private Solution explore(Solution start) {
        Solution best = start;
        Solution current = start;
        int failures = 0;
        while (failures < PATIENCE_FACTOR * (long) allowance.patience() && !budget.isSpent()) {
            run.progress().report("Assigning the rows", budget.fractionSpent());
            Solution trial = descend(neighbour(current), allowance.exact());
            failures++;
            if (trial.cost() < best.cost() * (1 - 1e-12)) {
                best = trial;
                failures = 0;
            }
            if (trial.cost() < best.cost() * (1 + WANDER * random.nextDouble() / best.centers().length)) {
                current = trial;
            }
        }
        return best;
    }

    private Solution neighbour(Solution solution) {
        int[] centers = solution.centers();
        return switch (random.nextInt(4)) {
            case 0 -> assignment.shaken(solution, centers, random);
            case 1 -> assignment.shaken(solution, perturbed(centers), random);
            default -> assignment.to(perturbed(centers));
        };
    }

    private static int[] toArray(List<Integer> centers) {
        int[] array = new int[centers.size()];
        for (int center = 0; center < array.length; center++) {
            array[center] = centers.get(center);
        }
        return array;
    }

    /** Adds a center if there is room, or moves one; and now and then moves more. */
    private int[] perturbed(int[] centers) {
        boolean adds = centers.length < problem.usableCenters() && random.nextBoolean();
        int[] changed = Arrays.copyOf(centers, centers.length + (adds ? 1 : 0));
        int slot = adds ? centers.length : random.nextInt(centers.length);
        do {
            changed[slot] = space.near(random.nextInt(space.sample().size()), random, budget);
            slot = random.nextInt(changed.length);
        } while (random.nextInt(4) == 0);
        return changed;
    }
}

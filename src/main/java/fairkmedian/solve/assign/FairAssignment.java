package fairkmedian.solve.assign;

import fairkmedian.problem.Fairness;
import fairkmedian.problem.Problem;
import fairkmedian.problem.Solution;
import fairkmedian.solve.flow.Placement;
import fairkmedian.support.arrays.Order;
import fairkmedian.support.run.Budget;
import fairkmedian.support.run.Run;
import java.util.List;
import java.util.SplittableRandom;

/**
 * A cheap fair assignment to fixed centers: solve the relaxed problem, round it to fair counts, meet those by min-cost
 * flow, then search the clusters' sizes.
 */
public final class FairAssignment {
    private static final double SIZE_SEARCH_WORK = 3e7;

    /** Reached only with hundreds of clusters or groups, where it keeps the relaxed problem to seconds. */
    private static final double RELAXATION_WORK = 5e9;

    /** Gains below this share of the cost are not worth a trial. */
    private static final double LEAST_GAIN = 1e-6;

    private static final int MOST_LAYER_ROUNDS = 4;

    private final Problem problem;
    private final double searchWork;
    private final Budget budget;

    /** Each assignment may spend {@code searchWork} on the search of sizes. The budget only records all work. */
    public FairAssignment(Problem problem, double searchWork, Budget budget) {
        this.problem = problem;
        this.searchWork = searchWork;
        this.budget = budget;
    }

    /** One assignment, as by {@link #to(int[])}, with the run's effort. */
    public static Solution solve(Problem problem, int[] centers, Run run) {
        return new FairAssignment(problem, SIZE_SEARCH_WORK * run.effort(), Budget.unlimited()).to(centers);
    }

    /**
     * Fair whole counts {@code [center][type]} near the relaxed ones, under costs {@code [center][point]}. They are
     * fair whatever the budget, but further from the best once it is spent.
     */
    public static int[][] roundedCounts(Fairness fairness, WeightedPoints demand, double[][] costs, Budget budget) {
        OpenCenters open = OpenCenters.choose(fairness, demand, costs, budget);
        int[][] rounded = open.roundedCounts();
        int[][] counts = new int[costs.length][fairness.groups().typeCount()];
        for (int i = 0; i < rounded.length; i++) {
            counts[open.slots()[i]] = rounded[i];
        }
        return counts;
    }

    /** Assigns the rows. Some centers may stay unused. */
    public Solution to(int[] centers) {
        Budget relaxing = new Budget(RELAXATION_WORK);
        WeightedPoints rows = WeightedPoints.ofRows(problem.groups());
        return finish(centers, OpenCenters.choose(problem.fairness(), rows, distances(centers), relaxing), relaxing);
    }

    /** Assigns the rows with all centers open, from constraints and multipliers that are known to suit them. */
    public Solution to(int[] centers, LinearConstraints constraints, double[][] multipliers) {
        Budget relaxing = new Budget(RELAXATION_WORK);
        WeightedPoints rows = WeightedPoints.ofRows(problem.groups());
        int[] all = Order.identity(centers.length);
        return finish(
                centers, new OpenCenters(constraints, multipliers, rows, distances(centers), all, relaxing), relaxing);
    }

    /**
     * Assigns the rows from counts that are a random row or two away from a solution's. Tiny clusters have fair
     * counts that no rounding leads to, above all under several attributes.
     */
    public Solution shaken(Solution solution, int[] centers, SplittableRandom random) {
        double[][] masses = new double[centers.length][problem.groups().typeCount()];
        double[][] prices = new double[centers.length][problem.groups().typeCount()];
        double reach = 3 * random.nextDouble();
        for (int center = 0; center < centers.length; center++) {
            for (int type = 0; type < masses[center].length; type++) {
                int count = center < solution.centers().length ? solution.counts()[center][type] : 1;
                masses[center][type] = Math.max(0, count + reach * (2 * random.nextDouble() - 1));
            }
        }
        int[][] counts = CountRounding.round(problem.fairness(), masses, budget);
        return improved(centers, distances(centers), counts, prices, solution.cost());
    }

    /**
     * Gives a solution's clusters new centers, one for one, and improves the assignment from its counts. If each new
     * center serves its cluster no worse than the old one, the result is no dearer.
     */
    public Solution recenter(Solution solution, int[] centers) {
        return improved(centers, distances(centers), solution.counts(), solution.prices(), solution.cost());
    }

    private double[][] distances(int[] centers) {
        double perRow = 20 + centers.length * problem.metric().workPerDistance();
        budget.spend(2000 + problem.rowCount() * perRow);
        return problem.distancesFrom(centers);
    }

    private Solution finish(int[] centers, OpenCenters open, Budget relaxing) {
        int[][] counts = open.roundedCounts();
        budget.spend(relaxing.spent());
        int[] openCenters = new int[counts.length];
        for (int i = 0; i < openCenters.length; i++) {
            openCenters[i] = centers[open.slots()[i]];
        }
        return improved(openCenters, open.costs(), counts, open.prices(), open.value());
    }

    private Solution improved(int[] centers, double[][] costs, int[][] counts, double[][] prices, double roughCost) {
        Placement[] placements = Assignments.place(problem.groups(), costs, counts, prices, budget);
        searchSizes(placements, centers.length, roughCost);
        return Assignments.solution(problem, centers, placements);
    }

    private void searchSizes(Placement[] placements, int k, double cost) {
        List<TypeSlice> layers = TypeSlice.all(problem.fairness());
        double leastGain = LEAST_GAIN * Math.abs(cost) + Double.MIN_NORMAL;
        double end = budget.spent() + searchWork;
        int rounds = layers.size() == 1 ? 1 : MOST_LAYER_ROUNDS;
        boolean improved = k > 1;
        for (int round = 0; round < rounds && improved && (round == 0 || budget.spent() < end); round++) {
            improved = false;
            for (TypeSlice layer : layers) {
                SizeSearch search =
                        new SizeSearch(layer, placements, Assignments.counts(placements, k), leastGain, budget);
                improved |= search.improve(searchWork / layers.size());
            }
        }
    }
}

package fairkmedian.solve.bound;

import fairkmedian.problem.Problem;
import fairkmedian.problem.Solution;
import fairkmedian.solve.bound.Lagrangian.Evaluation;
import fairkmedian.support.arrays.Order;
import fairkmedian.support.arrays.Vectors;
import fairkmedian.support.run.Run;

/**
 * Raises the Lagrangian bound by the volume algorithm of Barahona and Anbil: steps from the best multipliers so far,
 * along a running mean of the subgradients.
 *
 * <p>The steps look at a shortlist of facilities and prove nothing. Each round of them ends with a pass over every
 * facility, which proves a bound and renews the shortlist.
 */
public final class VolumeAscent {
    private static final int RANDOM_STREAM = 0x6475616c;
    private static final int STEPS_PER_ROUND = 40;
    private static final int MOST_ROUNDS = 200;

    // The ascent has stalled when its steps are short and rounds close too little of the remaining gap.
    private static final int STALLED_ROUNDS = 2;
    private static final double SHORT_STEP = 0.02;
    private static final double LEAST_GAIN = 0.03;

    // A step is a factor times the one that would close the gap if the bound were linear.
    private static final double FIRST_FACTOR = 0.1;
    private static final double LARGEST_FACTOR = 2;
    private static final double GROWTH = 1.2;
    private static final double SHRINKAGE = 0.66;
    private static final int FAILURES_PER_SHRINK = 10;

    private static final double NEW_WEIGHT = 0.1;

    /** Below this much work per pass, starting threads takes longer than a step. */
    private static final double SMALL_WORK = 200_000;

    private final Problem problem;
    private final Solution solution;
    private final Run run;
    private final FacilityBounds facilities;
    private final Lagrangian lagrangian;
    private final FacilityShortlist shortlist;
    private final int[] everyFacility;
    private final double[] direction;
    private double stepFactor = FIRST_FACTOR;
    private int failures;

    private VolumeAscent(Problem problem, Solution solution, Run run) {
        this.problem = problem;
        this.solution = solution;
        this.run = run;
        facilities = new FacilityBounds(problem);
        Run workers = workOfPass(problem) < SMALL_WORK ? run.onOneThread() : run;
        lagrangian = new Lagrangian(problem, facilities, workers);
        shortlist = new FacilityShortlist(problem, solution.centers(), run.random(RANDOM_STREAM));
        everyFacility = Order.identity(problem.facilityCount());
        direction = new double[problem.rowCount()];
    }

    /** The least work, in estimated nanoseconds, of one pass over every facility. An ascent always makes one. */
    public static double workOfPass(Problem problem) {
        return problem.facilityCount()
                * (FacilityBounds.workOfDistances(problem) + FacilityBounds.workOfQuickBound(problem));
    }

    /**
     * Finds multipliers.
     *
     * @param solution where to start, and the cost to aim for; a poor one slows the ascent but cannot falsify it
     * @param gap stop once the solution is proved to be within this fraction of the optimum
     * @param budget the work to spend, in estimated nanoseconds
     */
    public static Multipliers climb(Problem problem, Solution solution, double gap, double budget, Run run) {
        return new VolumeAscent(problem, solution, run).climb(gap, budget);
    }

    private Multipliers climb(double gap, double budget) {
        double goal = solution.cost() / (1 + gap);
        double stepLimit = budget - workOfPass(problem);
        lagrangian.keep(shortlist.members());
        Evaluation current = lagrangian.evaluate(start(), shortlist.members(), stepLimit);
        System.arraycopy(current.subgradient(), 0, direction, 0, direction.length);
        current = steps(current, stepLimit);
        for (int facility : everyFacility) {
            facilities.copyPrices(shortlist.anchorOf(facility), facility);
        }
        current = prove(current, budget);
        Evaluation best = current;
        int stalled = 0;
        for (int round = 1; round < MOST_ROUNDS && best.bound() < goal && stalled < STALLED_ROUNDS; round++) {
            if (lagrangian.work() >= stepLimit) {
                return result(best, true);
            }
            run.progress().report("Proving a lower bound", lagrangian.work() / budget);
            current = prove(steps(current, stepLimit), budget);
            if (current.bound() - best.bound() > LEAST_GAIN * (solution.cost() - best.bound())) {
                stalled = 0;
            } else if (stepFactor < SHORT_STEP) {
                stalled++;
            }
            best = current.bound() > best.bound() ? current : best;
        }
        return result(best, false);
    }

    private Evaluation prove(Evaluation estimate, double workLimit) {
        if (shortlist.isEveryFacility()) {
            return estimate;
        }
        Evaluation proved = lagrangian.evaluate(estimate.multipliers(), everyFacility, workLimit);
        shortlist.renew(proved.values());
        lagrangian.keep(shortlist.members());
        return proved;
    }

    /** Each row's distance plus its price, with each type's prices shifted to a mean of 0. */
    private RowMultipliers start() {
        double[] meanPrices = new double[problem.groups().typeCount()];
        for (int cluster = 0; cluster < solution.centers().length; cluster++) {
            for (int type = 0; type < meanPrices.length; type++) {
                meanPrices[type] += solution.prices()[cluster][type]
                        * solution.counts()[cluster][type]
                        / problem.groups().rowsOf(type).length;
            }
        }
        double[] values = new double[problem.rowCount()];
        for (int position = 0; position < values.length; position++) {
            int row = facilities.rows()[position];
            int type = problem.groups().typeOf(row);
            int cluster = solution.assignment()[row];
            values[position] = problem.metric().distance(solution.centers()[cluster], row)
                    + solution.prices()[cluster][type]
                    - meanPrices[type];
        }
        return RowMultipliers.of(values);
    }

    private Evaluation steps(Evaluation from, double workLimit) {
        Evaluation best = from;
        for (int step = 0; step < STEPS_PER_ROUND && lagrangian.work() < workLimit; step++) {
            double length =
                    stepFactor * (solution.cost() - best.bound()) / Math.max(1e-3, Vectors.dot(direction, direction));
            Evaluation trial =
                    lagrangian.evaluate(best.multipliers().plus(length, direction), shortlist.members(), workLimit);
            shortlist.noteUse(trial.lowest());
            boolean stillUphill = Vectors.dot(trial.subgradient(), direction) >= 0;
            for (int row = 0; row < direction.length; row++) {
                direction[row] += NEW_WEIGHT * (trial.subgradient()[row] - direction[row]);
            }
            if (trial.bound() > best.bound()) {
                best = trial;
                failures = 0;
                stepFactor = Math.min(LARGEST_FACTOR, stepFactor * (stillUphill ? GROWTH : 1));
            } else if (++failures % FAILURES_PER_SHRINK == 0) {
                stepFactor *= SHRINKAGE;
            }
        }
        return best;
    }

    private Multipliers result(Evaluation best, boolean budgetSpent) {
        double[] ofRow = new double[problem.rowCount()];
        if (!(best.bound() > 0)) {
            return new Multipliers(ofRow, new double[everyFacility.length], 0, budgetSpent);
        }
        for (int position = 0; position < ofRow.length; position++) {
            ofRow[facilities.rows()[position]] = best.multipliers().values()[position];
        }
        return new Multipliers(ofRow, best.values(), best.bound(), budgetSpent);
    }
}

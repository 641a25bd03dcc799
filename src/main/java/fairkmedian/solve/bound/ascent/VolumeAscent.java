package fairkmedian.solve.bound.ascent;

import fairkmedian.problem.Problem;
import fairkmedian.problem.Solution;
import fairkmedian.solve.bound.ascent.Lagrangian.Evaluation;
import fairkmedian.solve.bound.value.FacilityBounds;
import fairkmedian.solve.bound.value.RowAmounts;
import fairkmedian.solve.bound.value.RowMultipliers;
import fairkmedian.support.arrays.Order;
import fairkmedian.support.run.Budget;
import fairkmedian.support.run.Run;

/**
 * Raises the Lagrangian bound by the volume algorithm of Barahona and Anbil: steps from the best multipliers so far,
 * along a running mean of the subgradients, scaled by their {@link Curvature}.
 *
 * <p>The steps look at a shortlist of facilities and prove nothing. Each round of them ends with a pass over every
 * facility, which proves a bound and renews the shortlist.
 */
public final class VolumeAscent {
    private static final int RANDOM_STREAM = 0x6475616c;

    private final Problem problem;
    private final Solution solution;
    private final Run run;
    private final FacilityBounds facilities;
    private final Lagrangian lagrangian;
    private final FacilityShortlist shortlist;
    private final RowAmounts rows;
    private final Curvature curvature;
    private final double[] direction;

    private double stepFactor = AscentTuning.FIRST_FACTOR;
    private int failures;

    private VolumeAscent(Problem problem, Solution solution, Run run) {
        this.problem = problem;
        this.solution = solution;
        this.run = run;
        facilities = new FacilityBounds(problem);
        lagrangian = new Lagrangian(problem, facilities, run);
        shortlist = new FacilityShortlist(problem, solution.centers(), run.random(RANDOM_STREAM));
        rows = facilities.rows();
        curvature = new Curvature(problem.fairness(), rows);
        direction = new double[rows.count()];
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
        if (solution.cost() == 0) {
            return nothing(problem, false, 0);
        }
        return new VolumeAscent(problem, solution, run).climb(gap, budget);
    }

    private Multipliers climb(double gap, double budget) {
        double goal = solution.cost() / (1 + gap);
        double stepLimit = budget - workOfPass(problem);
        lagrangian.keep(shortlist.members());
        Evaluation current = start(stepLimit);
        turnTowards(current.subgradient(), 1);
        current = steps(current, stepLimit);
        for (int facility = 0; facility < problem.facilityCount(); facility++) {
            facilities.copyPrices(shortlist.anchorOf(facility), facility);
        }
        current = prove(current, budget);
        Evaluation best = current;
        int stalled = 0;
        for (int round = 1;
                round < AscentTuning.MOST_ROUNDS && best.bound() < goal && stalled < AscentTuning.STALLED_ROUNDS;
                round++) {
            if (lagrangian.work() >= stepLimit) {
                return result(best, true);
            }
            run.progress().report("Proving a lower bound", lagrangian.work() / budget);
            current = prove(steps(current, stepLimit), budget);
            if (current.bound() - best.bound() > AscentTuning.LEAST_GAIN * (solution.cost() - best.bound())) {
                stalled = 0;
            } else if (stepFactor < AscentTuning.SHORT_STEP) {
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
        Evaluation proved =
                lagrangian.evaluate(estimate.multipliers(), Order.identity(problem.facilityCount()), workLimit);
        shortlist.renew(proved.values());
        lagrangian.keep(shortlist.members());
        return proved;
    }

    private Evaluation start(double workLimit) {
        Evaluation priced = lagrangian.evaluate(
                FirstMultipliers.fromSolution(problem, solution, rows), shortlist.members(), workLimit);
        if (!FirstMultipliers.suitsRelaxation(problem, solution) || lagrangian.work() >= workLimit) {
            return priced;
        }
        Budget budget = new Budget(AscentTuning.RELAXATION_SHARE * workLimit);
        Evaluation relaxed = lagrangian.evaluate(
                FirstMultipliers.fromRelaxation(problem, solution, rows, budget), shortlist.members(), workLimit);
        return relaxed.bound() > priced.bound() ? relaxed : priced;
    }

    /** One round. An estimate above the solution's cost shows that the shortlist misleads, and ends it. */
    private Evaluation steps(Evaluation from, double workLimit) {
        Evaluation best = from;
        for (int step = 0;
                step < AscentTuning.STEPS_PER_ROUND && lagrangian.work() < workLimit && best.bound() < solution.cost();
                step++) {
            double[] way = curvature.stepAlong(direction);
            double length = stepFactor
                    * (solution.cost() - best.bound())
                    / Math.max(AscentTuning.LEAST_SQUARED_DIRECTION, product(way, direction));
            double[] moved = best.multipliers().values().clone();
            for (int position = 0; position < moved.length; position++) {
                moved[position] += length * way[position];
            }
            Evaluation trial = lagrangian.evaluate(RowMultipliers.of(moved, rows), shortlist.members(), workLimit);
            shortlist.noteUse(trial.lowest());
            double[] subgradient = trial.subgradient();
            boolean stillUphill = product(subgradient, way) >= 0;
            curvature.learn(subgradient);
            turnTowards(subgradient, AscentTuning.NEW_WEIGHT);
            if (trial.bound() > best.bound()) {
                best = trial;
                failures = 0;
                stepFactor =
                        Math.min(AscentTuning.LARGEST_FACTOR, stepFactor * (stillUphill ? AscentTuning.GROWTH : 1));
            } else if (++failures % AscentTuning.FAILURES_PER_SHRINK == 0) {
                stepFactor *= AscentTuning.SHRINKAGE;
            }
        }

        return best;
    }

    private void turnTowards(double[] subgradient, double weight) {
        for (int position = 0; position < direction.length; position++) {
            direction[position] += weight * (subgradient[position] - direction[position]);
        }
    }

    /** The inner product in which each row counts by its amount, as that many copies of it would. */
    private double product(double[] first, double[] second) {
        double product = 0;
        for (int position = 0; position < first.length; position++) {
            product += rows.amounts()[position] * first[position] * second[position];
        }
        return product;
    }

    private Multipliers result(Evaluation best, boolean budgetSpent) {
        if (!(best.bound() > 0)) {
            return nothing(problem, budgetSpent, lagrangian.work());
        }
        double[] ofRow = new double[problem.rowCount()];
        for (int position = 0; position < rows.count(); position++) {
            ofRow[rows.rows()[position]] =
                    rows.amounts()[position] * best.multipliers().values()[position];
        }
        return new Multipliers(ofRow, best.values(), best.bound(), budgetSpent, lagrangian.work());
    }

    private static Multipliers nothing(Problem problem, boolean budgetSpent, double work) {
        return new Multipliers(
                new double[problem.rowCount()], new double[problem.facilityCount()], 0, budgetSpent, work);
    }
}

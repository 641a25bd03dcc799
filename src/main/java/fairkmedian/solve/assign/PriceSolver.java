package fairkmedian.solve.assign;

import fairkmedian.solve.centers.Memberships;
import fairkmedian.support.run.Budget;
import java.util.Objects;

/**
 * Solves the fair assignment LP for fixed centers through its smoothed dual, whose size does not depend on the rows.
 *
 * <p>The dual has a multiplier for each cluster and constraint. They add up to a price for each cluster and type, and
 * a point goes where its cost plus the price is least. One solver serves one thread and many sets of centers.
 */
public final class PriceSolver {
    // In estimated nanoseconds, of one pass.
    private static final double WORK_PER_PASS = 200;
    private static final double WORK_PER_POINT = 16;
    private static final double WORK_PER_CURVATURE = 0.2;

    // Damping falls by at most this factor in a step, and rises beyond what was needed by this one.
    private static final double DAMPING_FALL = 4;
    private static final double DAMPING_MARGIN = 1.5;

    /** The temperature leaves about this many points of a type on each cluster's boundary. */
    private static final double SOFT_POINTS = 3;

    private static final double COLDEST = 0.004;
    private static final double HOTTEST = 0.35;
    private static final double SETTLED_MASS = 0.2;
    private static final double FIRST_DAMPING = 0.1;
    private static final double LEAST_DAMPING = 0.002;

    private final Budget budget;
    private final int k;
    private final double passWork;
    private final NewtonStep step;

    // By type.
    private final double[] temperatures;
    private final double[] usualCurvatures;
    private final double[] damping;

    private SoftAssignment current;
    private SoftAssignment trial;
    private boolean hasConverged;

    /**
     * A solver for k clusters.
     *
     * @param scale a {@linkplain WeightedPoints#typicalCost typical cost}
     * @param keepsMembers whether {@link #memberships()} will be asked for
     */
    public PriceSolver(WeightedPoints demand, int typeCount, int k, double scale, boolean keepsMembers, Budget budget) {
        this.budget = budget;
        this.k = k;
        passWork =
                WORK_PER_PASS + demand.types().length * (WORK_PER_POINT + k) + WORK_PER_CURVATURE * k * k * typeCount;
        step = new NewtonStep(k, typeCount, passWork);
        temperatures = new double[typeCount];
        usualCurvatures = new double[typeCount];
        damping = new double[typeCount];
        int[] points = new int[typeCount];
        for (int point = 0; point < demand.types().length; point++) {
            points[demand.types()[point]]++;
            usualCurvatures[demand.types()[point]] += demand.weights()[point];
        }
        for (int type = 0; type < typeCount; type++) {
            temperatures[type] = scale * Math.max(COLDEST, Math.min(HOTTEST, SOFT_POINTS * k / points[type]));
            usualCurvatures[type] = (usualCurvatures[type] == 0 ? 1 : usualCurvatures[type]) / (k * scale);
        }
        resetDamping();
        current = new SoftAssignment(demand, k, temperatures, keepsMembers ? new Memberships(k) : null);
        trial = new SoftAssignment(demand, k, temperatures, keepsMembers ? new Memberships(k) : null);
    }

    /** Forgets how cautious the last steps had to be. Call it when the centers or constraints jump. */
    public void resetDamping() {
        for (int type = 0; type < damping.length; type++) {
            damping[type] = FIRST_DAMPING * usualCurvatures[type];
        }
    }

    /**
     * Improves the multipliers in place until a step promises less than the tolerance.
     *
     * @param costs {@code [center][point]}
     * @return an estimate of the smoothed LP's optimum
     */
    public double solve(
            LinearConstraints constraints, double[][] costs, double[][] multipliers, double tolerance, int mostSteps) {
        double value = evaluate(current, constraints, costs, multipliers);
        double[][] moved = constraints.zeroMultipliers();
        for (int steps = 0; ; steps++) {
            copy(multipliers, moved);
            double promised = step.take(constraints, current, damping, moved, budget);
            for (int type = 0; type < damping.length; type++) {
                promised += step.gainHeldBack(type, current, damping[type], FIRST_DAMPING * usualCurvatures[type]);
            }
            hasConverged = promised <= tolerance;
            if (hasConverged) {
                // So small a step is taken on trust, which saves a pass in every call.
                copy(moved, multipliers);
                return value + promised;
            }
            if (steps == mostSteps) {
                return value + promised;
            }
            double reached = evaluate(trial, constraints, costs, moved);
            adaptDamping();
            if (reached > value) {
                value = reached;
                copy(moved, multipliers);
                SoftAssignment spare = current;
                current = trial;
                trial = spare;
            }
        }
    }

    /**
     * Adapts the last solve's multipliers to centers that have moved a little. Without it, a remote cluster that draws
     * a few rows from a dense region would gain hundreds, or lose all, at every move.
     */
    public void follow(LinearConstraints constraints, double[][] costs, double[][] multipliers) {
        setPrices(current, constraints, multipliers);
        current.extrapolate(costs);
        step.take(constraints, current, damping, multipliers, budget);
    }

    /** Whether the last solve reached its tolerance. */
    public boolean hasConverged() {
        return hasConverged;
    }

    /** Whether a cluster's members at the last prices are close to those at the optimal ones. */
    public boolean isSettled(int cluster) {
        double mass = 0;
        double correction = 0;
        for (int type = 0; type < damping.length; type++) {
            mass += current.masses(type)[cluster];
            correction += Math.abs(step.expectedMass(type, cluster) - current.masses(type)[cluster]);
        }
        return correction <= SETTLED_MASS * mass;
    }

    /** Who belongs to each center at the last prices. It is overwritten by the next solve. */
    public Memberships memberships() {
        return Objects.requireNonNull(current.memberships());
    }

    /** The last prices, {@code [cluster][type]}. */
    public double[][] prices() {
        double[][] prices = new double[k][temperatures.length];
        for (int type = 0; type < temperatures.length; type++) {
            for (int cluster = 0; cluster < k; cluster++) {
                prices[cluster][type] = current.prices(type)[cluster];
            }
        }
        return prices;
    }

    /** The fractional counts at the last prices, {@code [cluster][type]}. */
    public double[][] masses() {
        double[][] masses = new double[k][temperatures.length];
        for (int type = 0; type < temperatures.length; type++) {
            for (int cluster = 0; cluster < k; cluster++) {
                masses[cluster][type] = current.masses(type)[cluster];
            }
        }
        return masses;
    }

    /** Roughly the most work that one step of {@link #solve} takes. */
    double stepWork(LinearConstraints constraints) {
        return passWork + step.mostWork(constraints);
    }

    private double evaluate(
            SoftAssignment into, LinearConstraints constraints, double[][] costs, double[][] multipliers) {
        double value = 0;
        setPrices(into, constraints, multipliers);
        for (int cluster = 0; cluster < k; cluster++) {
            for (int constraint = 0; constraint < constraints.count(); constraint++) {
                value -= multipliers[cluster][constraint] * constraints.limit(cluster, constraint);
            }
        }
        into.assign(costs);
        for (int type = 0; type < damping.length; type++) {
            value += into.value(type);
        }
        budget.spend(passWork);
        return value;
    }

    private void setPrices(SoftAssignment into, LinearConstraints constraints, double[][] multipliers) {
        double[][] prices = constraints.prices(multipliers);
        for (int cluster = 0; cluster < k; cluster++) {
            for (int type = 0; type < damping.length; type++) {
                into.prices(type)[cluster] = prices[cluster][type];
            }
        }
    }

    /** Each type has its own damping, because a rare type's value is far from quadratic when the others' are close. */
    private void adaptDamping() {
        for (int type = 0; type < damping.length; type++) {
            double needed = step.neededDamping(type, current, trial, damping[type]);
            double least = Math.max(damping[type] / DAMPING_FALL, LEAST_DAMPING * usualCurvatures[type]);
            damping[type] = needed > damping[type] ? DAMPING_MARGIN * needed : Math.max(least, needed);
        }
    }

    private static void copy(double[][] from, double[][] to) {
        for (int cluster = 0; cluster < from.length; cluster++) {
            System.arraycopy(from[cluster], 0, to[cluster], 0, from[cluster].length);
        }
    }
}

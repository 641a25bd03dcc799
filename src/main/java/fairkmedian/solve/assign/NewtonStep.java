package fairkmedian.solve.assign;

import fairkmedian.support.arrays.Vectors;
import fairkmedian.support.run.Budget;
import java.util.Arrays;

/**
 * One damped Newton step on the dual: maximises its quadratic model over multipliers that stay at or above zero.
 *
 * <p>The model is solved by coordinate ascent, cluster by cluster. That needs no factorisation, so it stays cheap with
 * hundreds of clusters or groups, and redundant constraints do it no harm. Alone it crawls where many rows tie, so
 * each sweep is followed by a line search along the last two (the method of parallel tangents).
 */
final class NewtonStep {
    // In estimated nanoseconds, of one cluster in one sweep.
    private static final double WORK_PER_TYPE = 12;
    private static final double WORK_PER_CONSTRAINT = 8;
    private static final double WORK_PER_CELL = 0.5;

    /** A smaller share of a value is rounding, and says nothing about the model. */
    private static final double VALUE_NOISE = 1e-11;

    /** A constraint with less than this share of the curvature is flat, and a step along it would be boundless. */
    private static final double LEAST_BEND = 1e-14;

    /** In multiples of the last two sweeps. */
    private static final double LONGEST_EXTRAPOLATION = 1000;

    private static final int LEAST_SWEEP_LIMIT = 24;
    private static final int GREATEST_SWEEP_LIMIT = 2000;

    /** Sweeps end when one adds less than this share of the gain, divided by the sweep limit. */
    private static final double SETTLED = 0.1;

    private final int k;
    private final int typeCount;
    private final double passWork;

    private final Point now;
    private Point oneSweepAgo;
    private Point twoSweepsAgo;

    // One cluster's values by type.
    private final double[] localGradient;
    private final double[] localCurvature;
    private final double[] localChange;

    /** The dearer a pass over the points, the more exactly it pays to solve the model. */
    NewtonStep(int k, int typeCount, double passWork) {
        this.k = k;
        this.typeCount = typeCount;
        this.passWork = passWork;
        now = new Point(k, typeCount);
        oneSweepAgo = new Point(k, typeCount);
        twoSweepsAgo = new Point(k, typeCount);
        localGradient = new double[typeCount];
        localCurvature = new double[typeCount];
        localChange = new double[typeCount];
    }

    /** Moves the multipliers, which are those of {@code at}, and returns the gain that the model expects. */
    double take(
            LinearConstraints constraints, SoftAssignment at, double[] damping, double[][] multipliers, Budget budget) {
        int width = constraints.count();
        now.multipliers = new double[k * width];
        Arrays.fill(now.changes, 0);
        for (int type = 0; type < typeCount; type++) {
            System.arraycopy(at.masses(type), 0, now.gradients, type * k, k);
        }
        for (int cluster = 0; cluster < k; cluster++) {
            System.arraycopy(multipliers[cluster], 0, now.multipliers, cluster * width, width);
        }
        double sweepWork = sweepWork(constraints);
        double sweeps = mostWork(constraints) / sweepWork;
        double total = 0;
        for (int sweep = 0; sweep < sweeps; sweep++) {
            Point spare = twoSweepsAgo;
            twoSweepsAgo = oneSweepAgo;
            oneSweepAgo = spare;
            oneSweepAgo.copy(now);
            double gain = sweep(constraints, at, damping) + (sweep > 0 ? extrapolate(constraints) : 0);
            total += gain;
            budget.spend(sweepWork);
            if (gain * sweeps <= SETTLED * total) {
                break;
            }
        }
        for (int cluster = 0; cluster < k; cluster++) {
            System.arraycopy(now.multipliers, cluster * width, multipliers[cluster], 0, width);
        }
        return total;
    }

    double mostWork(LinearConstraints constraints) {
        double sweep = sweepWork(constraints);
        return Math.max(LEAST_SWEEP_LIMIT * sweep, Math.min(GREATEST_SWEEP_LIMIT * sweep, passWork));
    }

    /** The mass that the last step's model expects. */
    double expectedMass(int type, int cluster) {
        return now.gradients[type * k + cluster];
    }

    /** Roughly the further gain for one type that the last step gave up because its damping was above the usual. */
    double gainHeldBack(int type, SoftAssignment at, double damping, double usualDamping) {
        double gain = 0;
        for (int cluster = 0; cluster < k && damping > usualDamping; cluster++) {
            double mass = (damping - usualDamping) * now.changes[type * k + cluster];
            gain += mass * mass / (2 * (at.curvature(type)[cluster * k + cluster] + usualDamping));
        }
        return gain;
    }

    /** The damping that would have made the model right about one type's value; negative if it was too cautious. */
    double neededDamping(int type, SoftAssignment before, SoftAssignment after, double damping) {
        double expected = 0;
        double squares = 0;
        for (int cluster = 0; cluster < k; cluster++) {
            double change = now.changes[type * k + cluster];
            expected += change * (before.masses(type)[cluster] + expectedMass(type, cluster)) / 2;
            squares += change * change;
        }
        double gained = after.value(type) - before.value(type);

        double noise = VALUE_NOISE * Math.abs(before.value(type));
        return squares > 0 ? damping + 2 * (expected - gained - noise) / squares : damping;
    }

    private double sweepWork(LinearConstraints constraints) {
        return k
                * (typeCount * (WORK_PER_CELL * k + WORK_PER_TYPE)
                        + constraints.count() * (WORK_PER_CONSTRAINT + WORK_PER_CELL * typeCount));
    }

    private double sweep(LinearConstraints constraints, SoftAssignment at, double[] damping) {
        double gain = 0;
        for (int cluster = 0; cluster < k; cluster++) {
            for (int type = 0; type < typeCount; type++) {
                localGradient[type] = now.gradients[type * k + cluster];
                localCurvature[type] = at.curvature(type)[cluster * k + cluster] + damping[type];
                localChange[type] = 0;
            }
            double localGain = ascendIn(cluster, constraints);
            for (int type = 0; localGain != 0 && type < typeCount; type++) {
                now.changes[type * k + cluster] += localChange[type];
                now.gradients[type * k + cluster] -= damping[type] * localChange[type];
                spread(at.curvature(type), cluster * k, localChange[type], type * k);
            }
            gain += localGain;
        }
        return gain;
    }

    private double ascendIn(int cluster, LinearConstraints constraints) {
        double gradientSum = Vectors.sum(localGradient);
        double curvatureSum = Vectors.sum(localCurvature);
        int width = constraints.count();
        double gain = 0;
        for (int constraint = 0; constraint < width; constraint++) {
            double ownGradient = 0;
            double ownCurvature = 0;
            double ownBend = 0;
            int[] types = constraints.types(constraint);
            double[] mixes = constraints.mixes(constraint);
            for (int i = 0; i < types.length; i++) {
                int type = types[i];
                ownGradient += mixes[i] * (localGradient[type] - localCurvature[type] * localChange[type]);
                ownCurvature += mixes[i] * localCurvature[type];
                ownBend += mixes[i] * mixes[i] * localCurvature[type];
            }
            double share = constraints.share(constraint);
            int sign = LinearConstraints.sign(constraint);
            double multiplier = now.multipliers[cluster * width + constraint];
            double slope = sign * (ownGradient - share * gradientSum) - constraints.limit(cluster, constraint);
            double bend = ownBend - 2 * share * ownCurvature + share * share * curvatureSum;
            if ((slope > 0 || multiplier > 0) && bend > LEAST_BEND * curvatureSum) {
                double step =
                        Math.max(-multiplier, Math.min(constraints.highestMultiplier() - multiplier, slope / bend));
                now.multipliers[cluster * width + constraint] = multiplier + step;
                gain += step * (slope - step * bend / 2);
                constraints.charge(constraint, step, localChange);
                gradientSum -= sign * step * (ownCurvature - share * curvatureSum);
            }
        }
        return gain;
    }

    private void spread(double[] curvature, int from, double change, int to) {
        double[] gradients = now.gradients;
        for (int other = 0; other < k; other++) {
            gradients[to + other] -= curvature[from + other] * change;
        }
    }

    /** Goes on in the direction of the last two sweeps, to the model's peak or until a multiplier reaches its bound. */
    private double extrapolate(LinearConstraints constraints) {
        Point from = twoSweepsAgo;
        double slope = 0;
        double bend = 0;
        for (int i = 0; i < now.changes.length; i++) {
            double direction = now.changes[i] - from.changes[i];
            slope += direction * now.gradients[i];
            bend -= direction * (now.gradients[i] - from.gradients[i]);
        }
        double longest = LONGEST_EXTRAPOLATION;
        int width = constraints.count();
        for (int i = 0; i < now.multipliers.length; i++) {
            double direction = now.multipliers[i] - from.multipliers[i];
            if (direction != 0) {
                slope -= direction * constraints.limit(i / width, i % width);
                longest = Math.min(
                        longest,
                        ((direction < 0 ? 0 : constraints.highestMultiplier()) - now.multipliers[i]) / direction);
            }
        }
        if (slope <= 0 || bend <= 0) {
            return 0;
        }
        double step = Math.min(longest, slope / bend);
        now.moveAwayFrom(from, step);
        return step * (slope - step * bend / 2);
    }

    /** A point of the model. Prices are at {@code type * k + cluster}; multipliers are by cluster first. */
    private static final class Point {
        private final double[] changes;
        private final double[] gradients;
        private double[] multipliers = {};

        Point(int k, int typeCount) {
            changes = new double[k * typeCount];
            gradients = new double[k * typeCount];
        }

        void copy(Point other) {
            multipliers = other.multipliers.clone();
            System.arraycopy(other.changes, 0, changes, 0, changes.length);
            System.arraycopy(other.gradients, 0, gradients, 0, gradients.length);
        }

        void moveAwayFrom(Point other, double step) {
            for (int i = 0; i < multipliers.length; i++) {
                multipliers[i] = Math.max(0, multipliers[i] + step * (multipliers[i] - other.multipliers[i]));
            }
            for (int i = 0; i < changes.length; i++) {
                changes[i] += step * (changes[i] - other.changes[i]);
                gradients[i] += step * (gradients[i] - other.gradients[i]);
            }
        }
    }
}

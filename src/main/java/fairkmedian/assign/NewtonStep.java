package fairkmedian.assign;

import fairkmedian.problem.Budget;
import java.util.Arrays;

/**
 * One damped Newton step on the dual: maximises its quadratic model over multipliers that stay at or above zero.
 *
 * <p>The model is solved by coordinate ascent, cluster by cluster. That needs no factorisation, so it stays cheap with
 * hundreds of clusters or groups, and redundant constraints do it no harm.
 */
final class NewtonStep {
    private static final int MOST_SWEEPS = 24;
    private static final double SETTLED = 0.004;

    private final int k;
    private final int typeCount;

    // [type][cluster]: the change of each price, and the model's gradient after it.
    private final double[][] changes;
    private final double[][] gradients;

    // One cluster's values by type.
    private final double[] localGradient;
    private final double[] localCurvature;
    private final double[] localChange;

    NewtonStep(int k, int typeCount) {
        this.k = k;
        this.typeCount = typeCount;
        changes = new double[typeCount][k];
        gradients = new double[typeCount][k];
        localGradient = new double[typeCount];
        localCurvature = new double[typeCount];
        localChange = new double[typeCount];
    }

    /** Moves the multipliers, which are those of {@code at}, and returns the gain that the model expects. */
    double take(Constraints constraints, SoftAssignment at, double[] damping, double[][] multipliers, Budget budget) {
        for (int type = 0; type < typeCount; type++) {
            Arrays.fill(changes[type], 0);
            System.arraycopy(at.masses(type), 0, gradients[type], 0, k);
        }
        double total = 0;
        for (int sweep = 0; sweep < MOST_SWEEPS; sweep++) {
            double gain = 0;
            for (int cluster = 0; cluster < k; cluster++) {
                gain += visit(constraints, at, damping, cluster, multipliers[cluster]);
            }
            total += gain;
            budget.spend(k * (typeCount * (0.3 * k + 6) + constraints.count() * (5 + 0.5 * typeCount)));
            if (gain <= SETTLED * total) {
                break;
            }
        }
        return total;
    }

    /** The mass that the last step's model expects. */
    double expectedMass(int type, int cluster) {
        return gradients[type][cluster];
    }

    /** The damping that would have made the model right about one type's value; negative if it was too cautious. */
    double neededDamping(int type, SoftAssignment before, SoftAssignment after, double damping) {
        double expected = 0;
        double squares = 0;
        for (int cluster = 0; cluster < k; cluster++) {
            double change = changes[type][cluster];
            expected += change * (before.masses(type)[cluster] + gradients[type][cluster]) / 2;
            squares += change * change;
        }
        double shortfall = expected - (after.value(type) - before.value(type));
        return squares > 0 ? damping + 2 * shortfall / squares : damping;
    }

    private double visit(
            Constraints constraints, SoftAssignment at, double[] damping, int cluster, double[] multipliers) {
        double gradientSum = 0;
        double curvatureSum = 0;
        for (int type = 0; type < typeCount; type++) {
            localGradient[type] = gradients[type][cluster];
            localCurvature[type] = Math.max(0, at.curvature(type)[cluster * k + cluster]) + damping[type];
            localChange[type] = 0;
            gradientSum += localGradient[type];
            curvatureSum += localCurvature[type];
        }
        double gain = 0;
        for (int constraint = 0; constraint < multipliers.length; constraint++) {
            double ownGradient = 0;
            double ownCurvature = 0;
            for (int type : constraints.types(constraint)) {
                ownGradient += localGradient[type] - localCurvature[type] * localChange[type];
                ownCurvature += localCurvature[type];
            }
            double share = constraints.share(constraint);
            int sign = Constraints.sign(constraint);
            double slope = sign * (ownGradient - share * gradientSum) - constraints.limit(cluster, constraint);
            double bend = ownCurvature * (1 - share) * (1 - share) + (curvatureSum - ownCurvature) * share * share;
            if ((slope > 0 || multipliers[constraint] > 0) && bend > 1e-14 * curvatureSum) {
                double step = Math.max(-multipliers[constraint], slope / bend);
                multipliers[constraint] += step;
                gain += step * (slope - step * bend / 2);
                constraints.charge(constraint, step, localChange);
                gradientSum -= sign * step * (ownCurvature - share * curvatureSum);
            }
        }
        for (int type = 0; gain != 0 && type < typeCount; type++) {
            changes[type][cluster] += localChange[type];
            gradients[type][cluster] -= damping[type] * localChange[type];
            spread(at.curvature(type), cluster * k, localChange[type], gradients[type]);
        }
        return gain;
    }

    private static void spread(double[] curvature, int offset, double change, double[] gradient) {
        for (int other = 0; other < gradient.length; other++) {
            gradient[other] -= curvature[offset + other] * change;
        }
    }
}

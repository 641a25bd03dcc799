package fairkmedian.solve.bound.ascent;

import fairkmedian.problem.Fairness;
import fairkmedian.problem.Groups;
import fairkmedian.solve.bound.value.RowAmounts;
import java.util.Arrays;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.RealVector;

/**
 * Adds to a direction one common shift for the rows of each bounded group.
 *
 * <p>Rare groups allow only a few shapes of cluster. To price those, the multipliers of one rare group must rise, and
 * those of another fall, by about the cost of a whole cluster. Steps that suit single rows never get that far along so
 * narrow a ridge. The shifts are a Newton step, in which the second moments of the subgradients' sums per group stand
 * for the curvature.
 */
final class GroupShifts {
    private final RowAmounts rows;
    /** Per bounded group that has rows. */
    private final int[][] typesOf;

    private final double[][] moments;

    GroupShifts(Fairness fairness, RowAmounts rows) {
        this.rows = rows;
        Groups groups = fairness.groups();
        int[][] bounded = new int[groups.groupCount()][];
        int count = 0;
        for (int group = 0; group < bounded.length; group++) {
            if (!fairness.bounds(group).isVacuous() && groups.typesOf(group).length > 0) {
                bounded[count++] = groups.typesOf(group);
            }
        }
        typesOf = Arrays.copyOf(bounded, count);
        moments = new double[count][count];
        // At first, as if the rows' subgradients were independent.
        double[] ones = new double[rows.count()];
        Arrays.fill(ones, 1);
        double[] amounts = sumsPerGroup(ones);
        for (int group = 0; group < count; group++) {
            moments[group][group] = amounts[group];
        }
    }

    void learn(double[] subgradient) {
        double[] sums = sumsPerGroup(subgradient);
        for (int first = 0; first < sums.length; first++) {
            for (int second = 0; second < sums.length; second++) {
                moments[first][second] +=
                        AscentTuning.NEW_MOMENT_WEIGHT * (sums[first] * sums[second] - moments[first][second]);
            }
        }
    }

    double[] addedTo(double[] direction) {
        if (typesOf.length == 0) {
            return direction;
        }
        Array2DRowRealMatrix curvature = new Array2DRowRealMatrix(moments);
        for (int group = 0; group < typesOf.length; group++) {
            curvature.addToEntry(group, group, AscentTuning.LEAST_CURVATURE);
        }
        RealVector shifts =
                new LUDecomposition(curvature, 0).getSolver().solve(new ArrayRealVector(sumsPerGroup(direction)));
        double[] shifted = direction.clone();
        for (int group = 0; group < typesOf.length; group++) {
            double shift = AscentTuning.SHIFT_WEIGHT * shifts.getEntry(group);
            for (int type : typesOf[group]) {
                for (int position = rows.typeStart()[type]; position < rows.typeStart()[type + 1]; position++) {
                    shifted[position] += shift;
                }
            }
        }
        return shifted;
    }

    private double[] sumsPerGroup(double[] values) {
        double[] sums = new double[typesOf.length];
        for (int group = 0; group < sums.length; group++) {
            for (int type : typesOf[group]) {
                for (int position = rows.typeStart()[type]; position < rows.typeStart()[type + 1]; position++) {
                    sums[group] += rows.amounts()[position] * values[position];
                }
            }
        }
        return sums;
    }
}

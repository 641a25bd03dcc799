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
 * Turns a direction into a Newton step. The running second moments of the subgradients stand for the curvature, both
 * row by row and summed over each bounded group.
 *
 * <p>Rows in a dense spot fall into many sets at once, and would otherwise force short steps on all others. And rare
 * groups allow only a few shapes of cluster. To price those, the multipliers of one rare group must rise, and those of
 * another fall, by about the cost of a whole cluster. Only a common shift gets that far along so narrow a ridge.
 */
final class Curvature {
    private final RowAmounts rows;
    /** Per bounded group that has rows. */
    private final int[][] typesOf;

    private final double[] ofRows;
    private final double[][] ofGroups;

    Curvature(Fairness fairness, RowAmounts rows) {
        this.rows = rows;
        Groups groups = fairness.groups();
        int[][] bounded = new int[groups.groupCount()][];
        int count = 0;
        for (int group = 0; group < bounded.length; group++) {
            if (!groups.areMixed() && !fairness.bounds(group).isVacuous() && groups.typesOf(group).length > 0) {
                bounded[count++] = groups.typesOf(group);
            }
        }
        typesOf = Arrays.copyOf(bounded, count);
        ofGroups = new double[count][count];
        // At first, as if the rows' subgradients were independent.
        ofRows = new double[rows.count()];
        Arrays.fill(ofRows, 1);
        double[] amounts = sumsPerGroup(ofRows);
        for (int group = 0; group < count; group++) {
            ofGroups[group][group] = amounts[group];
        }
    }

    void learn(double[] subgradient) {
        for (int position = 0; position < ofRows.length; position++) {
            ofRows[position] +=
                    AscentTuning.NEW_MOMENT_WEIGHT * (subgradient[position] * subgradient[position] - ofRows[position]);
        }
        double[] sums = sumsPerGroup(subgradient);
        for (int first = 0; first < sums.length; first++) {
            for (int second = 0; second < sums.length; second++) {
                ofGroups[first][second] +=
                        AscentTuning.NEW_MOMENT_WEIGHT * (sums[first] * sums[second] - ofGroups[first][second]);
            }
        }
    }

    double[] stepAlong(double[] direction) {
        double[] step = new double[direction.length];
        for (int position = 0; position < step.length; position++) {
            step[position] = direction[position] / (ofRows[position] + AscentTuning.LEAST_ROW_CURVATURE);
        }
        if (typesOf.length > 0) {
            addShifts(direction, step);
        }
        return step;
    }

    private void addShifts(double[] direction, double[] step) {
        Array2DRowRealMatrix curvature = new Array2DRowRealMatrix(ofGroups);
        for (int group = 0; group < typesOf.length; group++) {
            curvature.addToEntry(group, group, AscentTuning.LEAST_GROUP_CURVATURE);
        }
        RealVector shifts =
                new LUDecomposition(curvature, 0).getSolver().solve(new ArrayRealVector(sumsPerGroup(direction)));
        for (int group = 0; group < typesOf.length; group++) {
            double shift = AscentTuning.SHIFT_WEIGHT * shifts.getEntry(group);
            for (int type : typesOf[group]) {
                for (int position = rows.typeStart()[type]; position < rows.typeStart()[type + 1]; position++) {
                    step[position] += shift;
                }
            }
        }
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

package fairkmedian.solve.bound.value;

import fairkmedian.problem.Groups;
import fairkmedian.problem.Weights;
import java.util.Arrays;

/**
 * The rows that count, as the bound sees them. They stand at <em>positions</em> in order of type, so that each price
 * applies to one stretch of an array. A row's <em>amount</em> is its weight over the mean weight. Rows of weight 0 cost
 * nothing and fit any cluster, and are left out.
 */
public final class RowAmounts {
    private final int[] rows;
    private final int[] typeStart;
    private final double[] amounts;
    private final double unitsPerAmount;
    private final double peoplePerAmount;

    RowAmounts(Groups groups) {
        Weights weights = groups.weights();
        int[] counted = new int[groups.rowCount()];
        int count = 0;
        typeStart = new int[groups.typeCount() + 1];
        for (int type = 0; type < groups.typeCount(); type++) {
            for (int row : groups.rowsOf(type)) {
                if (weights.of(row) > 0) {
                    counted[count++] = row;
                }
            }
            typeStart[type + 1] = count;
        }
        rows = Arrays.copyOf(counted, count);
        unitsPerAmount = (double) weights.total() / count;
        peoplePerAmount = unitsPerAmount * weights.unit().doubleValue();
        amounts = new double[count];
        for (int position = 0; position < count; position++) {
            amounts[position] = ofUnits(weights.of(rows[position]));
        }
    }

    /** The number of positions, and also the sum of all amounts. */
    public int count() {
        return rows.length;
    }

    /** The problem's row at each position. */
    public int[] rows() {
        return rows;
    }

    /** The amount at each position. */
    public double[] amounts() {
        return amounts;
    }

    /** The factor that turns a distance into a cost per amount. */
    public double peoplePerAmount() {
        return peoplePerAmount;
    }

    /** Each type's first position, and last the number of positions. */
    public int[] typeStart() {
        return typeStart;
    }

    double ofUnits(long units) {
        return units / unitsPerAmount;
    }
}

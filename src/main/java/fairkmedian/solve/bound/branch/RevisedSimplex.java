package fairkmedian.solve.bound.branch;

import fairkmedian.support.run.Budget;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/**
 * The primal simplex method on a few hundred equations, with a dense inverse. Libraries do not let columns be added
 * between solves. Nothing here has to be exact: the duals only suggest multipliers.
 *
 * <p>Each equation has two <em>unit</em> variables, with the coefficients 1 and −1, so there is always a feasible
 * basis. They are numbered 2 × equation and the next, and the added columns follow.
 */
final class RevisedSimplex {
    private static final double LEAST_PIVOT = 1e-7;
    /** The ratio test lets values go this far below 0, to find a larger pivot among near ties. */
    private static final double VALUE_TOLERANCE = 1e-10;
    /** After so many pivots without gain per equation, entering columns are taken in turn, which breaks cycles. */
    private static final int STALLS_PER_EQUATION = 3;

    private final int size;
    private final Budget budget;
    private final List<SparseColumn> columns = new ArrayList<>();
    private final double[][] inverse;
    private final int[] basis;
    private final double[] values;
    private final double[] duals;
    private long coefficientCount;

    /** A variable's cost and its coefficients in the given equations. */
    record SparseColumn(int[] equations, double[] coefficients, double cost) {
        double times(double[] vector) {
            double product = 0;
            for (int i = 0; i < equations.length; i++) {
                product += coefficients[i] * vector[equations[i]];
            }
            return product;
        }
    }

    /** Takes each equation's right side, and the costs of falling short of it and of exceeding it. */
    RevisedSimplex(double[] rightSides, double[] shortfallCosts, double[] excessCosts, Budget budget) {
        this.budget = budget;
        size = rightSides.length;
        inverse = new double[size][size];
        basis = new int[size];
        values = rightSides.clone();
        duals = new double[size];
        for (int equation = 0; equation < size; equation++) {
            int[] only = {equation};
            basis[equation] = add(new SparseColumn(only, new double[] {1}, shortfallCosts[equation]));
            add(new SparseColumn(only, new double[] {-1}, excessCosts[equation]));
            inverse[equation][equation] = 1;
        }
    }

    /** Returns the new variable's number. */
    int add(SparseColumn column) {
        columns.add(column);
        coefficientCount += column.equations().length;
        return columns.size() - 1;
    }

    /** Before the first solve: brings back an earlier basis, in place of the unit variables of the given equations. */
    void restore(int[] variables, BitSet equations) {
        BitSet open = (BitSet) equations.clone();
        for (int variable : variables) {
            double[] direction = direction(variable);
            int best = open.nextSetBit(0);
            for (int row = best; row >= 0; row = open.nextSetBit(row + 1)) {
                best = Math.abs(direction[row]) > Math.abs(direction[best]) ? row : best;
            }
            if (best >= 0 && Math.abs(direction[best]) > LEAST_PIVOT) {
                pivot(best, variable, direction);
                open.clear(best);
            }
        }
        for (int row = 0; row < size; row++) {
            if (basis[row] < 2 * size && values[row] < -VALUE_TOLERANCE) {
                pivot(row, basis[row] + 1, direction(basis[row] + 1));
            }
        }
    }

    /** Pivots until no variable gains more than the tolerance, or the budget is spent. */
    void solve(double tolerance) {
        int stalls = 0;
        int entering = 0;
        findDuals();
        while (!budget.isSpent()) {
            entering = entering(tolerance, stalls > STALLS_PER_EQUATION * size ? entering : -1);
            double[] direction = entering < 0 ? new double[size] : direction(entering);
            int row = leaving(direction);
            if (row < 0) {
                break;
            }
            double reduced = reducedCost(entering);
            values[row] = Math.max(0, values[row]);
            stalls = values[row] > VALUE_TOLERANCE ? 0 : stalls + 1;
            pivot(row, entering, direction);
            for (int equation = 0; equation < size; equation++) {
                duals[equation] += reduced * inverse[row][equation];
            }
        }
    }

    /** Shared, and changed by the next solve. */
    double[] duals() {
        return duals;
    }

    int variableAt(int row) {
        return basis[row];
    }

    double valueAt(int row) {
        return values[row];
    }

    double cost(int variable) {
        return columns.get(variable).cost();
    }

    double reducedCost(int variable) {
        return cost(variable) - columns.get(variable).times(duals);
    }

    private void findDuals() {
        budget.spend(BranchTuning.WORK_PER_CELL * size * size);
        Arrays.fill(duals, 0);
        for (int row = 0; row < size; row++) {
            addMultiple(cost(basis[row]), inverse[row], duals);
        }
    }

    /** The variable that gains most, or with {@code after} of 0 or more, the next that gains at all; or −1. */
    private int entering(double tolerance, int after) {
        budget.spend(BranchTuning.WORK_PER_COEFFICIENT * (coefficientCount + 2.0 * columns.size()));
        boolean[] isBasic = new boolean[columns.size()];
        for (int variable : basis) {
            isBasic[variable] = true;
        }
        int best = -1;
        double least = -tolerance;
        for (int i = 1; i <= isBasic.length && (after < 0 || best < 0); i++) {
            int variable = after + i < isBasic.length ? after + i : after + i - isBasic.length;
            double reduced = isBasic[variable] ? 0 : reducedCost(variable);
            if (reduced < least) {
                best = variable;
                least = reduced;
            }
        }
        return best;
    }

    /** Harris's ratio test; −1 if nothing limits the step. */
    private int leaving(double[] direction) {
        double longest = Double.POSITIVE_INFINITY;
        for (int row = 0; row < size; row++) {
            if (direction[row] > LEAST_PIVOT) {
                longest = Math.min(longest, (Math.max(0, values[row]) + VALUE_TOLERANCE) / direction[row]);
            }
        }
        int best = -1;
        double largest = LEAST_PIVOT;
        for (int row = 0; row < size; row++) {
            if (direction[row] > largest && values[row] <= longest * direction[row]) {
                best = row;
                largest = direction[row];
            }
        }
        return best;
    }

    private double[] direction(int variable) {
        SparseColumn column = columns.get(variable);
        budget.spend(BranchTuning.WORK_PER_COEFFICIENT * size * column.equations().length);
        double[] direction = new double[size];
        for (int row = 0; row < size; row++) {
            direction[row] = column.times(inverse[row]);
        }
        return direction;
    }

    private void pivot(int row, int variable, double[] direction) {
        budget.spend(BranchTuning.WORK_PER_CELL * size * size);
        for (int equation = 0; equation < size; equation++) {
            inverse[row][equation] /= direction[row];
        }
        values[row] /= direction[row];
        for (int other = 0; other < size; other++) {
            if (other != row && direction[other] != 0) {
                addMultiple(-direction[other], inverse[row], inverse[other]);
                values[other] -= direction[other] * values[row];
            }
        }
        basis[row] = variable;
    }

    private static void addMultiple(double factor, double[] from, double[] to) {
        for (int i = 0; i < to.length; i++) {
            to[i] += factor * from[i];
        }
    }
}

package fairkmedian.solve.bound.value;

import fairkmedian.solve.bound.value.ClusterConstraints.Ranges;
import fairkmedian.support.arrays.Vectors;
import java.util.Arrays;

/**
 * The cheapest amounts per type that keep some linear forms within their ranges, by the dual simplex method for convex
 * piecewise-linear costs. Each solve starts from the last one's basis.
 *
 * <p>The variables are the types and then the forms. A type's cost has one <em>segment</em> per row. A form's has
 * three: its range, which is free, and a steep penalty on either side, so that there is always a solution. A basic
 * variable belongs in one segment, and any other stands where one starts.
 *
 * <p>Nothing here has to be exact: whoever uses the prices proves a bound from them afresh.
 */
final class AmountSimplex {
    private static final int BELOW = 0;
    private static final int WITHIN = 1;
    private static final int ABOVE = 2;

    /** The penalty's slope, over the sum of all costs' sizes. */
    private static final double PENALTY = 1e4;

    private static final double AMOUNT_TOLERANCE = 1e-8;
    private static final double LEAST_PIVOT = 1e-9;
    /** Several times what a solve needs. It ends a cycle of degenerate pivots. */
    private static final int PIVOTS_PER_VARIABLE = 10;

    private final AscendingCosts[] costs;
    private final double[][] coefficients;
    private final int types;
    private final double penalty;
    /** Each basic variable as a sum of the others: {@code [basic][nonbasic]}. */
    private final double[][] tableau;

    private final int[] basic;
    private final int[] nonbasic;
    private final int[] segment;
    private final double[] basicValues;
    private final double[] nonbasicValues;
    /** Per nonbasic variable: a marginal cost between the slopes of the segments on its two sides. */
    private final double[] marginals;

    private Basis firstBasis;
    private Ranges ranges;
    private boolean isSolved;
    private int passes;
    private int scans;

    /**
     * Where a solve ended, and a good start under similar costs.
     *
     * @param segments per type, its segment if it is basic, or else −1
     * @param isTight per form, whether it is not basic
     */
    record Basis(int[] segments, boolean[] isTight) {
        /** No form has a price. */
        static final Basis SLACK = new Basis(new int[0], new boolean[0]);
    }

    AmountSimplex(AscendingCosts[] costs, double[][] coefficients, Ranges ranges, Basis start) {
        firstBasis = start;
        this.costs = costs;
        this.coefficients = coefficients;
        this.ranges = ranges;
        types = costs.length;
        tableau = new double[coefficients.length][];
        basic = new int[tableau.length];
        nonbasic = new int[types];
        segment = new int[types + basic.length];
        basicValues = new double[basic.length];
        nonbasicValues = new double[types];
        marginals = new double[types];
        double magnitude = Double.MIN_NORMAL;
        for (AscendingCosts ofType : costs) {
            magnitude += ofType.magnitude();
        }
        penalty = PENALTY * magnitude;
    }

    /** Any basis will do as a start, once each other variable stands where its marginal cost puts it. */
    private void restart() {
        for (int type = 0; type < types; type++) {
            nonbasic[type] = type;
            segment[type] = 0;
        }
        for (int form = 0; form < basic.length; form++) {
            tableau[form] = coefficients[form].clone();
            basic[form] = types + form;
            segment[types + form] = WITHIN;
        }
        for (int type = 0; type < firstBasis.segments().length; type++) {
            int row = hasSegment(type, firstBasis.segments()[type]) ? largestTightRow(type) : -1;
            if (row >= 0) {
                pivot(row, type);
                segment[type] = firstBasis.segments()[type];
                passes++;
            }
        }
        evaluate();
        for (int column = 0; column < types; column++) {
            int variable = nonbasic[column];
            double marginal = marginals[column];
            segment[variable] = variable < types ? costs[variable].countBelow(marginal) : marginal > 0 ? ABOVE : WITHIN;
        }
        firstBasis = Basis.SLACK;
    }

    /** The best pivot in a column among the forms that are yet to leave the basis, or −1. */
    private int largestTightRow(int column) {
        int found = -1;
        double largest = LEAST_PIVOT;
        for (int row = 0; row < basic.length; row++) {
            if (firstBasis.isTight()[row] && basic[row] >= types && Math.abs(tableau[row][column]) > largest) {
                found = row;
                largest = Math.abs(tableau[row][column]);
            }
        }
        return found;
    }

    Basis basis() {
        if (!isSolved) {
            return Basis.SLACK;
        }
        Basis basis = new Basis(Arrays.copyOf(segment, types), new boolean[basic.length]);
        for (int variable : nonbasic) {
            if (variable < types) {
                basis.segments()[variable] = -1;
            } else {
                basis.isTight()[variable - types] = true;
            }
        }
        return basis;
    }

    /** Whether amounts within the ranges were found. */
    boolean solve(Ranges wanted) {
        ranges = wanted;
        // A basis that pays a penalty could keep its huge prices where they are not needed, and drown the bound in
        // rounding.
        if (!isSolved) {
            restart();
        }
        isSolved = pivotToOptimum();
        return isSolved;
    }

    private boolean pivotToOptimum() {
        for (int left = PIVOTS_PER_VARIABLE * segment.length; left > 0; left--) {
            evaluate();
            int worst = -1;
            double largest = AMOUNT_TOLERANCE;
            boolean isPenalised = false;
            for (int row = 0; row < basic.length; row++) {
                double excess = Math.abs(excess(row));
                if (excess > largest) {
                    worst = row;
                    largest = excess;
                }
                isPenalised |= basic[row] >= types && segment[basic[row]] != WITHIN;
            }
            if (worst < 0) {
                return !isPenalised;
            }
            repair(worst, excess(worst));
        }
        evaluate();
        return false;
    }

    /** Writes the price of each form. */
    void prices(double[] ofForm) {
        for (int variable : basic) {
            if (variable >= types) {
                ofForm[variable - types] = slope(variable, segment[variable]);
            }
        }
        for (int column = 0; column < types; column++) {
            if (nonbasic[column] >= types) {
                ofForm[nonbasic[column] - types] = marginals[column];
            }
        }
    }

    double[] amounts() {
        double[] amounts = new double[types];
        for (int row = 0; row < basic.length; row++) {
            if (basic[row] < types) {
                amounts[basic[row]] = basicValues[row];
            }
        }
        for (int column = 0; column < types; column++) {
            if (nonbasic[column] < types) {
                amounts[nonbasic[column]] = nonbasicValues[column];
            }
        }
        return amounts;
    }

    /** The passes over the tableau so far. */
    int passes() {
        return passes;
    }

    /** The looks along one row of it so far. */
    int scans() {
        return scans;
    }

    private void evaluate() {
        passes++;
        for (int column = 0; column < types; column++) {
            nonbasicValues[column] = start(nonbasic[column], segment[nonbasic[column]]);
            marginals[column] = 0;
        }
        for (int row = 0; row < basic.length; row++) {
            basicValues[row] = Vectors.dot(nonbasicValues, tableau[row]);
            double slope = slope(basic[row], segment[basic[row]]);
            for (int column = 0; slope != 0 && column < types; column++) {
                marginals[column] -= slope * tableau[row][column];
            }
        }
    }

    /** How far a basic variable is above its segment, or if negative, below it. */
    private double excess(int row) {
        int variable = basic[row];
        double low = start(variable, segment[variable]);
        double high = start(variable, segment[variable] + 1);

        double value = basicValues[row];
        return value > high ? value - high : value < low ? value - low : 0;
    }

    /**
     * Moves a basic variable's marginal cost until its excess is gone. On the way, variables cross whole segments in
     * the order in which that pays. The one that needs only part of a segment becomes basic.
     */
    private void repair(int row, double excess) {
        int leaving = basic[row];
        int sign = excess > 0 ? 1 : -1;
        double firstSlope = slope(leaving, segment[leaving]);
        double left = Math.abs(excess);
        while (true) {
            int own = segment[leaving] + sign;
            double ownShift =
                    hasSegment(leaving, own) ? sign * (slope(leaving, own) - firstSlope) : Double.POSITIVE_INFINITY;
            int column = firstToMove(row, sign, ownShift);
            if (column < 0 && !hasSegment(leaving, own)) {
                return;
            }
            int variable = column < 0 ? leaving : nonbasic[column];
            double rate = column < 0 ? 1 : -sign * tableau[row][column];
            int crossed = column < 0 ? own : segment[variable] - (rate > 0 ? 0 : 1);
            left -= Math.abs(rate) * (start(variable, crossed + 1) - start(variable, crossed));
            boolean isLast = !(left > AMOUNT_TOLERANCE);
            segment[variable] = isLast || column < 0 || rate < 0 ? crossed : crossed + 1;
            if (isLast) {
                if (column >= 0) {
                    segment[leaving] += sign > 0 ? 1 : 0;
                    pivot(row, column);
                }
                return;
            }
        }
    }

    /** The column whose marginal cost first reaches its next slope, if one does so before the given shift; or −1. */
    private int firstToMove(int row, int sign, double latest) {
        scans++;
        int first = -1;
        double least = latest;
        for (int column = 0; column < types; column++) {
            double rate = -sign * tableau[row][column];
            int next = segment[nonbasic[column]] - (rate > 0 ? 0 : 1);
            if (Math.abs(rate) > LEAST_PIVOT && hasSegment(nonbasic[column], next)) {
                double shift = (slope(nonbasic[column], next) - marginals[column]) / rate;
                if (shift < least) {
                    first = column;
                    least = shift;
                }
            }
        }
        return first;
    }

    private void pivot(int row, int column) {
        double[] solved = tableau[row];
        double inverse = 1 / solved[column];
        for (int other = 0; other < types; other++) {
            solved[other] *= -inverse;
        }
        solved[column] = inverse;
        for (int each = 0; each < basic.length; each++) {
            double[] changed = tableau[each];
            double factor = changed[column];
            if (each != row && factor != 0) {
                changed[column] = 0;
                for (int other = 0; other < types; other++) {
                    changed[other] += factor * solved[other];
                }
            }
        }
        int entering = nonbasic[column];
        nonbasic[column] = basic[row];
        basic[row] = entering;
    }

    private boolean hasSegment(int variable, int index) {
        return index >= 0 && (variable < types ? index < costs[variable].size() : index <= ABOVE);
    }

    private double slope(int variable, int index) {
        return variable < types ? costs[variable].at(index) : (index - WITHIN) * penalty;
    }

    private double start(int variable, int index) {
        if (variable < types) {
            return costs[variable].amountOfFirst(index);
        }
        return switch (index) {
            case BELOW -> Double.NEGATIVE_INFINITY;
            case WITHIN -> ranges.low()[variable - types];
            case ABOVE -> ranges.high()[variable - types];
            default -> Double.POSITIVE_INFINITY;
        };
    }
}

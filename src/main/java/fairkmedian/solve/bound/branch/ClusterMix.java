package fairkmedian.solve.bound.branch;

import fairkmedian.solve.bound.branch.RevisedSimplex.SparseColumn;
import fairkmedian.solve.bound.value.FairSet;
import fairkmedian.support.arrays.Order;
import fairkmedian.support.run.Budget;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/**
 * The master program of column generation: the cheapest mix of known clusters, each taken by some fraction, that serves
 * every row once and keeps some limits. Its equations are the rows' positions, and then the limits.
 */
final class ClusterMix {
    private final int rows;
    private final List<Limit> limits;
    private final RevisedSimplex simplex;
    private final List<FairSet> sets = new ArrayList<>();

    /** A cluster, and how much of it is taken. */
    record Share(FairSet set, double fraction) {}

    /**
     * Where a program with more limits can start.
     *
     * @param sets those of the basis first
     * @param equations those that have no unit variable in the basis, one for each set that is in it
     */
    record Start(List<FairSet> sets, BitSet equations) {}

    ClusterMix(int rows, List<Limit> limits, double penalty, Start start, Budget budget) {
        this.rows = rows;
        this.limits = limits;
        double[] rightSides = new double[size()];
        double[] shortfallCosts = new double[size()];
        double[] excessCosts = new double[size()];
        for (int equation = 0; equation < size(); equation++) {
            Limit limit = equation < rows ? null : limits.get(equation - rows);
            rightSides[equation] = limit == null ? 1 : limit.bound();
            shortfallCosts[equation] = limit != null && limit.isUpper() ? 0 : penalty;
            excessCosts[equation] = limit != null && !limit.isUpper() ? 0 : penalty;
        }
        simplex = new RevisedSimplex(rightSides, shortfallCosts, excessCosts, budget);
        for (FairSet set : start.sets()) {
            add(set);
        }
        int[] basis = new int[start.equations().cardinality()];
        Arrays.setAll(basis, this::variableOf);
        simplex.restore(basis, start.equations());
    }

    /** Solves the program, and returns its duals. */
    double[] solve(double tolerance) {
        simplex.solve(tolerance);
        return simplex.duals();
    }

    /** Adds a cluster if it gains more than the tolerance under the last duals, and tells whether it does. */
    boolean offer(FairSet set, double tolerance) {
        boolean gains = set.cost() - column(set).times(simplex.duals()) < -tolerance;
        if (gains) {
            add(set);
        }
        return gains;
    }

    /** With the penalties. */
    double cost() {
        double cost = 0;
        for (int row = 0; row < size(); row++) {
            cost += simplex.valueAt(row) * simplex.cost(simplex.variableAt(row));
        }
        return cost;
    }

    /** Whether the mix pays a penalty, in place of serving some row or keeping some limit. */
    boolean isPenalised() {
        for (int row = 0; row < size(); row++) {
            int variable = simplex.variableAt(row);
            if (variable < variableOf(0)
                    && simplex.cost(variable) > 0
                    && simplex.valueAt(row) > BranchTuning.LEAST_FRACTION) {
                return true;
            }
        }
        return false;
    }

    List<Share> shares() {
        List<Share> shares = new ArrayList<>();
        for (int row = 0; row < size(); row++) {
            if (simplex.variableAt(row) >= variableOf(0) && simplex.valueAt(row) > 0) {
                shares.add(new Share(sets.get(simplex.variableAt(row) - variableOf(0)), simplex.valueAt(row)));
            }
        }
        return shares;
    }

    /** The basis, and the other clusters with the least reduced costs. */
    Start start() {
        double[] ranks = new double[sets.size()];
        Arrays.setAll(ranks, set -> simplex.reducedCost(variableOf(set)));
        BitSet equations = new BitSet();
        equations.set(0, size());
        for (int row = 0; row < size(); row++) {
            int variable = simplex.variableAt(row);
            if (variable < variableOf(0)) {
                equations.clear(variable / 2);
            } else {
                ranks[variable - variableOf(0)] = Double.NEGATIVE_INFINITY;
            }
        }
        List<FairSet> kept = new ArrayList<>();
        for (int set : Order.least(ranks, ranks.length, (1 + BranchTuning.SPARE_COLUMNS) * size())) {
            kept.add(sets.get(set));
        }
        return new Start(kept, equations);
    }

    private int size() {
        return rows + limits.size();
    }

    private int variableOf(int set) {
        return 2 * size() + set;
    }

    private void add(FairSet set) {
        sets.add(set);
        simplex.add(column(set));
    }

    private SparseColumn column(FairSet set) {
        int count = set.positions().length;
        int[] equations = Arrays.copyOf(set.positions(), count + limits.size());
        double[] coefficients = Arrays.copyOf(set.parts(), equations.length);
        for (int limit = 0; limit < limits.size(); limit++) {
            equations[count] = rows + limit;
            coefficients[count] = limits.get(limit).countIn(set);
            count += coefficients[count] == 0 ? 0 : 1;
        }
        return new SparseColumn(Arrays.copyOf(equations, count), Arrays.copyOf(coefficients, count), set.cost());
    }
}

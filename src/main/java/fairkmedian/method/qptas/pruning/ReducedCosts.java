package fairkmedian.method.qptas.pruning;

import fairkmedian.method.qptas.tree.Locations;
import fairkmedian.method.qptas.tree.RoutedProblem;
import fairkmedian.method.qptas.tuning.Step;
import fairkmedian.solve.bound.ascent.Multipliers;
import fairkmedian.support.arrays.Order;
import fairkmedian.support.run.Budget;
import java.util.Arrays;

/** Routed distances minus the rows' multipliers. Each location ranks the rows by them when it is first asked. */
public final class ReducedCosts {

    private final RoutedProblem routed;
    private final Multipliers multipliers;
    private final Budget budget;
    private final int[] typeStart;

    // Per location, type after type: the rows from the cheapest, and the running sums of their costs.
    private final int[][] ranked;
    private final double[][] sums;

    public ReducedCosts(RoutedProblem routed, Multipliers multipliers, Budget budget) {
        this.routed = routed;
        this.multipliers = multipliers;
        this.budget = budget;
        typeStart = new int[routed.typeCount() + 1];
        for (int type = 0; type < routed.typeCount(); type++) {
            typeStart[type + 1] = typeStart[type] + routed.groups().rowsOf(type).length;
        }
        ranked = new int[routed.locations().count()][0];
        sums = new double[routed.locations().count()][0];
    }

    public double multiplier(int row) {
        return multipliers.ofRow()[row];
    }

    public double multiplierSum() {
        return Arrays.stream(multipliers.ofRow()).sum();
    }

    /** At most the reduced cost of any fair cluster at this location; infinite where there is no facility. */
    public double facilityValue(int location) {
        int facility = routed.locations().facilityAt(location);
        return facility == Locations.NO_FACILITY
                ? Double.POSITIVE_INFINITY
                : Math.min(
                        0,
                        multipliers.facilityValues()[facility - routed.problem().firstFacility()]);
    }

    public double of(int location, int row) {
        return routed.distance(location, routed.locations().of(row)) - multiplier(row);
    }

    /** The row of a type that has {@code rank} cheaper ones before it. */
    public int row(int location, int type, int rank) {
        rankRows(location);
        return ranked[location][typeStart[type] + rank];
    }

    /** The sum over the cheapest rows of a type. */
    public double ofCheapest(int location, int type, int count) {
        rankRows(location);
        return count == 0 ? 0 : sums[location][typeStart[type] + count - 1];
    }

    /** The sum over the cheapest rows with the given counts per type. */
    public double ofCheapest(int location, int[] counts) {
        double sum = 0;
        for (int type = 0; type < counts.length; type++) {
            sum += ofCheapest(location, type, counts[type]);
        }
        return sum;
    }

    private void rankRows(int location) {
        if (ranked[location].length > 0) {
            return;
        }
        int rowCount = routed.problem().rowCount();
        budget.spend(Step.RANK_ROWS.work(rowCount));
        ranked[location] = new int[rowCount];
        sums[location] = new double[rowCount];
        for (int type = 0; type < routed.typeCount(); type++) {
            int[] rows = routed.groups().rowsOf(type);
            double[] costs = new double[rows.length];
            Arrays.setAll(costs, i -> of(location, rows[i]));
            int next = typeStart[type];
            double sum = 0;
            for (int i : Order.ascending(costs)) {
                sum += costs[i];
                ranked[location][next] = rows[i];
                sums[location][next++] = sum;
            }
        }
    }
}

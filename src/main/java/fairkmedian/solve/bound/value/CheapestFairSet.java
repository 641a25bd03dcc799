package fairkmedian.solve.bound.value;

import fairkmedian.solve.bound.value.AmountSimplex.Basis;
import fairkmedian.solve.bound.value.ClusterConstraints.Ranges;
import fairkmedian.support.arrays.Vectors;
import fairkmedian.support.run.Run;

/**
 * The cheapest set of offered rows that a facility may serve, under reduced costs of either sign.
 *
 * <p>The set takes each type's cheapest rows, so only the amounts are open. They are first found with rows split at
 * will, which is the answer under weights. Then whole sizes are tried outwards from that one, until the prices show
 * that no further size is cheaper. With up to two attributes the problem of one size is a network flow, so its counts
 * are whole and the result is exact. With more it is a lower bound.
 */
final class CheapestFairSet {
    // In estimated nanoseconds.
    private static final double WORK_PER_SET = 300;
    private static final double WORK_PER_OFFERED_ROW = 5;
    private static final double WORK_PER_SORTED_ROW = 80;
    private static final double WORK_PER_SIZE = 10;
    private static final double WORK_PER_FORM = 15;
    private static final double WORK_PER_SCANNED_TYPE = 10;
    private static final double WORK_PER_CELL = 2;

    /** Less of a row than this is an error of floating point. */
    private static final double LEAST_PART = 1e-7;

    private final ClusterConstraints constraints;
    private final OfferedRows offered;
    private final RowMultipliers multipliers;
    private final AscendingCosts[] costs;
    private final AmountSimplex simplex;
    private final FormPrices splitPrices;
    private final Basis splitBasis;
    private final double[] splitAmounts;
    private double[] amounts;
    private double value;
    private int sizesTried;

    // Of the last solve. The total is that of the costs that its prices leave negative.
    private FormPrices prices;
    private double pricedTotal;
    private boolean isSolved;

    /** Requires that the facility can have a cluster at all. Sets that cost the cutoff or more are not looked for. */
    CheapestFairSet(
            ClusterConstraints constraints,
            OfferedRows offered,
            RowMultipliers multipliers,
            RowAmounts rows,
            Basis start,
            double cutoff) {
        this.constraints = constraints;
        this.offered = offered;
        this.multipliers = multipliers;
        costs = new AscendingCosts[offered.typeStart().length - 1];
        for (int type = 0; type < costs.length; type++) {
            costs[type] = new AscendingCosts(offered, type, multipliers.values(), rows.amounts());
        }
        Ranges anySize = constraints.atAnySize(offered.facility());
        simplex = new AmountSimplex(costs, constraints.coefficients(), anySize, start);
        prices = solve(anySize);
        splitPrices = prices;
        splitBasis = simplex.basis();
        splitAmounts = simplex.amounts();
        double split = boundWithin(anySize);
        amounts = isSolved && split < cutoff && !constraints.areCounts() ? splitAmounts : new double[costs.length];
        if (split < cutoff && constraints.areCounts()) {
            value = cutoff;
            tryWholeSizes();
            value = Math.max(value, split);
        } else {
            value = split;
        }
    }

    /** Good prices for a quick bound at similar multipliers. */
    FormPrices prices() {
        return splitPrices;
    }

    Basis basis() {
        return splitBasis;
    }

    FairSet result() {
        int count = 0;
        for (int type = 0; type < costs.length; type++) {
            count += rowsWithin(type, amounts[type]);
        }
        int[] positions = new int[count];
        double[] parts = new double[count];
        double cost = 0;
        for (int type = 0; type < costs.length; type++) {
            for (int rank = rowsWithin(type, amounts[type]) - 1; rank >= 0; rank--) {
                double before = costs[type].amountOfFirst(rank);
                double amount = costs[type].amountOfFirst(rank + 1) - before;
                int index = costs[type].indexAt(rank);
                positions[--count] = offered.positions()[index];
                parts[count] = amounts[type] - before > amount - LEAST_PART ? 1 : (amounts[type] - before) / amount;
                cost += parts[count] * amount * offered.costs()[index];
            }
        }
        return new FairSet(offered.facility(), value, positions, parts, cost, work());
    }

    private double work() {
        double work = WORK_PER_SET + WORK_PER_OFFERED_ROW * offered.count();
        for (AscendingCosts ofType : costs) {
            work += WORK_PER_SORTED_ROW * ofType.sortedCount();
        }
        int forms = prices.ofForm().length;
        return work
                + sizesTried * (WORK_PER_SIZE + 2 * WORK_PER_CELL * forms)
                + simplex.scans() * WORK_PER_SCANNED_TYPE * costs.length
                + simplex.passes() * forms * (WORK_PER_FORM + WORK_PER_CELL * costs.length);
    }

    private int rowsWithin(int type, double amount) {
        int count = 0;
        while (count < costs[type].size() && costs[type].amountOfFirst(count) < amount - LEAST_PART) {
            count++;
        }
        return count;
    }

    private void tryWholeSizes() {
        int least = (int) constraints.leastSize();
        int most = Math.min(offered.count(), (int) constraints.mostSize(offered.facility()));
        int middle = Math.max(least, Math.min(most, (int) Math.round(Vectors.sum(splitAmounts))));
        int size = middle;
        while (size <= most && trySize(size, 1)) {
            size++;
        }
        size = Math.min(most, middle - 1);
        while (size >= least && trySize(size, -1)) {
            size--;
        }
    }

    /** Tries one size, and tells whether any beyond it, upwards or downwards, may still be cheaper. */
    private boolean trySize(int size, int direction) {
        sizesTried++;
        Ranges ranges = constraints.atSize(size);
        if (ranges.arePossible() && boundWithin(ranges) < value) {
            prices = solve(ranges);
            double bound = boundWithin(ranges);
            if (bound < value) {
                value = bound;
                amounts = isSolved ? simplex.amounts() : amounts;
            }
        }
        // With rows split, the same prices give a bound that is linear in the size.
        double slope = -constraints.mostPerSize(prices.ofForm());
        return direction * slope < 0 || pricedTotal + slope * (size + direction) < value;
    }

    private FormPrices solve(Ranges ranges) {
        Run.checkpoint();
        isSolved = simplex.solve(ranges);
        double[] ofForm = new double[ranges.low().length];
        simplex.prices(ofForm);
        FormPrices found = FormPrices.of(ofForm, constraints.coefficients());
        pricedTotal = -found.error(multipliers);
        for (int type = 0; type < costs.length; type++) {
            pricedTotal += costs[type].leastTotal(found.ofType()[type]);
        }
        return found;
    }

    private double boundWithin(Ranges ranges) {
        return pricedTotal - prices.mostWithin(ranges);
    }
}

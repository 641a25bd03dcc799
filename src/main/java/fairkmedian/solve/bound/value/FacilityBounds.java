package fairkmedian.solve.bound.value;

import fairkmedian.metric.Targets;
import fairkmedian.problem.Problem;
import fairkmedian.solve.bound.value.AmountSimplex.Basis;
import fairkmedian.solve.bound.value.ClusterConstraints.Ranges;
import fairkmedian.support.arrays.Order;
import fairkmedian.support.run.Run;
import java.util.Arrays;

/**
 * Bounds each facility's <em>value</em> from below: the least sum of cost minus multiplier over the rows of a cluster
 * that it may have. Facilities count from 0, and different ones may be bounded at the same time.
 *
 * <p>A facility keeps the prices of its last full bound, and the basis, where the next one starts. With the prices, one
 * pass over the rows gives a quick bound. Both bounds allow for floating point, and use no distance but those from the
 * facility to the rows.
 */
public final class FacilityBounds {
    // In estimated nanoseconds.
    private static final double WORK_PER_QUICK_ROW = 1;
    private static final double WORK_PER_TYPE = 16;

    private final Problem problem;
    private final RowAmounts rows;
    private final ClusterConstraints constraints;
    private final Targets targets;
    private final int[] everyPosition;
    private final FormPrices[] prices;
    private final Basis[] bases;

    /** Requires a row that weighs something. */
    public FacilityBounds(Problem problem) {
        this.problem = problem;
        rows = new RowAmounts(problem.groups());
        constraints = new ClusterConstraints(problem.fairness(), rows);
        targets = problem.metric().targets(rows.rows());
        everyPosition = Order.identity(rows.count());
        prices = new FormPrices[problem.facilityCount()];
        double[][] coefficients = constraints.coefficients();
        Arrays.fill(prices, FormPrices.of(new double[coefficients.length], coefficients));
        bases = new Basis[prices.length];
        Arrays.fill(bases, Basis.SLACK);
    }

    public static double workOfDistances(Problem problem) {
        return problem.rowCount() * problem.metric().workPerDistance();
    }

    public static double workOfQuickBound(Problem problem) {
        return problem.rowCount() * WORK_PER_QUICK_ROW
                + WORK_PER_TYPE * problem.groups().typeCount();
    }

    /** No clustering has more clusters. Where limits force some, those may weigh nothing and need no fair mix. */
    public static int mostClusters(Problem problem) {
        return problem.fairness().limits().isNone()
                ? problem.usableCenters()
                : Math.min(problem.k(), problem.facilityCount());
    }

    /** Whether a cluster may have only rows of weight 0. Values leave such clusters out, and they cost nothing. */
    public boolean allowsWeightlessClusters() {
        return rows.count() < problem.rowCount() && problem.fairness().limits().least() == 0;
    }

    public RowAmounts rows() {
        return rows;
    }

    /**
     * All the rows that a facility may serve. Their costs are written to the given array, which has room for all rows.
     */
    public OfferedRows offeredTo(int facility, double[] costs) {
        Run.checkpoint();
        int center = problem.firstFacility() + facility;
        targets.distancesFrom(center, costs);
        for (int position = 0; rows.peoplePerAmount() != 1 && position < rows.count(); position++) {
            costs[position] *= rows.peoplePerAmount();
        }
        if (!problem.metric().forbidsPairs()) {
            return new OfferedRows(facility, everyPosition, costs, rows.typeStart());
        }
        int[] positions = new int[rows.count()];
        int[] typeStart = new int[rows.typeStart().length];
        int count = 0;
        for (int type = 0; type + 1 < typeStart.length; type++) {
            for (int position = rows.typeStart()[type]; position < rows.typeStart()[type + 1]; position++) {
                if (problem.metric().allows(center, rows.rows()[position])) {
                    costs[count] = costs[position];
                    positions[count++] = position;
                }
            }
            typeStart[type + 1] = count;
        }
        return new OfferedRows(facility, positions, costs, typeStart);
    }

    /** Any prices are valid at any facility, and a neighbour's are a good guess. */
    public void copyPrices(int from, int to) {
        prices[to] = prices[from];
        bases[to] = bases[from];
    }

    /** What the facility's last full bound added to each type's distances. */
    public double[] distancePrices(int facility) {
        double[] ofType = prices[facility].ofType().clone();
        for (int type = 0; type < ofType.length; type++) {
            ofType[type] /= rows.peoplePerAmount();
        }
        return ofType;
    }

    public double quickBound(OfferedRows offered, RowMultipliers multipliers) {
        Ranges ranges = constraints.atAnySize(offered.facility());
        if (!ranges.arePossible()) {
            return Double.POSITIVE_INFINITY;
        }
        FormPrices known = prices[offered.facility()];
        double total = -known.mostWithin(ranges) - known.error(multipliers);
        for (int type = 0; type < known.ofType().length; type++) {
            total += negativeSum(offered, type, multipliers.values(), known.ofType()[type]);
        }
        return total;
    }

    /** The search for rows ends once the value is known to be at least the cutoff. */
    public FairSet fullBound(OfferedRows offered, RowMultipliers multipliers, double cutoff) {
        if (!constraints.atAnySize(offered.facility()).arePossible()) {
            return new FairSet(offered.facility(), Double.POSITIVE_INFINITY, new int[0], new double[0], 0, 0);
        }
        CheapestFairSet cheapest =
                new CheapestFairSet(constraints, offered, multipliers, rows, bases[offered.facility()], cutoff);
        prices[offered.facility()] = cheapest.prices();
        bases[offered.facility()] = cheapest.basis();
        return cheapest.result();
    }

    /** x − |x| is twice the negative part, with no branch. */
    private double negativeSum(OfferedRows offered, int type, double[] multipliers, double price) {
        int[] positions = offered.positions();
        double[] costs = offered.costs();
        double[] amounts = rows.amounts();
        int from = offered.typeStart()[type];
        int to = offered.typeStart()[type + 1];
        double sum = 0;
        // The common case needs neither look-up, and is then twice as quick.
        if (offered.count() == rows.count() && constraints.areCounts()) {
            for (int position = from; position < to; position++) {
                double cost = costs[position] - multipliers[position] + price;
                sum += cost - Math.abs(cost);
            }
            return sum / 2;
        }
        for (int index = from; index < to; index++) {
            double cost = costs[index] - multipliers[positions[index]] + price;
            sum += amounts[positions[index]] * (cost - Math.abs(cost));
        }
        return sum / 2;
    }
}

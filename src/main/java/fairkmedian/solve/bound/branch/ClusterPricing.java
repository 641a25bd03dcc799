package fairkmedian.solve.bound.branch;

import fairkmedian.problem.Problem;
import fairkmedian.solve.bound.value.FacilityBounds;
import fairkmedian.solve.bound.value.FairSet;
import fairkmedian.solve.bound.value.FloatingPointError;
import fairkmedian.solve.bound.value.OfferedRows;
import fairkmedian.solve.bound.value.RowAmounts;
import fairkmedian.solve.bound.value.RowMultipliers;
import fairkmedian.support.arrays.Order;
import fairkmedian.support.arrays.Vectors;
import fairkmedian.support.run.Budget;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/**
 * Turns multipliers on the rows and on some limits into each facility's cheapest cluster, and into a Lagrangian bound.
 * Every bound of the branching comes from here, so none depends on the linear program being solved exactly.
 */
final class ClusterPricing {
    private final Problem problem;
    private final FacilityBounds facilities;
    private final OfferedRows[] offered;
    private final Budget budget;

    /**
     * What some multipliers give.
     *
     * @param bound at most the cost of any clustering that keeps the limits and uses only the facilities asked about
     * @param rises per facility, at most what a cluster there adds to the bound
     * @param sets the clusters with negative reduced costs
     */
    record Priced(double[] multipliers, double bound, double[] rises, List<FairSet> sets) {}

    ClusterPricing(Problem problem, FacilityBounds facilities, Budget budget) {
        this.problem = problem;
        this.facilities = facilities;
        this.budget = budget;
        offered = new OfferedRows[problem.facilityCount()];
        Arrays.setAll(offered, facility -> facilities.offeredTo(facility, new double[problem.rowCount()]));
    }

    /** Takes a multiplier per position and then one per limit, and sets any of the wrong sign to 0. */
    Priced price(double[] multipliers, List<Limit> limits, BitSet usable) {
        int rows = facilities.rows().count();
        double bound = 0;
        double magnitude = 0;
        for (int equation = 0; equation < multipliers.length; equation++) {
            Limit limit = equation < rows ? null : limits.get(equation - rows);
            if (limit != null && limit.isUpper() == multipliers[equation] > 0) {
                multipliers[equation] = 0;
            }
            bound += multipliers[equation] * (limit == null ? 1 : limit.bound());
            magnitude += Math.abs(multipliers[equation])
                    * (limit == null
                            ? 1
                            : Math.max(problem.k(), limit.positions().cardinality()));
        }
        double[] reduced = new double[offered.length];
        List<FairSet> sets = new ArrayList<>();
        for (int facility = usable.nextSetBit(0); facility >= 0; facility = usable.nextSetBit(facility + 1)) {
            reduced[facility] = reducedCost(facility, multipliers, limits, sets);
        }
        for (int facility : Order.least(reduced, reduced.length, FacilityBounds.mostClusters(problem))) {
            bound += Math.min(0, reduced[facility]);
            magnitude -= Math.min(0, reduced[facility]);
        }
        bound -= FloatingPointError.error(2 * multipliers.length + problem.k(), magnitude);
        boolean hasOverflowed = Double.isNaN(bound + Vectors.sum(reduced));
        return new Priced(multipliers, hasOverflowed ? Double.NEGATIVE_INFINITY : bound, reduced, sets);
    }

    private double reducedCost(int facility, double[] multipliers, List<Limit> limits, List<FairSet> sets) {
        RowAmounts rows = facilities.rows();
        double[] ofRows = Arrays.copyOf(multipliers, rows.count());
        double ofCluster = 0;
        for (int index = 0; index < limits.size(); index++) {
            Limit limit = limits.get(index);
            double multiplier = multipliers[rows.count() + index];
            if (multiplier != 0 && limit.facilities().get(facility)) {
                ofCluster += limit.countsClusters() ? multiplier : 0;
                BitSet positions = limit.positions();
                for (int position = positions.nextSetBit(0);
                        position >= 0;
                        position = positions.nextSetBit(position + 1)) {
                    ofRows[position] += multiplier;
                }
            }
        }
        for (int position = 0; position < ofRows.length; position++) {
            ofRows[position] /= rows.amounts()[position];
        }
        RowMultipliers perAmount = RowMultipliers.of(ofRows, rows);
        budget.spend(
                FacilityBounds.workOfQuickBound(problem) + 2 * BranchTuning.WORK_PER_COEFFICIENT * multipliers.length);
        double value = facilities.quickBound(offered[facility], perAmount);
        if (value < ofCluster) {
            FairSet set = facilities.fullBound(offered[facility], perAmount, ofCluster);
            budget.spend(set.work());
            value = Math.max(value, set.value());
            if (set.positions().length > 0) {
                sets.add(set);
            }
        }
        return value - ofCluster;
    }
}

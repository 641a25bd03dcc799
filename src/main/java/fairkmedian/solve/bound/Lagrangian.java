package fairkmedian.solve.bound;

import fairkmedian.problem.Problem;
import fairkmedian.solve.bound.FacilityBounds.FairSet;
import fairkmedian.support.arrays.Order;
import fairkmedian.support.run.Run;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;

/**
 * Evaluates the Lagrangian over some facilities: the sum of the multipliers plus the k lowest values.
 *
 * <p>Every facility gets its quick bound. Full bounds follow, lowest first, until k of them lie below all the rest.
 */
final class Lagrangian {
    private static final int MOST_KEPT_DISTANCES = 1 << 22;
    private static final int QUICK_TASKS = 16;
    private static final int SMALLEST_BATCH = 4;
    private static final double WORK_PER_RANK = 100;

    private final Problem problem;
    private final FacilityBounds facilities;
    private final Run run;
    private final int clusters;

    /** The distances of the facilities in use most, as far as they fit. The others' arrays are empty. */
    private final double[][] kept;

    private double work;

    /**
     * The Lagrangian at some multipliers.
     *
     * @param bound at most the optimum over the facilities evaluated, rounding included
     * @param values for each of those facilities, at most its value
     * @param lowest the facilities with the k lowest values
     * @param subgradient for each row, 1 minus the number of their sets that hold it
     */
    record Evaluation(RowMultipliers multipliers, double bound, double[] values, int[] lowest, double[] subgradient) {}

    Lagrangian(Problem problem, FacilityBounds facilities, Run run) {
        this.problem = problem;
        this.facilities = facilities;
        this.run = run;
        clusters = Math.min(problem.k(), problem.fairness().mostClusters());
        kept = new double[problem.facilityCount()][0];
    }

    double work() {
        return work;
    }

    /** Keeps the distances of these facilities, and drops all others. */
    void keep(int[] chosen) {
        BitSet keeping = new BitSet();
        for (int i = 0; i < Math.min(chosen.length, MOST_KEPT_DISTANCES / problem.rowCount()); i++) {
            keeping.set(chosen[i]);
        }
        double[] none = new double[0];
        for (int facility = keeping.nextClearBit(0); facility < kept.length; ) {
            kept[facility] = none;
            facility = keeping.nextClearBit(facility + 1);
        }
        for (int facility = keeping.nextSetBit(0); facility >= 0; facility = keeping.nextSetBit(facility + 1)) {
            if (kept[facility].length == 0) {
                work += FacilityBounds.workOfDistances(problem);
                kept[facility] = distances(facility, new double[problem.rowCount()]);
            }
        }
    }

    /** Once the total work passes the limit, quick bounds stand in for the remaining full ones. */
    Evaluation evaluate(RowMultipliers multipliers, int[] chosen, double workLimit) {
        double[] values = quickBounds(multipliers, chosen);
        int[] order = Order.ascending(values);
        List<FairSet> lowest = new ArrayList<>();
        int done = 0;
        while (done < order.length && (done == 0 || work < workLimit)) {
            if (lowest.size() == clusters && lowest.get(clusters - 1).value() <= values[order[done]]) {
                break;
            }
            int first = done;
            int batch = Math.min(order.length - done, done == 0 ? clusters : Math.max(SMALLEST_BATCH, done / 4));
            for (FairSet set : run.map(batch, i -> fullBound(chosen[order[first + i]], multipliers))) {
                values[order[done]] = Math.max(values[order[done]], set.value());
                work += set.work() + workOfDistances(set.facility());
                lowest.add(set);
                done++;
            }
            lowest.sort(Comparator.comparingDouble(FairSet::value));
            lowest.subList(Math.min(clusters, lowest.size()), lowest.size()).clear();
        }
        int[] used = lowest.stream().mapToInt(FairSet::facility).toArray();
        return new Evaluation(multipliers, bound(multipliers, values), values, used, subgradient(lowest));
    }

    private double[] quickBounds(RowMultipliers multipliers, int[] chosen) {
        double[] values = new double[chosen.length];
        run.map(QUICK_TASKS, task -> {
            double[] scratch = new double[problem.rowCount()];
            for (int i = task; i < chosen.length; i += QUICK_TASKS) {
                values[i] = facilities.quickBound(chosen[i], distances(chosen[i], scratch), multipliers);
            }
            return task;
        });
        for (int facility : chosen) {
            work += workOfDistances(facility) + FacilityBounds.workOfQuickBound(problem) + WORK_PER_RANK;
        }
        return values;
    }

    private FairSet fullBound(int facility, RowMultipliers multipliers) {
        double[] distances = kept[facility].length > 0 ? kept[facility] : new double[problem.rowCount()];
        return facilities.fullBound(facility, distances(facility, distances), multipliers);
    }

    private double[] distances(int facility, double[] scratch) {
        Run.checkpoint();
        if (kept[facility].length > 0) {
            return kept[facility];
        }
        facilities.measure(facility, scratch);
        return scratch;
    }

    private double workOfDistances(int facility) {
        return kept[facility].length > 0 ? 0 : FacilityBounds.workOfDistances(problem);
    }

    private double bound(RowMultipliers multipliers, double[] values) {
        double[] sorted = values.clone();
        Arrays.sort(sorted);
        if (Double.isNaN(sorted[sorted.length - 1])) {
            // An overflow left a facility unaccounted for.
            return Double.NEGATIVE_INFINITY;
        }
        double lowest = 0;
        for (int rank = 0; rank < Math.min(clusters, sorted.length); rank++) {
            lowest += sorted[rank];
        }
        // Twice the rows: the cost that the bound is held against is itself a rounded sum.
        double error = FloatingPointError.error(2 * problem.rowCount() + clusters, multipliers.magnitude() - lowest);
        return multipliers.sum() + lowest - error;
    }

    private double[] subgradient(List<FairSet> sets) {
        double[] subgradient = new double[problem.rowCount()];
        Arrays.fill(subgradient, 1);
        for (FairSet set : sets) {
            for (int row = set.rows().nextSetBit(0); row >= 0; row = set.rows().nextSetBit(row + 1)) {
                subgradient[row]--;
            }
        }
        return subgradient;
    }
}

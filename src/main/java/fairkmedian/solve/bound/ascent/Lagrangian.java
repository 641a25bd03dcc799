package fairkmedian.solve.bound.ascent;

import fairkmedian.problem.Problem;
import fairkmedian.problem.SizeLimits;
import fairkmedian.solve.bound.value.FacilityBounds;
import fairkmedian.solve.bound.value.FairSet;
import fairkmedian.solve.bound.value.FloatingPointError;
import fairkmedian.solve.bound.value.OfferedRows;
import fairkmedian.solve.bound.value.RowMultipliers;
import fairkmedian.support.arrays.Order;
import fairkmedian.support.run.Run;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Evaluates the Lagrangian: the sum of the multipliers, the values of the required facilities, and the lowest other
 * values up to k in all. Those count only if negative, unless there must be exactly k clusters.
 *
 * <p>Every facility gets its quick bound. Full bounds follow, lowest first, until k of them lie below all the rest.
 */
final class Lagrangian {
    private final Problem problem;
    private final SizeLimits limits;
    private final FacilityBounds facilities;
    private final Run run;
    private final int clusters;
    /** The rows and costs of the facilities in use most, as far as they fit. */
    private final @Nullable OfferedRows[] kept;

    private final Comparator<FairSet> byRank = Comparator.comparingDouble(set -> rank(set.facility(), set.value()));
    private double work;

    /**
     * The Lagrangian at some multipliers.
     *
     * @param bound at most the optimum, rounding included, if every facility was evaluated
     * @param values for each facility evaluated, at most its value
     * @param lowest the sets of the facilities that count
     */
    record Evaluation(RowMultipliers multipliers, double bound, double[] values, List<FairSet> lowest) {
        /** For each position, 1 minus the number of sets that hold it. */
        double[] subgradient() {
            double[] subgradient = new double[multipliers.values().length];
            Arrays.fill(subgradient, 1);
            for (FairSet set : lowest) {
                for (int i = 0; i < set.positions().length; i++) {
                    subgradient[set.positions()[i]] -= set.parts()[i];
                }
            }
            return subgradient;
        }
    }

    Lagrangian(Problem problem, FacilityBounds facilities, Run run) {
        this.problem = problem;
        this.facilities = facilities;
        this.run = run;
        limits = problem.fairness().limits();
        clusters = FacilityBounds.mostClusters(problem);
        kept = new OfferedRows[problem.facilityCount()];
    }

    double work() {
        return work;
    }

    /** Keeps the costs of these facilities, and drops all others. */
    void keep(int[] chosen) {
        BitSet keeping = new BitSet();
        for (int i = 0; i < Math.min(chosen.length, AscentTuning.MOST_KEPT_COSTS / problem.rowCount()); i++) {
            keeping.set(chosen[i]);
        }
        for (int facility = 0; facility < kept.length; facility++) {
            if (!keeping.get(facility)) {
                kept[facility] = null;
            } else if (kept[facility] == null) {
                work += FacilityBounds.workOfDistances(problem);
                kept[facility] = facilities.offeredTo(facility, new double[problem.rowCount()]);
            }
        }
    }

    /** Once the total work passes the limit, quick bounds stand in for the remaining full ones. */
    Evaluation evaluate(RowMultipliers multipliers, int[] chosen, double workLimit) {
        List<Double> quick = forEach(chosen, 1, offered -> facilities.quickBound(offered, multipliers));
        double[] values = new double[chosen.length];
        double[] ranks = new double[chosen.length];
        for (int i = 0; i < chosen.length; i++) {
            values[i] = quick.get(i);
            ranks[i] = rank(chosen[i], values[i]);
            work += FacilityBounds.workOfQuickBound(problem) + AscentTuning.WORK_PER_RANK;
        }
        int[] order = Order.ascending(ranks);
        List<FairSet> lowest = new ArrayList<>();
        int done = 0;
        while (done < order.length
                && (done == 0 || work < workLimit)
                && ranks[order[done]] < cutoff(chosen[order[done]], lowest)) {
            int size = done == 0
                    ? clusters
                    : Math.max(AscentTuning.SMALLEST_BATCH, (int) (AscentTuning.BATCH_GROWTH * done));
            int[] batch = new int[Math.min(order.length - done, size)];
            for (int i = 0; i < batch.length; i++) {
                batch[i] = chosen[order[done + i]];
            }
            for (FairSet set : forEach(
                    batch,
                    AscentTuning.WORK_PER_FULL_ROW,
                    offered -> facilities.fullBound(offered, multipliers, cutoff(offered.facility(), lowest)))) {
                values[order[done]] = Math.max(values[order[done]], set.value());
                work += set.work();
                done++;
                if (set.positions().length > 0 || limits.requires(set.facility())) {
                    lowest.add(set);
                }
            }
            lowest.sort(byRank);
            lowest.subList(Math.min(clusters, lowest.size()), lowest.size()).clear();
        }
        return new Evaluation(multipliers, bound(multipliers, chosen, values), values, lowest);
    }

    /** Required facilities come before all others. */
    private double rank(int facility, double value) {
        return limits.requires(facility) ? Double.NEGATIVE_INFINITY : value;
    }

    /** The value below which a facility counts, given the lowest sets so far. */
    private double cutoff(int facility, List<FairSet> lowest) {
        if (lowest.size() == clusters && !limits.requires(facility)) {
            return rank(
                    lowest.get(clusters - 1).facility(),
                    lowest.get(clusters - 1).value());
        }
        return countsAtAnyValue(facility) ? Double.POSITIVE_INFINITY : 0;
    }

    private boolean countsAtAnyValue(int facility) {
        return (limits.requires(facility) || limits.usesAllCenters()) && !facilities.allowsWeightlessClusters();
    }

    /** Applies a function to the rows offered to each facility, on several threads if that is worth it. */
    private <T> List<T> forEach(int[] chosen, double workPerRow, Function<OfferedRows, T> function) {
        double rows = (double) chosen.length * problem.rowCount();
        double measuring = 0;
        for (int facility : chosen) {

            measuring += kept[facility] == null ? FacilityBounds.workOfDistances(problem) : 0;
        }
        work += measuring;
        int tasks = measuring + workPerRow * rows < AscentTuning.LEAST_SHARED_WORK
                ? 1
                : Math.min(AscentTuning.TASKS_PER_BATCH, chosen.length);
        int room = measuring > 0 ? problem.rowCount() : 0;
        List<T> results = new ArrayList<>(chosen.length);
        for (List<T> some : run.map(tasks, task -> {
            double[] costs = new double[room];
            List<T> ofTask = new ArrayList<>();
            for (int i = task * chosen.length / tasks; i < (task + 1) * chosen.length / tasks; i++) {
                OfferedRows offered = kept[chosen[i]];
                ofTask.add(function.apply(offered == null ? facilities.offeredTo(chosen[i], costs) : offered));
            }
            return ofTask;
        })) {
            results.addAll(some);
        }
        return results;
    }

    private double bound(RowMultipliers multipliers, int[] chosen, double[] values) {
        double[] ranks = new double[values.length];
        for (int i = 0; i < ranks.length; i++) {
            if (Double.isNaN(values[i])) {
                // An overflow left a facility unaccounted for.
                return Double.NEGATIVE_INFINITY;
            }
            ranks[i] = rank(chosen[i], values[i]);
        }
        double total = multipliers.sum();
        double magnitude = multipliers.magnitude();
        for (int i : Order.least(ranks, ranks.length, clusters)) {
            if (values[i] < 0 || countsAtAnyValue(chosen[i])) {
                total += values[i];
                magnitude += Math.abs(values[i]);
            }
        }
        // Twice the rows: the cost that the bound is held against is itself a rounded sum.
        return total - FloatingPointError.error(2 * problem.rowCount() + clusters, magnitude);
    }
}

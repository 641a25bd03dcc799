package fairkmedian.solve.assign;

import fairkmedian.solve.flow.CountFlow;
import fairkmedian.solve.flow.Placement;
import fairkmedian.solve.flow.Quota;
import fairkmedian.support.arrays.Order;
import fairkmedian.support.run.Budget;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Lowers the cost of a fair assignment by shifting size from one cluster to another, within one {@link TypeSlice}.
 *
 * <p>Whole counts waste a fraction of a row at every tight bound, and how much depends on the size. The flow's prices
 * bound what a shift can gain, so only promising shifts are tried, those with the most gain per row first.
 */
final class SizeSearch {
    private static final int LEAST_REACH = 16;
    private static final int GREATEST_REACH = 160;

    private final TypeSlice.InCluster[] clusters;
    private final CountFlow flow;
    private final Budget budget;
    private final double leastGain;
    private final int k;
    private final int typeCount;

    /** Shifts worth considering, ascending. */
    private final int[] shifts;

    // [cluster][shift]: the quota after growing or shrinking, and the most that the change can gain.
    private final @Nullable Quota[][] grown;
    private final @Nullable Quota[][] shrunk;
    private final double[][] growthGains;
    private final double[][] shrinkageGains;

    /** For {@code from * k + to}, the first shift that has not failed since either cluster changed. */
    private final int[] firstUntried;

    /** Also makes the assignment the cheapest for the present sizes. */
    SizeSearch(TypeSlice layer, Placement[] placements, int[][] counts, double leastGain, Budget budget) {
        this.budget = budget;
        this.leastGain = leastGain;
        k = counts.length;
        typeCount = layer.types().length;
        Placement[] own = new Placement[typeCount];
        for (int i = 0; i < own.length; i++) {
            own[i] = placements[layer.types()[i]];
        }
        clusters = new TypeSlice.InCluster[k];
        Quota[] quotas = new Quota[k];
        int largest = 0;
        for (int cluster = 0; cluster < k; cluster++) {
            clusters[cluster] = layer.in(counts[cluster]);
            int total = 0;
            for (Placement placement : own) {
                total += placement.count(cluster);
            }
            quotas[cluster] = Objects.requireNonNull(clusters[cluster].quota(total));
            largest = Math.max(largest, total);
        }
        flow = new CountFlow(own, quotas, budget);
        flow.settle();
        shifts = shifts(layer.fairness().smallestCluster(), largest);
        grown = new Quota[k][shifts.length];
        shrunk = new Quota[k][shifts.length];
        growthGains = new double[k][shifts.length];
        shrinkageGains = new double[k][shifts.length];
        firstUntried = new int[k * k];
    }

    /** Searches until no shift promises a gain, or the work is done. Tells whether anything was gained. */
    boolean improve(double work) {
        double end = budget.spent() + work;
        for (int cluster = 0; cluster < k; cluster++) {
            forget(cluster);
        }
        boolean improved = false;
        int[] choices = new int[k * k];
        double[] ranks = new double[k * k];
        while (budget.spent() < end) {
            for (int cluster = 0; cluster < k; cluster++) {
                estimate(cluster);
            }
            for (int pair = 0; pair < choices.length; pair++) {
                choices[pair] = bestShift(pair / k, pair % k);
                ranks[pair] = choices[pair] < 0 ? 0 : -gainPerRow(pair / k, pair % k, choices[pair]);
            }
            budget.spend(k * k * (20.0 + shifts.length));
            int[] pairs = Order.least(ranks, ranks.length, 3 * k);
            if (ranks[pairs[0]] == 0) {
                break;
            }
            boolean[] changed = new boolean[k];
            for (int pair : pairs) {
                int from = pair / k;
                int to = pair % k;
                if (choices[pair] >= 0 && !changed[from] && !changed[to] && shiftWhileItPays(from, to, choices[pair])) {
                    changed[from] = true;
                    changed[to] = true;
                    improved = true;
                }
            }
        }
        return improved;
    }

    /** Every small shift, and one and two smallest clusters: with exact proportions, sizes move by nothing less. */
    private static int[] shifts(int smallestCluster, int largest) {
        int reach = Math.min(largest, Math.max(LEAST_REACH, Math.min(GREATEST_REACH, 2 * smallestCluster)));
        int[] shifts = new int[reach + 2];
        int count = 0;
        for (int shift = 1; shift <= reach; shift++) {
            shifts[count++] = shift;
        }
        for (int shift = smallestCluster; shift <= 2 * smallestCluster; shift += smallestCluster) {
            if (shift > reach && shift <= largest) {
                shifts[count++] = shift;
            }
        }
        return Arrays.copyOf(shifts, count);
    }

    private boolean shiftWhileItPays(int from, int to, int firstShift) {
        boolean paid = false;
        for (int shift = firstShift; shift >= 0; shift = bestShift(from, to)) {
            Quota smaller = Objects.requireNonNull(shrunk[from][shift]);
            Quota larger = Objects.requireNonNull(grown[to][shift]);
            if (!flow.tryQuotas(from, smaller, to, larger, leastGain)) {
                firstUntried[from * k + to] = shift + 1;
                break;
            }
            paid = true;
            forget(from);
            forget(to);
            estimate(from);
            estimate(to);
        }
        return paid;
    }

    private void forget(int cluster) {
        int total = flow.quota(cluster).total();
        for (int shift = 0; shift < shifts.length; shift++) {
            grown[cluster][shift] = clusters[cluster].quota(total + shifts[shift]);
            shrunk[cluster][shift] = clusters[cluster].quota(total - shifts[shift]);
        }
        for (int other = 0; other < k; other++) {
            firstUntried[cluster * k + other] = 0;
            firstUntried[other * k + cluster] = 0;
        }
        budget.spend(shifts.length * (60.0 + 16 * clusters[cluster].othersByGroup().length));
    }

    private void estimate(int cluster) {
        double[] prices = flow.prices(cluster);
        int[] dearestFirst = CountFlow.dearestFirst(prices);
        double now = flow.quota(cluster).greatestValue(prices, dearestFirst);
        for (int shift = 0; shift < shifts.length; shift++) {
            growthGains[cluster][shift] = value(grown[cluster][shift], prices, dearestFirst) - now;
            shrinkageGains[cluster][shift] = value(shrunk[cluster][shift], prices, dearestFirst) - now;
        }
        budget.spend(100 + shifts.length * (10.0 + 4 * typeCount));
    }

    private static double value(@Nullable Quota quota, double[] prices, int[] dearestFirst) {
        return quota == null ? Double.NEGATIVE_INFINITY : quota.greatestValue(prices, dearestFirst);
    }

    private int bestShift(int from, int to) {
        int best = -1;
        double bestRate = 0;
        for (int shift = firstUntried[from * k + to]; from != to && shift < shifts.length; shift++) {
            double gain = shrinkageGains[from][shift] + growthGains[to][shift];
            // The margin keeps rounding from preferring a long shift to a short one at the same rate.
            if (gain > leastGain && gain > 1.001 * bestRate * shifts[shift]) {
                bestRate = gain / shifts[shift];
                best = shift;
            }
        }
        return best;
    }

    private double gainPerRow(int from, int to, int shift) {
        return (shrinkageGains[from][shift] + growthGains[to][shift]) / shifts[shift];
    }
}

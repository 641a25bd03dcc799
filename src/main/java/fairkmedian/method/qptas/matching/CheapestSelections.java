package fairkmedian.method.qptas.matching;

import fairkmedian.method.qptas.tuning.Step;
import fairkmedian.support.arrays.Order;
import fairkmedian.support.run.Budget;
import java.util.Arrays;
import java.util.PriorityQueue;
import org.jspecify.annotations.Nullable;

/**
 * Lists the ways to take a fixed number of items from several piles, cheapest way first, by Lawler's partitioning. A
 * way is a count per pile, and takes each pile's cheapest items.
 */
public final class CheapestSelections {
    private final double[] costs;
    private final int[] piles;
    private final int pileCount;
    private final int wanted;
    private final double ceiling;
    private final Budget budget;
    private final PriorityQueue<Branch> branches = new PriorityQueue<>();

    /**
     * The ways that agree with the parent's cheapest before one item, and take nothing of its pile from there on.
     *
     * @param cost at most that of the cheapest of them
     */
    private record Branch(@Nullable Branch parent, int refused, double cost) implements Comparable<Branch> {
        @Override
        public int compareTo(Branch other) {
            return Double.compare(cost, other.cost);
        }
    }

    /** Takes each item's cost and pile. Ways that cost more than the ceiling are not listed. */
    public CheapestSelections(
            double[] itemCosts, int[] itemPiles, int pileCount, int wanted, double ceiling, Budget budget) {
        int[] order = Order.ascending(itemCosts);
        costs = new double[order.length];
        piles = new int[order.length];
        Arrays.setAll(costs, rank -> itemCosts[order[rank]]);
        Arrays.setAll(piles, rank -> itemPiles[order[rank]]);
        this.pileCount = pileCount;
        this.wanted = wanted;
        this.ceiling = ceiling;
        this.budget = budget;
        budget.spend(Step.SORT_ITEMS.work(order.length));
        branches.add(new Branch(null, -1, Double.NEGATIVE_INFINITY));
    }

    /** At most the cost of each way that has not been listed yet; infinite if there is none. */
    public double leastUnlisted() {
        Branch first = branches.peek();
        return first == null ? Double.POSITIVE_INFINITY : first.cost();
    }

    /** The counts of the next way, or null after the last. */
    public int @Nullable [] next() {
        int[] taken = new int[wanted + 1];
        for (Branch branch = branches.poll(); branch != null; branch = branches.poll()) {
            budget.spend(Step.NEXT_SELECTION.work(costs.length));
            int available = takeCheapest(branch, taken);
            double cost = 0;
            int[] counts = new int[pileCount];
            for (int i = 0; i < Math.min(available, wanted); i++) {
                cost += costs[taken[i]];
                counts[piles[taken[i]]]++;
            }
            if (available < wanted || cost > ceiling) {
                continue;
            }
            if (cost > leastUnlisted()) {
                branches.add(new Branch(branch.parent(), branch.refused(), cost));
                continue;
            }
            if (available > wanted) {
                split(branch, taken, cost);
            }
            return counts;
        }
        return null;
    }

    /** Fills the array with the cheapest items that the branch allows, and tells how many it found. */
    private int takeCheapest(Branch branch, int[] taken) {
        int[] refusedFrom = new int[pileCount];
        Arrays.fill(refusedFrom, costs.length);
        for (Branch step = branch; step != null && step.refused() >= 0; step = step.parent()) {
            refusedFrom[piles[step.refused()]] = step.refused();
        }
        int found = 0;
        for (int item = 0; item < costs.length && found < taken.length; item++) {
            if (item < refusedFrom[piles[item]]) {
                taken[found++] = item;
            }
        }
        return found;
    }

    private void split(Branch branch, int[] taken, double cost) {
        double replacement = costs[taken[wanted]];
        for (int i = wanted - 1; i >= 0 && taken[i] > branch.refused(); i--) {
            double least = cost + (replacement - costs[taken[i]]);
            if (least > ceiling) {
                break;
            }
            branches.add(new Branch(branch, taken[i], least));
        }
    }
}

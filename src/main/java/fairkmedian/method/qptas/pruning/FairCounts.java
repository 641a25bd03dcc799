package fairkmedian.method.qptas.pruning;

import fairkmedian.method.qptas.tree.RoutedProblem;
import fairkmedian.method.qptas.tuning.Bytes;
import fairkmedian.method.qptas.tuning.QptasTuning;
import fairkmedian.method.qptas.tuning.Step;
import fairkmedian.problem.Groups;
import java.util.ArrayList;
import java.util.List;

/**
 * The fair counts with which one facility can open and leave a fair remainder, as far as their reduced cost is within
 * a ceiling. They are listed in rings of growing distance from given counts, so that a cut keeps the nearest.
 */
public final class FairCounts {

    private final RoutedProblem routed;
    private final ReducedCosts costs;
    private final Pruning pruning;
    private final int location;
    private final int[] middle;
    private final double ceiling;
    private final int[] sizes;

    // Summed over a type and all later ones: the least reduced cost, fair or not, and the greatest distance from the
    // middle.
    private final double[] leastCostFrom;
    private final int[] reachFrom;

    private final List<int[]> found = new ArrayList<>();
    private long stepsLeft;
    private boolean isCut;

    public FairCounts(
            RoutedProblem routed, ReducedCosts costs, Pruning pruning, int location, int[] middle, double ceiling) {
        this.routed = routed;
        this.costs = costs;
        this.pruning = pruning;
        this.location = location;
        this.middle = middle;
        this.ceiling = ceiling;
        sizes = routed.groups().typeSizes();
        leastCostFrom = new double[sizes.length + 1];
        reachFrom = new int[sizes.length + 1];
        for (int type = sizes.length - 1; type >= 0; type--) {
            double least = 0;
            for (int count = 1; count <= sizes[type]; count++) {
                least = Math.min(least, costs.ofCheapest(location, type, count));
            }
            leastCostFrom[type] = leastCostFrom[type + 1] + least;
            reachFrom[type] = reachFrom[type + 1] + Math.max(middle[type], sizes[type] - middle[type]);
        }
        pruning.budget().spend(Step.PREPARE_COUNTS.work(routed.problem().rowCount()));
        stepsLeft = (long) QptasTuning.COUNT_STEPS_PER_WIDTH * pruning.width() + sizes.length;
        for (int distance = 0; distance <= reachFrom[0] && !isCut; distance++) {
            visit(new int[sizes.length], 0, distance, 0);
        }
    }

    public List<int[]> found() {
        return found;
    }

    public boolean isCut() {
        return isCut;
    }

    /** Per type, the reduced cost of the dearest row that any counts within the ceiling take, listed or not. */
    public double[] thresholds() {
        double[] thresholds = new double[sizes.length];
        for (int type = 0; type < thresholds.length; type++) {
            int most = isCut ? mostFairOrNot(type) : 0;
            for (int[] counts : found) {
                most = Math.max(most, counts[type]);
            }
            thresholds[type] =
                    most == 0 ? Double.NEGATIVE_INFINITY : costs.of(location, costs.row(location, type, most - 1));
        }
        return thresholds;
    }

    private int mostFairOrNot(int type) {
        double ofOtherTypes = leastCostFrom[0] - (leastCostFrom[type] - leastCostFrom[type + 1]);
        int most = sizes[type];
        while (most > 0 && ofOtherTypes + costs.ofCheapest(location, type, most) > ceiling) {
            most--;
        }
        return most;
    }

    /** Tries the counts of the types from this one on that lie at exactly the given distance from the middle. */
    private void visit(int[] counts, int type, int distance, double cost) {
        if (type == counts.length) {
            keepIfFair(counts);
            return;
        }
        for (int step = Math.max(0, distance - reachFrom[type + 1]); step <= distance && !isCut; step++) {
            tryCount(counts, type, middle[type] + step, distance - step, cost);
            if (step > 0) {
                tryCount(counts, type, middle[type] - step, distance - step, cost);
            }
        }
    }

    private void tryCount(int[] counts, int type, int count, int distanceLeft, double costBefore) {
        pruning.budget().spend(Step.TRY_COUNT.work());
        isCut |= --stepsLeft < 0 || pruning.budget().isSpent();
        if (count >= 0 && count <= sizes[type] && !isCut) {
            double cost = costBefore + costs.ofCheapest(location, type, count);
            if (cost + leastCostFrom[type + 1] <= ceiling) {
                counts[type] = count;
                visit(counts, type + 1, distanceLeft, cost);
            }
        }
    }

    private void keepIfFair(int[] counts) {
        pruning.budget().spend(Step.CHECK_COUNTS.work(counts.length));
        if (Groups.size(counts) == 0 || !routed.problem().fairness().isFair(counts)) {
            return;
        }
        int[] remainder = sizes.clone();
        for (int type = 0; type < counts.length; type++) {
            remainder[type] -= counts[type];
        }
        if (routed.problem().fairness().isFair(remainder)) {
            double bytes = found.size() * (Bytes.COUNTS + Bytes.COUNTS_PER_TYPE * counts.length);
            isCut = found.size() >= pruning.width() || !pruning.allowsGrowth(bytes);
            if (!isCut) {
                found.add(counts.clone());
            }
        }
    }
}

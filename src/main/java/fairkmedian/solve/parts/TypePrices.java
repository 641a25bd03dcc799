package fairkmedian.solve.parts;

import fairkmedian.metric.Targets;
import fairkmedian.problem.Problem;
import fairkmedian.problem.Weights;
import fairkmedian.support.arrays.Order;
import fairkmedian.support.run.Budget;
import fairkmedian.support.run.Run;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;

/**
 * Finds prices for one type under which its rows sit where distance plus price is least. They are the potentials of a
 * min-cost flow, on a graph in which each cluster has arcs to only a few others, so nothing grows as k².
 *
 * <p>A negative cycle stands in the way of such prices. Its rows are moved round it, which keeps the counts and lowers
 * the cost. Where weights or the budget forbid that, one arc is taken for dearer, and a few rows stay misplaced.
 */
final class TypePrices {
    /** The arcs that a cluster gains in one pass over all centers. */
    private static final int NEW_ARCS = 12;

    private static final int MOST_PASSES = 12;

    /** Per row, and the least: the work for moving rows round cycles. As much again may go to the prices alone. */
    private static final double WORK_PER_ROW = 2e4;

    private static final double LEAST_WORK = 1e8;
    private static final double WORK_PER_DISTANCE = 10;
    private static final double WORK_PER_ARC = 5;

    private final Problem problem;
    private final int[] centers;
    private final int[][] members;
    private final double tolerance;
    private final Budget budget;
    private final double[] prices;

    // [cluster][arc]: where it leads, the place among the members of the cheapest row to move, and what that adds.
    private final int[][] heads;
    private final int[][] cheapest;
    private final double[][] costs;

    // By cluster: the arc that last raised its price.
    private final int[] parents;
    private final int[] parentArcs;

    private final Deque<Integer> raised = new ArrayDeque<>();
    private final boolean[] isQueued;

    /** Takes each cluster's rows of the type, and changes them in place. */
    TypePrices(Problem problem, int[] centers, int[][] members, double tolerance) {
        this.problem = problem;
        this.centers = centers;
        this.members = members;
        this.tolerance = tolerance;
        double rows = 0;
        for (int[] ofCluster : members) {
            rows += ofCluster.length;
        }
        budget = new Budget(2 * (LEAST_WORK + WORK_PER_ROW * rows));
        prices = new double[centers.length];
        heads = new int[centers.length][0];
        cheapest = new int[centers.length][0];
        costs = new double[centers.length][0];
        parents = new int[centers.length];
        parentArcs = new int[centers.length];
        isQueued = new boolean[centers.length];
        Arrays.fill(parents, -1);
    }

    /** One price for each cluster. */
    double[] solve() {
        Targets everyCenter = problem.metric().targets(centers);
        for (int pass = 0; pass < MOST_PASSES && !budget.isSpent(); pass++) {
            for (int cluster = 0; cluster < centers.length; cluster++) {
                addArcs(cluster, everyCenter, pass == 0);
            }
            if (raised.isEmpty()) {
                break;
            }
            while (!raised.isEmpty() && !budget.isSpent()) {
                relaxArcsOf(raised.remove());
            }
        }
        return prices;
    }

    /** Adds arcs to the clusters that its rows would rather be in, and at first to the next best too. */
    private void addArcs(int cluster, Targets everyCenter, boolean isFirstPass) {
        if (members[cluster].length == 0 || heads[cluster].length == centers.length - 1) {
            return;
        }
        double[] gaps = new double[centers.length];
        double[] distances = new double[centers.length];
        Arrays.fill(gaps, Double.POSITIVE_INFINITY);
        for (int row : members[cluster]) {
            Run.checkpoint();
            everyCenter.distancesFrom(row, distances);
            keepLeastGaps(distances, distances[cluster] + prices[cluster], gaps);
        }
        gaps[cluster] = Double.POSITIVE_INFINITY;
        for (int head : heads[cluster]) {
            gaps[head] = Double.POSITIVE_INFINITY;
        }
        int count = heads[cluster].length;
        int[] more = Arrays.copyOf(heads[cluster], count + NEW_ARCS);
        for (int head : Order.least(gaps, gaps.length, NEW_ARCS)) {
            if (gaps[head] < (isFirstPass ? Double.POSITIVE_INFINITY : -tolerance)) {
                more[count++] = head;
            }
        }
        if (count > heads[cluster].length) {
            heads[cluster] = Arrays.copyOf(more, count);
            measure(cluster);
        }
    }

    private void keepLeastGaps(double[] distances, double paid, double[] gaps) {
        for (int other = 0; other < gaps.length; other++) {
            gaps[other] = Math.min(gaps[other], distances[other] + prices[other] - paid);
        }
    }

    private void measure(int cluster) {
        int[] rows = members[cluster];
        Targets targets = problem.metric().targets(rows);
        double[] here = new double[rows.length];
        double[] there = new double[rows.length];
        targets.distancesFrom(centers[cluster], here);
        cheapest[cluster] = new int[heads[cluster].length];
        costs[cluster] = new double[heads[cluster].length];
        for (int arc = 0; arc < heads[cluster].length; arc++) {
            targets.distancesFrom(centers[heads[cluster][arc]], there);
            int best = 0;
            for (int i = 1; i < rows.length; i++) {
                best = there[i] - here[i] < there[best] - here[best] ? i : best;
            }
            cheapest[cluster][arc] = best;
            costs[cluster][arc] = there[best] - here[best];
        }
        budget.spend(heads[cluster].length
                * (rows.length + WORK_PER_DISTANCE)
                * (2 + problem.metric().workPerDistance()));
        enqueue(cluster);
    }

    private void enqueue(int cluster) {
        if (!isQueued[cluster]) {
            isQueued[cluster] = true;
            raised.add(cluster);
        }
    }

    private void relaxArcsOf(int cluster) {
        isQueued[cluster] = false;
        for (int arc = 0; arc < heads[cluster].length; arc++) {
            int head = heads[cluster][arc];
            if (prices[head] + costs[cluster][arc] < prices[cluster] - tolerance) {
                if (descendsFrom(cluster, head)) {
                    breakCycle(cluster, arc);
                    enqueue(cluster);
                    return;
                }
                prices[head] = prices[cluster] - costs[cluster][arc];
                parents[head] = cluster;
                parentArcs[head] = arc;
                enqueue(head);
            }
        }
        budget.spend(WORK_PER_ARC * heads[cluster].length);
    }

    private boolean descendsFrom(int cluster, int ancestor) {
        int at = cluster;
        int steps = 0;
        for (; at >= 0 && at != ancestor; steps++) {
            at = parents[at];
        }
        budget.spend(steps);
        return at == ancestor;
    }

    /**
     * Deals with the cycle that an arc closes with the chain of parents. Its arcs may have changed since they were set.
     */
    private void breakCycle(int last, int closingArc) {
        int first = heads[last][closingArc];
        parents[first] = last;
        parentArcs[first] = closingArc;
        List<Integer> cycle = new ArrayList<>();
        double added = 0;
        boolean canTurn = budget.fractionSpent() < 0.5;
        Weights weights = problem.groups().weights();
        for (int to = first; to != first || cycle.isEmpty(); to = parents[to]) {
            cycle.add(to);
            added += costs[parents[to]][parentArcs[to]];
            canTurn &= weights.of(rowMovedTo(to)) == weights.of(rowMovedTo(first))
                    && problem.metric().allows(centers[to], rowMovedTo(to));
        }
        if (added < -tolerance && canTurn) {
            turn(cycle);
        } else if (added < 0) {
            costs[last][closingArc] -= added;
        }
        for (int cluster : cycle) {
            parents[cluster] = -1;
        }
    }

    private int rowMovedTo(int cluster) {
        return members[parents[cluster]][cheapest[parents[cluster]][parentArcs[cluster]]];
    }

    /** Each cluster of the list gets a row from the next, in the place of the one that it gives to the one before. */
    private void turn(List<Integer> cycle) {
        int[] arriving = new int[cycle.size()];
        for (int i = 0; i < arriving.length; i++) {
            arriving[i] = rowMovedTo(cycle.get(i));
        }
        for (int i = 0; i < arriving.length; i++) {
            int giver = parents[cycle.get(i)];
            members[giver][cheapest[giver][parentArcs[cycle.get(i)]]] = arriving[(i + 1) % arriving.length];
        }
        for (int cluster : cycle) {
            measure(cluster);
        }
    }
}

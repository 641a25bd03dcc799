package fairkmedian.method.search;

import fairkmedian.metric.MergedMetric;
import fairkmedian.metric.Metric;
import fairkmedian.problem.Centroids;
import fairkmedian.problem.Fairness;
import fairkmedian.problem.Links;
import fairkmedian.problem.Problem;
import fairkmedian.problem.RowSets;
import fairkmedian.problem.Solution;
import fairkmedian.solve.feasible.NoSolution;
import fairkmedian.solve.feasible.Obstacle;
import fairkmedian.solve.parts.Pricing;
import fairkmedian.support.arrays.Buckets;
import fairkmedian.support.arrays.Order;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * A problem as the search takes it. Rows that must be together are added into one, and rows that weigh nothing and
 * that no rule binds are left out, though they may still be centers.
 *
 * @param sets the whole problem's rows in each merged one; none if the two problems are the same
 */
record MergedRows(Problem whole, int[][] sets, Problem merged) {
    /** Throws {@link NoSolution} if two rows must be both together and apart. */
    static MergedRows of(Problem whole) {
        Links links = whole.links();
        if (links.together().isEmpty() && whole.groups().weights().areAllOne()) {
            return new MergedRows(whole, new int[0][], whole);
        }
        int[] setOfRow = setOfEachRow(whole);
        int[][] sets = Buckets.of(setOfRow, Arrays.stream(setOfRow).max().orElseThrow() + 1);
        if (sets.length == setOfRow.length) {
            return new MergedRows(whole, new int[0][], whole);
        }
        Links kept = new Links(
                links.together().renumbered(setOfRow, sets.length),
                links.apart().renumbered(setOfRow, sets.length),
                links.current().merged(sets),
                links.borders().renumbered(sets, row -> setOfRow[row]));
        Metric metric = new MergedMetric(whole.metric(), sets, whole.groups().weights()::of, whole.firstFacility());
        Fairness fairness = whole.fairness()
                .on(whole.groups().merged(sets), whole.fairness().limits());
        return new MergedRows(
                whole,
                sets,
                new Problem(metric, fairness, whole.k(), kept, whole.objective().merged(sets)));
    }

    /**
     * Under borders only the rows that border on each other are merged, since a merged row joins all that it touches.
     */
    private static int[] setOfEachRow(Problem whole) {
        Links links = whole.links();
        int[] firstMates = Order.identity(whole.rowCount());
        for (int[] set : links.together().sets()) {
            int first = Arrays.stream(set).min().orElseThrow();
            Arrays.stream(set).forEach(row -> firstMates[row] = first);
        }
        requireSeparable(links.apart(), firstMates);
        int[] firstRows = links.borders().exist() ? links.borders().pieces(firstMates) : firstMates;
        int[] setOfRow = new int[firstRows.length];
        int count = 0;
        for (int row = 0; row < setOfRow.length; row++) {
            if (isIdle(whole, row) && !whole.metric().forbidsPairs()) {
                setOfRow[row] = -1;
            } else {
                setOfRow[row] = firstRows[row] == row ? count++ : setOfRow[firstRows[row]];
            }
        }
        return setOfRow;
    }

    private static void requireSeparable(RowSets apart, int[] firstMates) {
        for (int[] set : apart.sets()) {
            Map<Integer, Integer> seen = new HashMap<>();
            for (int row : set) {
                Integer mate = seen.put(firstMates[row], row);
                if (mate != null) {
                    throw new NoSolution(new Obstacle.Inseparable(mate, row));
                }
            }
        }
    }

    /** Whether a row can go to any center that may serve it, and change nothing. */
    private static boolean isIdle(Problem whole, int row) {
        return whole.groups().weights().of(row) == 0 && !whole.links().bind(row);
    }

    /** The whole problem's centers, as points of the merged one. */
    int[] merged(int[] centers) {
        return Arrays.stream(centers)
                .map(center -> center + merged.firstFacility() - whole.firstFacility())
                .toArray();
    }

    /** The whole problem's solution. An idle row stays at its current site if it can, or else goes to the nearest. */
    Solution whole(Solution solution) {
        int[] idle = whole.groups().weights().areAllOne()
                ? new int[0]
                : IntStream.range(0, whole.rowCount())
                        .filter(row -> isIdle(whole, row))
                        .toArray();
        if (sets.length == 0 && idle.length == 0) {
            return solution;
        }
        int[] centers = Arrays.stream(solution.centers())
                .map(center -> center + whole.firstFacility() - merged.firstFacility())
                .toArray();
        int[] assignment = sets.length == 0 ? solution.assignment() : new int[whole.rowCount()];
        for (int set = 0; set < sets.length; set++) {
            for (int row : sets[set]) {
                assignment[row] = solution.assignment()[set];
            }
        }
        place(idle, centers, assignment);
        Solution kept = Pricing.withoutEmpty(whole, centers, assignment);
        return whole.rowsMayTrade() && kept.centers().length == centers.length
                ? new Solution(whole, centers, assignment, inWholeTypes(solution.prices()))
                : Pricing.asItIs(whole, kept.centers(), assignment);
    }

    private void place(int[] idle, int[] centers, int[] assignment) {
        double[][] distances = new double[0][];
        if (idle.length > 0 && whole.objective() instanceof Centroids centroids) {
            int[] counted = assignment.clone();
            Arrays.stream(idle).forEach(row -> counted[row] = -1);
            distances = Arrays.stream(centroids.of(counted, centers.length))
                    .map(centroids.distancesTo(idle))
                    .toArray(double[][]::new);
        }
        for (int i = 0; i < idle.length; i++) {
            double[] costs = new double[centers.length];
            for (int cluster = 0; cluster < costs.length; cluster++) {
                boolean isCurrent = whole.links().current().of(idle[i]) == centers[cluster] - whole.firstFacility()
                        && whole.metric().allows(centers[cluster], idle[i]);
                costs[cluster] = distances.length > 0
                        ? distances[cluster][i]
                        : isCurrent ? -1 : whole.metric().distance(centers[cluster], idle[i]);
            }
            assignment[idle[i]] = Order.least(costs, costs.length, 1)[0];
        }
    }

    private double[][] inWholeTypes(double[][] prices) {
        double[][] own = new double[prices.length][whole.groups().typeCount()];
        for (int type = 0; type < merged.groups().typeCount(); type++) {
            int row = merged.groups().rowsOf(type)[0];
            for (int cluster = 0; cluster < prices.length; cluster++) {
                own[cluster][whole.groups().typeOf(sets.length == 0 ? row : sets[row][0])] = prices[cluster][type];
            }
        }
        return own;
    }

    /** The same obstacle, with its rows numbered as in the whole problem. */
    Obstacle whole(Obstacle obstacle) {
        if (sets.length > 0 && obstacle instanceof Obstacle.HeavyRow heavy) {
            return new Obstacle.HeavyRow(sets[heavy.row()][0], heavy.group());
        }
        if (sets.length > 0 && obstacle instanceof Obstacle.TooManyApart many) {
            return new Obstacle.TooManyApart(
                    Arrays.stream(many.rows()).map(row -> sets[row][0]).toArray());
        }
        return sets.length > 0 && obstacle instanceof Obstacle.UnreachableRow lost
                ? new Obstacle.UnreachableRow(sets[lost.row()][0])
                : obstacle;
    }
}

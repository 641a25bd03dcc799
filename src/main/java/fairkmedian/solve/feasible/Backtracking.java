package fairkmedian.solve.feasible;

import fairkmedian.problem.Groups;
import fairkmedian.problem.Problem;
import fairkmedian.solve.parts.ClusterRules;
import fairkmedian.solve.parts.Plan;
import fairkmedian.solve.parts.SizeRange;
import fairkmedian.support.run.Budget;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Tries every assignment, for any that is allowed or for the cheapest. It settles small problems, and gives up on
 * others.
 */
public final class Backtracking {
    /** It recurses once for each row. */
    private static final int MOST_ROWS = 500;

    private static final int TINY_ROWS = 14;
    private static final double TINY_WORK = 2e7;
    private static final double WORK = 5e8;
    private static final double WORK_PER_CLUSTER_AND_GROUP = 8;

    private final ClusterRules rules;
    private final Problem problem;
    private final Budget budget;

    /** The rows, heaviest first, with like ones together. */
    private final int[] rows;

    /**
     * Whether it matters where a row or a facility is. If not, those of like weight or size can stand for each other.
     */
    private final boolean pointsDiffer;

    /** The least that the rows from each on can cost. */
    private final double[] leastCostFrom;

    private final int[] facilities;

    private final int[] assignment;
    private final long[] sizes;
    private final long[][] amounts;
    private final long[] unassigned;
    private int open;
    private double costToBeat;
    private int @Nullable [] best;

    /** With a finite cost to beat it looks for the cheapest assignment, and otherwise for any. */
    private Backtracking(ClusterRules rules, double costToBeat, Budget budget) {
        this.costToBeat = costToBeat;
        this.budget = budget;
        pointsDiffer = costToBeat < Double.POSITIVE_INFINITY
                || rules.problem().metric().forbidsPairs();
        this.rules = rules;
        problem = rules.problem();

        Groups groups = problem.groups();
        rows = IntStream.range(0, problem.rowCount())
                .boxed()
                .sorted(Comparator.<Integer>comparingLong(
                                row -> -groups.weights().of(row))
                        .thenComparingInt(groups::typeOf))
                .mapToInt(row -> row)
                .toArray();
        facilities = pointsDiffer
                ? problem.facilities()
                : Arrays.stream(Obstacles.roomiest(problem))
                        .map(facility -> problem.firstFacility() + facility)
                        .toArray();
        leastCostFrom = new double[rows.length + 1];
        for (int next = rows.length - 1; next >= 0; next--) {
            int row = rows[next];
            leastCostFrom[next] = leastCostFrom[next + 1]
                    + Arrays.stream(facilities)
                            .mapToDouble(center -> cost(row, center))
                            .min()
                            .orElse(0);
        }
        assignment = new int[rows.length];
        sizes = new long[facilities.length];
        amounts = new long[facilities.length][rules.groupCount()];
        unassigned = new long[rules.groupCount()];
        for (int row : rows) {
            for (int group : rules.groupsOf(groups.typeOf(row))) {
                unassigned[group] += groups.weights().of(row);
            }
        }
    }

    /** An allowed plan. Throws {@link NoSolution} if there is none, or none was found. */
    public static Plan anyPlan(ClusterRules rules, double effort) {
        if (rules.problem().rowCount() > MOST_ROWS) {
            throw new NoSolution(new Obstacle.NoneFound());
        }
        Backtracking search = new Backtracking(rules, Double.POSITIVE_INFINITY, new Budget(WORK * effort));
        return search.plan()
                .orElseThrow(() ->
                        new NoSolution(search.budget.isSpent() ? new Obstacle.NoneFound() : new Obstacle.Exhausted()));
    }

    /**
     * The cheapest plan that a short search finds in a tiny problem, where limits and weights leave few paths between
     * plans.
     */
    public static Plan improve(ClusterRules rules, Plan allowed, double effort) {
        Problem problem = rules.problem();
        boolean isTiny = problem.rowCount() <= TINY_ROWS && problem.facilityCount() <= MOST_ROWS;
        return isTiny
                ? new Backtracking(rules, allowed.cost(), new Budget(TINY_WORK * Math.max(1, effort)))
                        .plan()
                        .orElse(allowed)
                : allowed;
    }

    private Optional<Plan> plan() {
        assignFrom(0, problem.groups().weights().total(), 0);
        int[] found = best;
        return found == null
                ? Optional.empty()
                : Optional.of(
                        Plan.withSpares(rules, Plan.of(rules, facilities, found).inUse()));
    }

    private double cost(int row, int center) {
        return problem.groups().weights().of(row) * problem.metric().distance(center, row);
    }

    /** Tells whether the search is over. */
    private boolean assignFrom(int next, long weightLeft, double cost) {
        budget.spend(WORK_PER_CLUSTER_AND_GROUP * facilities.length * (2 + unassigned.length));
        if (cost + leastCostFrom[next] >= costToBeat || !canBeCompleted(weightLeft) || budget.isSpent()) {
            return budget.isSpent();
        }
        if (next == rows.length) {
            return isAllowed() && keep(cost);
        }
        int row = rows[next];
        long weight = problem.groups().weights().of(row);
        for (int cluster = next > 0 && areAlike(rows[next - 1], row) ? assignment[rows[next - 1]] : 0;
                cluster < facilities.length;
                cluster++) {
            if (mayJoin(row, cluster)) {
                assignment[row] = cluster;
                add(row, cluster, weight);
                if (assignFrom(next + 1, weightLeft - weight, cost + cost(row, facilities[cluster]))) {
                    return true;
                }
                add(row, cluster, -weight);
            }
        }
        return false;
    }

    private boolean keep(double cost) {
        boolean wantsAny = costToBeat == Double.POSITIVE_INFINITY;
        best = assignment.clone();
        costToBeat = cost;
        return wantsAny;
    }

    private boolean areAlike(int first, int second) {
        Groups groups = problem.groups();
        return !pointsDiffer
                && groups.typeOf(first) == groups.typeOf(second)
                && groups.weights().of(first) == groups.weights().of(second);
    }

    private boolean mayJoin(int row, int cluster) {
        SizeRange range = rules.sizesAt(facilities[cluster]);
        if (!problem.metric().allows(facilities[cluster], row)
                || sizes[cluster] + problem.groups().weights().of(row) > range.most()) {
            return false;
        }
        boolean hasEmptyTwin = cluster > 0
                && sizes[cluster - 1] == 0
                && !pointsDiffer
                && range.equals(rules.sizesAt(facilities[cluster - 1]));
        return sizes[cluster] > 0 || (open < problem.k() && !hasEmptyTwin);
    }

    private void add(int row, int cluster, long weight) {
        open -= Long.signum(sizes[cluster]);
        sizes[cluster] += weight;
        open += Long.signum(sizes[cluster]);
        for (int group : rules.groupsOf(problem.groups().typeOf(row))) {
            amounts[cluster][group] += weight;
            unassigned[group] -= weight;
        }
    }

    /** Whether the rows left can make up what the clusters with rows lack, of each group and in all. */
    private boolean canBeCompleted(long weightLeft) {
        long least = problem.fairness().limits().least();
        long lacking = 0;
        long[] spare = unassigned.clone();
        for (int cluster = 0; cluster < facilities.length; cluster++) {
            if (sizes[cluster] > 0) {
                long size = Math.max(least, sizes[cluster]);
                lacking += size - sizes[cluster];
                long greatest = Math.min(
                        sizes[cluster] + weightLeft,
                        rules.sizesAt(facilities[cluster]).most());
                for (int group = 0; group < spare.length; group++) {
                    spare[group] -= Math.max(0, rules.fewest(group, size) - amounts[cluster][group]);
                    if (spare[group] < 0 || amounts[cluster][group] > rules.most(group, greatest)) {
                        return false;
                    }
                }
            }
        }
        return lacking <= weightLeft;
    }

    private boolean isAllowed() {
        for (int cluster = 0; cluster < facilities.length; cluster++) {
            if ((sizes[cluster] > 0 || rules.isRequired(facilities[cluster]))
                    && rules.violation(rules.sizesAt(facilities[cluster]), amounts[cluster], sizes[cluster]) > 0) {
                return false;
            }
        }
        return open == problem.k() || !problem.fairness().limits().usesAllCenters();
    }
}

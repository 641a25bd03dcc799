package fairkmedian.solve.feasible;

import fairkmedian.problem.Groups;
import fairkmedian.problem.Problem;
import fairkmedian.solve.parts.ClusterRules;
import fairkmedian.solve.parts.Plan;
import fairkmedian.solve.parts.SizeRange;
import fairkmedian.support.run.Budget;
import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;

/**
 * Tries every assignment for one that is allowed, whatever it costs. It settles small problems, and gives up on others.
 */
public final class Backtracking {
    /** It recurses once for each row. */
    private static final int MOST_ROWS = 500;

    private static final double WORK = 5e8;
    private static final double WORK_PER_CLUSTER_AND_GROUP = 8;

    private final ClusterRules rules;
    private final Problem problem;
    private final Budget budget;

    /** The rows, heaviest first, with like ones together. */
    private final int[] rows;

    /** The facilities worth opening. Without forbidden pairs, only their sizes matter. */
    private final int[] facilities;

    private final int[] assignment;
    private final long[] sizes;
    private final long[][] amounts;
    private final long[] unassigned;
    private int open;

    private Backtracking(ClusterRules rules, double effort) {
        this.rules = rules;
        problem = rules.problem();
        budget = new Budget(WORK * effort);
        Groups groups = problem.groups();
        rows = IntStream.range(0, problem.rowCount())
                .boxed()
                .sorted(Comparator.<Integer>comparingLong(
                                row -> -groups.weights().of(row))
                        .thenComparingInt(groups::typeOf))
                .mapToInt(row -> row)
                .toArray();
        facilities = problem.metric().forbidsPairs()
                ? problem.facilities()
                : Arrays.stream(Obstacles.roomiest(problem))
                        .map(facility -> problem.firstFacility() + facility)
                        .toArray();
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
        Backtracking search = new Backtracking(rules, effort);
        if (!search.assignFrom(0, rules.problem().groups().weights().total())) {
            throw new NoSolution(search.budget.isSpent() ? new Obstacle.NoneFound() : new Obstacle.Exhausted());
        }
        return Plan.withSpares(
                rules, Plan.of(rules, search.facilities, search.assignment).inUse());
    }

    private boolean assignFrom(int next, long weightLeft) {
        budget.spend(WORK_PER_CLUSTER_AND_GROUP * facilities.length * (2 + unassigned.length));
        if (!canBeCompleted(weightLeft) || budget.isSpent()) {
            return false;
        }
        if (next == rows.length) {
            return isAllowed();
        }
        int row = rows[next];
        long weight = problem.groups().weights().of(row);
        for (int cluster = next > 0 && areAlike(rows[next - 1], row) ? assignment[rows[next - 1]] : 0;
                cluster < facilities.length;
                cluster++) {
            if (mayJoin(row, cluster)) {
                assignment[row] = cluster;
                add(row, cluster, weight);
                if (assignFrom(next + 1, weightLeft - weight)) {
                    return true;
                }
                add(row, cluster, -weight);
            }
        }
        return false;
    }

    private boolean areAlike(int first, int second) {
        Groups groups = problem.groups();
        return !problem.metric().forbidsPairs()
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
                && !problem.metric().forbidsPairs()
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

package fairkmedian.solve.feasible;

import fairkmedian.problem.Centroids;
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

    /** Without centers, all divisions of so many rows are tried. */
    private static final int ROWS_TRIED_IN_FULL = 12;

    private static final double WORK_PER_CLUSTER_AND_GROUP = 8;
    private static final double WORK_PER_PLANNED_ROW = 100;

    private final ClusterRules rules;
    private final Problem problem;
    private final Budget budget;

    /** The rows, heaviest first, with like ones together. */
    private final int[] rows;

    // If not, rows of like type and weight, or sites of like size, can stand for each other.
    private final boolean rowsDiffer;
    private final boolean sitesDiffer;

    /** The least that the rows from each on can cost. */
    private final double[] leastCostFrom;

    private final int[] facilities;

    private final int[] assignment;
    private final int[] rowCounts;
    private final long[] sizes;
    private final long[][] amounts;
    private final long[] unassigned;
    private int open;
    private long moved;
    private double costToBeat;
    private @Nullable Plan best;

    /** With a finite cost to beat it looks for the cheapest assignment, and otherwise for any. */
    private Backtracking(ClusterRules rules, double costToBeat, Budget budget) {
        this.costToBeat = costToBeat;
        this.budget = budget;
        this.rules = rules;
        problem = rules.problem();
        boolean seeksCheapest = costToBeat < Double.POSITIVE_INFINITY;
        sitesDiffer = (seeksCheapest && problem.objective().hasCenters())
                || problem.metric().forbidsPairs()
                || problem.links().current().areLimited()
                || problem.links().borders().exist()
                || problem.fairness().limits().minLoads().length > 0;
        rowsDiffer = seeksCheapest || sitesDiffer || !problem.rowsMayTrade();

        Groups groups = problem.groups();
        rows = IntStream.range(0, problem.rowCount())
                .boxed()
                .sorted(Comparator.<Integer>comparingLong(
                                row -> -groups.weights().of(row))
                        .thenComparingInt(groups::typeOf))
                .mapToInt(row -> row)
                .toArray();
        facilities = sitesDiffer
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
        Arrays.fill(assignment, -1);
        rowCounts = new int[facilities.length];
        sizes = new long[facilities.length];
        amounts = new long[facilities.length][groups.groupCount()];
        unassigned = groups.totals();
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
        double work = problem.objective().hasCenters() || problem.rowCount() > ROWS_TRIED_IN_FULL
                ? TINY_WORK
                : Double.POSITIVE_INFINITY;
        return isTiny
                ? new Backtracking(rules, allowed.cost(), new Budget(work * Math.max(1, effort)))
                        .plan()
                        .orElse(allowed)
                : allowed;
    }

    private Optional<Plan> plan() {
        assignFrom(0, problem.groups().weights().total(), 0);
        return Optional.ofNullable(best);
    }

    private double cost(int row, int center) {
        return problem.objective().hasCenters()
                ? problem.groups().weights().of(row) * problem.metric().distance(center, row)
                : 0;
    }

    /** Tells whether the search is over. */
    private boolean assignFrom(int next, long weightLeft, double cost) {
        budget.spend(WORK_PER_CLUSTER_AND_GROUP * facilities.length * (2 + unassigned.length));
        if (cost + leastCostFrom[next] >= costToBeat || !canBeCompleted(weightLeft) || budget.isSpent()) {
            return budget.isSpent();
        }
        if (next == rows.length) {
            return isAllowed() && keepIfCheaper();
        }
        int row = rows[next];
        long weight = problem.groups().weights().of(row);
        for (int cluster = next > 0 && areAlike(rows[next - 1], row) ? assignment[rows[next - 1]] : 0;
                cluster < facilities.length;
                cluster++) {
            if (mayJoin(row, cluster)) {
                double before = costSoFar(cluster);
                add(row, cluster, 1);
                if (assignFrom(
                        next + 1,
                        weightLeft - weight,
                        cost + cost(row, facilities[cluster]) + costSoFar(cluster) - before)) {
                    return true;
                }
                add(row, cluster, -1);
            }
        }
        return false;
    }

    /** A plan has the last word on the rules that are not followed row by row. */
    private boolean keepIfCheaper() {
        boolean wantsAny = costToBeat == Double.POSITIVE_INFINITY;
        Plan plan =
                Plan.withSpares(rules, Plan.of(rules, facilities, assignment).inUse());
        budget.spend(WORK_PER_PLANNED_ROW * rows.length);
        if (!plan.isAllowed() || plan.cost() >= costToBeat) {
            return false;
        }
        best = plan;
        costToBeat = plan.cost();
        return wantsAny;
    }

    /** What the rows of a cluster cost around their centroid, which more rows can only raise. Otherwise it is 0. */
    private double costSoFar(int cluster) {
        return problem.objective() instanceof Centroids
                ? problem.cost(
                        0,
                        IntStream.range(0, rows.length)
                                .filter(row -> assignment[row] == cluster)
                                .toArray())
                : 0;
    }

    private long moved(int row, int cluster) {
        return problem.links().current().moved(row, facilities[cluster] - problem.firstFacility());
    }

    private boolean areAlike(int first, int second) {
        Groups groups = problem.groups();
        return !rowsDiffer
                && groups.typeOf(first) == groups.typeOf(second)
                && groups.weights().of(first) == groups.weights().of(second);
    }

    private boolean mayJoin(int row, int cluster) {
        SizeRange range = rules.sizesAt(facilities[cluster]);
        if (!problem.metric().allows(facilities[cluster], row)
                || sizes[cluster] + problem.groups().weights().of(row) > range.most()) {
            return false;
        }
        for (int set : problem.links().apart().of(row)) {
            if (Arrays.stream(problem.links().apart().sets().get(set))
                    .anyMatch(other -> assignment[other] == cluster)) {
                return false;
            }
        }
        if (moved + moved(row, cluster) > problem.links().current().mostMoved()) {
            return false;
        }
        boolean hasEmptyTwin = cluster > 0
                && rowCounts[cluster - 1] == 0
                && !sitesDiffer
                && range.equals(rules.sizesAt(facilities[cluster - 1]));
        return rowCounts[cluster] > 0 || (open < problem.k() && !hasEmptyTwin);
    }

    private void add(int row, int cluster, int sign) {
        assignment[row] = sign > 0 ? cluster : -1;
        open -= Integer.signum(rowCounts[cluster]);
        rowCounts[cluster] += sign;
        open += Integer.signum(rowCounts[cluster]);
        sizes[cluster] += sign * problem.groups().weights().of(row);
        moved += sign * moved(row, cluster);
        problem.groups().add(row, sign, amounts[cluster]);
        problem.groups().add(row, -sign, unassigned);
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

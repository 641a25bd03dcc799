package fairkmedian.method.hst;

import fairkmedian.support.run.Budget;
import java.util.Arrays;
import java.util.Optional;

/**
 * The paper's dynamic program: the cheapest fair counts of a tree problem within a window.
 *
 * <p>A node's table maps the rows that its subtree serves, and so the net flow of each type over the edge above it, to
 * the least slack up to and including that edge. A center's entries are its fair counts, and a parent's are the sums of
 * its children's. An entry is dropped only if it cannot be part of counts as cheap as the window's base: its slack is
 * too large, or the rows left for the other centers are not fair together.
 */
final class DynamicProgram {

    private final TreeProblem problem;
    private final Tree tree;
    private final Window window;
    private final Budget budget;
    private final int mostEntries;
    private final double mostSlack;
    private final int[][] baseServed;
    private final int[] totals;
    private final int[] variedTypes;
    private final double workPerCandidate;
    private final Table[] tables;
    private final int[] served;
    private final int[] servedElsewhere;
    private int entries;

    DynamicProgram(TreeProblem problem, Window window, Budget budget, int mostEntries) {
        this.mostEntries = mostEntries;
        this.problem = problem;
        this.window = window;
        this.budget = budget;
        tree = problem.tree();
        mostSlack = problem.slackWithin(problem.cost(window.base())) * (1 + Table.RANKING_ERROR);
        baseServed = tree.subtreeSums(window.base());
        totals = problem.rowsBelow(tree.root());
        variedTypes = variedTypes(window, totals.length);
        workPerCandidate =
                HstTuning.WORK_PER_ENTRY + variedTypes.length * (HstTuning.WORK_PER_TYPE + window.directionCount());
        tables = new Table[tree.root() + 1];
        served = new int[totals.length];
        servedElsewhere = new int[totals.length];
    }

    private static int[] variedTypes(Window window, int types) {
        int[] varied = new int[types];
        int count = 0;
        for (int type = 0; type < types; type++) {
            int direction = 0;
            while (direction < window.directionCount() && window.direction(direction)[type] == 0) {
                direction++;
            }
            if (direction < window.directionCount()) {
                varied[count++] = type;
            }
        }
        return Arrays.copyOf(varied, count);
    }

    /**
     * The counts {@code [center][type]}, read back from the tables, unless these outgrow the budget or their memory.
     */
    Optional<int[][]> solve() {
        if (window.centerVolume() * workPerCandidate > budget.left()) {
            return Optional.empty();
        }
        for (int node = 0; node <= tree.root(); node++) {
            Table table = node < tree.centerCount() ? centerTable(node) : parentTable(node);
            if (!fits(table)) {
                return Optional.empty();
            }
            entries += table.size();
            budget.spend(HstTuning.WORK_PER_SORTED_ENTRY * table.size() + HstTuning.WORK_PER_ENTRY * totals.length);
            tables[node] = table.ascending();
        }
        return tables[tree.root()].find(0) < 0 ? Optional.empty() : Optional.of(readBack());
    }

    private boolean fits(Table growing) {
        return !budget.isSpent() && entries + growing.size() <= mostEntries;
    }

    private Table centerTable(int center) {
        Table table = new Table();
        double fixedSlack = begin(center);
        int[] steps = window.firstSteps(center);
        do {
            double slack = fixedSlack + variedSlack(center, steps);
            if (slack <= mostSlack && isFair(served) && isFair(servedElsewhere)) {
                table.offer(window.keyOf(steps), 0, slack);
            }
        } while (fits(table) && window.advance(center, steps));
        return table;
    }

    private Table parentTable(int node) {
        Table left = tables[tree.left(node)];
        Table right = tables[tree.right(node)];
        if (node == tree.root()) {
            return cancellingPairs(left, right);
        }
        Table sums = allPairs(left, right);
        if (!fits(sums)) {
            return sums;
        }
        Table table = new Table();
        double fixedSlack = begin(node);
        int[] steps = new int[window.directionCount()];
        for (int entry = 0; entry < sums.size(); entry++) {
            if (window.unpack(sums.key(entry), steps)) {
                double slack = sums.slack(entry) + fixedSlack + variedSlack(node, steps);
                if (slack <= mostSlack && isFair(servedElsewhere)) {
                    table.offer(sums.key(entry), sums.leftKey(entry), slack);
                }
            }
        }
        return table;
    }

    private Table allPairs(Table left, Table right) {
        Table sums = new Table();
        for (int first = 0; first < left.size() && fits(sums); first++) {
            budget.spend(HstTuning.WORK_PER_PAIR * addPairs(left.key(first), left.slack(first), right, sums));
        }
        return sums;
    }

    private int addPairs(long leftKey, double leftSlack, Table right, Table sums) {
        int second = 0;
        for (; second < right.size() && leftSlack + right.slack(second) <= mostSlack; second++) {
            sums.offer(leftKey + right.key(second), leftKey, leftSlack + right.slack(second));
        }
        return second;
    }

    /** Nothing enters or leaves at the root, so each left entry has one partner. */
    private static Table cancellingPairs(Table left, Table right) {
        Table table = new Table();
        for (int first = 0; first < left.size(); first++) {
            int second = right.find(-left.key(first));
            if (second >= 0) {
                table.offer(0, left.key(first), left.slack(first) + right.slack(second));
            }
        }
        return table;
    }

    /** Sets the served rows to the base's, and returns the slack of the types that the window leaves alone. */
    private double begin(int node) {
        double slack = 0;
        int varied = 0;
        for (int type = 0; type < totals.length; type++) {
            served[type] = baseServed[node][type];
            servedElsewhere[type] = totals[type] - served[type];
            if (varied < variedTypes.length && variedTypes[varied] == type) {
                varied++;
            } else {
                slack += problem.slack(node, type, served[type]);
            }
        }
        return slack;
    }

    /** Sets the served rows of the varied types, and returns their slack: infinite if there are no such rows. */
    private double variedSlack(int node, int[] steps) {
        budget.spend(workPerCandidate);
        double slack = 0;
        for (int type : variedTypes) {
            served[type] = countAfter(steps, node, type);
            servedElsewhere[type] = totals[type] - served[type];
            if (served[type] < 0 || servedElsewhere[type] < 0) {
                return Double.POSITIVE_INFINITY;
            }
            slack += problem.slack(node, type, served[type]);
        }
        return slack;
    }

    private int countAfter(int[] steps, int node, int type) {
        int count = baseServed[node][type];
        for (int direction = 0; direction < steps.length; direction++) {
            count += steps[direction] * window.direction(direction)[type];
        }
        return count;
    }

    private boolean isFair(int[] counts) {
        budget.spend(counts.length
                + HstTuning.WORK_PER_GROUP * problem.fairness().groups().groupCount());
        return problem.fairness().isFair(counts);
    }

    private int[][] readBack() {
        long[] keys = new long[tree.root() + 1];
        for (int node = tree.root(); node >= tree.centerCount(); node--) {
            long leftKey = tables[node].leftKey(tables[node].find(keys[node]));
            keys[tree.left(node)] = leftKey;
            keys[tree.right(node)] = keys[node] - leftKey;
        }
        int[][] counts = new int[tree.centerCount()][totals.length];
        int[] steps = new int[window.directionCount()];
        for (int center = 0; center < counts.length; center++) {
            window.unpack(keys[center], steps);
            for (int type = 0; type < totals.length; type++) {
                counts[center][type] = countAfter(steps, center, type);
            }
        }
        return counts;
    }
}

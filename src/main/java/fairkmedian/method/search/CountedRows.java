package fairkmedian.method.search;

import fairkmedian.metric.SelectedMetric;
import fairkmedian.problem.Fairness;
import fairkmedian.problem.Problem;
import fairkmedian.problem.Solution;
import fairkmedian.problem.Weights;
import fairkmedian.solve.feasible.NoSolution;
import fairkmedian.solve.feasible.Obstacle;
import java.util.Arrays;

/** A problem without its rows of weight 0, which count for nothing but may still be centers. */
record CountedRows(Problem whole, int[] rows, Problem counted) {
    static CountedRows of(Problem whole) {
        Weights weights = whole.groups().weights();
        int[] rows = new int[weights.areAllOne() ? 0 : whole.rowCount()];
        int count = 0;
        for (int row = 0; row < rows.length; row++) {
            if (weights.of(row) > 0) {
                rows[count++] = row;
            }
        }
        if (count == rows.length) {
            return new CountedRows(whole, new int[0], whole);
        }
        rows = Arrays.copyOf(rows, count);
        int[] points = Arrays.copyOf(rows, count + whole.facilityCount());
        System.arraycopy(whole.facilities(), 0, points, count, whole.facilityCount());
        Fairness fairness = whole.fairness()
                .on(whole.groups().select(rows), whole.fairness().limits());
        return new CountedRows(
                whole, rows, new Problem(new SelectedMetric(whole.metric(), points), fairness, whole.k()));
    }

    private boolean leavesRowsOut() {
        return rows.length > 0;
    }

    /** The whole problem's centers, as points of the counted one. */
    int[] counted(int[] centers) {
        return shifted(centers, counted.firstFacility() - whole.firstFacility());
    }

    /** Sends each row that was left out to its nearest center. */
    Solution whole(Solution solution) {
        if (!leavesRowsOut()) {
            return solution;
        }
        int[] centers = shifted(solution.centers(), whole.firstFacility() - counted.firstFacility());
        int[] assignment = new int[whole.rowCount()];
        double[][] prices = new double[centers.length][whole.groups().typeCount()];
        whole.assignByPrices(centers, prices, assignment);
        for (int i = 0; i < rows.length; i++) {
            assignment[rows[i]] = solution.assignment()[i];
        }
        for (int type = 0; type < counted.groups().typeCount(); type++) {
            int wholeType = whole.groups().typeOf(rows[counted.groups().rowsOf(type)[0]]);
            for (int cluster = 0; cluster < centers.length; cluster++) {
                prices[cluster][wholeType] = solution.prices()[cluster][type];
            }
        }
        for (int row = 0; row < assignment.length; row++) {
            if (!whole.metric().allows(centers[assignment[row]], row)) {
                throw new NoSolution(new Obstacle.NoneFound());
            }
        }
        return new Solution(whole, centers, assignment, prices);
    }

    /** The same obstacle, with its row numbered as in the whole problem. */
    Obstacle whole(Obstacle obstacle) {
        if (leavesRowsOut() && obstacle instanceof Obstacle.HeavyRow heavy) {
            return new Obstacle.HeavyRow(rows[heavy.row()], heavy.group());
        }
        return leavesRowsOut() && obstacle instanceof Obstacle.UnreachableRow lost
                ? new Obstacle.UnreachableRow(rows[lost.row()])
                : obstacle;
    }

    private static int[] shifted(int[] points, int shift) {
        int[] shifted = new int[points.length];
        for (int i = 0; i < points.length; i++) {
            shifted[i] = points[i] + shift;
        }
        return shifted;
    }
}

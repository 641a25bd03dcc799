package fairkmedian.method.search;

import fairkmedian.problem.Problem;

/**
 * The work for each stage of the relaxed search, in the units of {@link fairkmedian.support.run.Budget}. It grows with
 * the cost of one pass over the data, as k-means' time does, and stops growing once the data is sampled.
 *
 * @param summarySize the points on which most of the exploring is done
 * @param coarse for exploring on the summary
 * @param fine for exploring on the rows
 * @param finalists the layouts that go from the summary to the rows
 * @param patience the trials in a row that may find nothing better
 */
record StageBudgets(int summarySize, double coarse, double fine, int finalists, int patience) {
    // Fitted so that a whole run takes about as long as Weka's SimpleKMeans; see docs/benchmark.md.
    private static final int LEAST_POINTS = 700;
    private static final int POINTS_PER_CENTER = 36;
    private static final int ROWS_PER_POINT = 20;
    private static final double LEAST_COARSE = 3e7;
    private static final double MOST_COARSE = 3e9;
    private static final double COARSE_PASSES = 120;

    private static final double WORK_PER_CELL = 0.5;
    private static final double DISTANCES_PER_CELL = 2;
    private static final int LEAST_PATIENCE = 10;
    private static final int PATIENCE_PER_CENTER = 8;
    private static final int FEWEST_FINALISTS = 3;
    private static final int MOST_FINALISTS = 5;
    private static final double FINALISTS_PASS_WORK = 6e5;

    // Small data is explored on its rows too. It gets this much for that, and half of it at the given size.
    private static final double SMALL_FINE = 2e7;
    private static final double HALF_FINE_ROWS = 500;

    static StageBudgets of(Problem problem, int rows, int k, double effort) {
        double pass = (double) rows
                * k
                * (WORK_PER_CELL + DISTANCES_PER_CELL * problem.metric().workPerDistance());
        int points = Math.max(Math.max(LEAST_POINTS, POINTS_PER_CENTER * k), rows / ROWS_PER_POINT);
        double finalists = Math.max(FEWEST_FINALISTS, Math.min(MOST_FINALISTS, FINALISTS_PASS_WORK / pass));
        return new StageBudgets(
                (int) (points * Math.sqrt(Math.max(1, effort))),
                effort * Math.min(LEAST_COARSE + COARSE_PASSES * pass, MOST_COARSE),
                effort * SMALL_FINE / (1 + rows / HALF_FINE_ROWS),
                (int) Math.ceil(finalists * Math.sqrt(effort)),
                (int) Math.ceil(effort * (LEAST_PATIENCE + PATIENCE_PER_CENTER * k)));
    }
}

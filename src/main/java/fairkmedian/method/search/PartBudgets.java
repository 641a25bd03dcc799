package fairkmedian.method.search;

import fairkmedian.problem.Problem;

/**
 * How long the search by parts goes on. It gets more where clusters are many or small, and where whole counts have cost
 * much more than the relaxed problem.
 *
 * @param work in the units of a budget
 * @param visits the parts that a cluster may be in; they end a small problem before its work does
 * @param repairWork for making the draft allowed
 */
record PartBudgets(double work, double visits, double repairWork) {
    // Fitted so that a run takes a few times as long as Weka's SimpleKMeans at most; see docs/benchmark.md.
    private static final double LEAST_WORK = 1.6e9;
    private static final double WORK_PER_CLUSTER = 2.5e7;
    private static final double VISITS = 300;

    /** A plain problem is much easier, and is solved beside every fair one. */
    private static final double PLAIN_SHARE = 0.15;

    private static final double PLAIN_VISITS = 8;

    /** With so many rows in a cluster, whole counts matter half as much as in a tiny one. */
    private static final double HALF_ROWS = 600;

    /** A draft that is this share above the relaxed problem gets the full work. */
    private static final double FULL_WASTE = 0.03;

    /** With so few rows the relaxed problem says little, and half of the work is spent whatever the waste. */
    private static final double FEW_ROWS = 300;

    private static final double LEAST_REPAIR_WORK = 2e9;
    private static final double REPAIR_WORK_PER_ROW = 2e5;

    static PartBudgets of(Problem problem, double waste, double effort) {
        int k = problem.usableCenters();
        double rows = (double) problem.rowCount() / k;
        double work = effort * Math.max(LEAST_WORK, WORK_PER_CLUSTER * k) / (1 + square(rows / HALF_ROWS));
        double repairWork = Math.max(1, effort) * (LEAST_REPAIR_WORK + REPAIR_WORK_PER_ROW * problem.rowCount());
        return problem.isPlain()
                ? new PartBudgets(work * PLAIN_SHARE, effort * PLAIN_VISITS, repairWork)
                : new PartBudgets(
                        work
                                * Math.min(
                                        1,
                                        Math.max(
                                                square(waste / FULL_WASTE),
                                                1 / (1 + square(problem.rowCount() / FEW_ROWS)))),
                        effort * VISITS,
                        repairWork);
    }

    private static double square(double value) {
        return value > 0 ? value * value : 0;
    }
}

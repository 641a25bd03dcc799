package fairkmedian.search;

import fairkmedian.problem.Problem;

/**
 * How much work each stage of the search gets, in the units of {@link fairkmedian.problem.Budget}. It grows with the
 * cost of one pass over the data, as k-means' time does, and stops growing once the data is sampled.
 *
 * @param summarySize the points on which most of the exploring is done
 * @param coarse for exploring on the summary
 * @param fine for exploring on the rows
 * @param sizes for one search of cluster sizes
 * @param exact for everything on whole solutions
 * @param finalists the layouts that go from the summary to the rows
 * @param patience the trials in a row that may find nothing better
 */
record Allowance(int summarySize, double coarse, double fine, double sizes, double exact, int finalists, int patience) {
    static Allowance of(Problem problem, int rows, int k, double effort) {
        double pass = (double) rows * k * (1 + problem.metric().workPerDistance());
        double points = Math.max(Math.max(Tune.get("m", 500), Tune.get("mk", 36) * k), rows / Tune.get("mn", 20));
        // Small data reaches the exact search at once, and needs it most.
        double exact = Tune.get("ew", 1e7) + Tune.get("et", 2e10) / (rows + 50);
        return new Allowance(
                (int) (points * Math.sqrt(Math.max(1, effort))),
                effort * Math.min(Tune.get("w0", 1.5e7) + Tune.get("w1", 150) * pass, 1e10),
                effort * (Tune.get("fw", 1e10) / (rows + 500) + Tune.get("f1", 0) * pass),
                effort * (Tune.get("sw", 4e6) + 5 * pass),
                effort * exact,
                (int) Math.ceil(Tune.get("kept", 3) * Math.sqrt(effort)),
                (int) Math.ceil(effort * (10 + 8 * k)));
    }
}

package fairkmedian.method.search;

import fairkmedian.metric.Coordinates;
import fairkmedian.metric.Targets;
import fairkmedian.problem.Problem;
import fairkmedian.solve.parts.Cluster;
import fairkmedian.solve.parts.Plan;
import fairkmedian.support.arrays.Order;
import fairkmedian.support.run.Run;
import java.util.List;

/**
 * How long the search by parts goes on. It gets more where there are many clusters or rows, as far as whole counts and
 * limits have cost more than the relaxed problem.
 *
 * @param work in the units of a budget
 * @param visits the parts that a cluster may be in; they end a small problem before its work does
 */
record PartBudgets(double work, double visits) {
    // Fitted so that a run takes a few times as long as Weka's SimpleKMeans at most; see docs/benchmark.md.
    private static final double LEAST_WORK = 2.3e8;
    private static final double WORK_PER_ROW_AND_CLUSTER = 1150;
    private static final double MOST_WORK_PER_CLUSTER = 1.4e7;
    private static final double WORK_PER_ROW = 1.15e5;
    private static final double MOST_WORK_FOR_ROWS = 2e10;
    private static final double VISITS = 150;

    /**
     * A plan that is this share above the relaxed problem gets the full work, and one half as far a quarter. A higher
     * effort minds a smaller share.
     */
    private static final double FULL_WASTE = 0.05;

    /**
     * Where nearly all of the cost is detours past the nearest center, single rows decide it, and the work grows by so
     * much.
     */
    private static final double DETOUR_BONUS = 0.6;

    /**
     * The work grows by so much with a second and with a third protected attribute, under which every step is dearer.
     */
    private static final double OVERLAP_BONUS = 0.45;

    /**
     * With so few rows in a cluster the relaxed problem says little, and half of the work is spent whatever the waste.
     */
    private static final double FEW_ROWS = 50;

    /** A plain problem is much easier, and is solved beside every fair one. */
    private static final double PLAIN_SHARE = 0.17;

    /** Limits on size with no bounds on shares need less work than bounds do. */
    private static final double LIMITS_ALONE_SHARE = 0.5;

    private static final double PLAIN_VISITS = 4;

    // With so many rows in a cluster a plain problem gets half of its work, as its draft is hard to improve. That comes
    // sooner in Euclidean space, where the draft's centers have moved freely.
    private static final double LARGE_PLAIN_CLUSTER = 3000;
    private static final double LARGE_EUCLIDEAN_CLUSTER = 100;

    private static final int JUDGED_ROWS = 1000;

    private static final double LEAST_REPAIR_WORK = 6e8;
    private static final double REPAIR_WORK_PER_ROW = 1.15e5;
    private static final double REPAIR_VISITS = 150;

    /** For making an allowed plan cheaper. */
    static PartBudgets toImprove(Problem problem, Plan plan, double relaxedCost, double effort) {
        double cost = plan.cost();
        int k = problem.usableCenters();
        double rows = problem.rowCount();
        double work = effort * (LEAST_WORK + k * Math.min(MOST_WORK_PER_CLUSTER, WORK_PER_ROW_AND_CLUSTER * rows));
        if (problem.isPlain()) {
            Coordinates data = problem.metric().coordinates().orElse(null);
            double large = data != null && data.isEuclidean() ? LARGE_EUCLIDEAN_CLUSTER : LARGE_PLAIN_CLUSTER;
            return new PartBudgets(work * PLAIN_SHARE * fadingBeyond(large, rows / k), effort * PLAIN_VISITS);
        }
        double fullWaste = FULL_WASTE / Math.sqrt(Math.max(1, effort));
        double waste = cost >= relaxedCost * (1 + fullWaste) ? 1 : Math.max(0, cost / relaxedCost - 1) / fullWaste;
        double share = Math.max(waste * waste, fadingBeyond(FEW_ROWS, rows / k))
                * (problem.fairness().boundsShares() ? 1 : LIMITS_ALONE_SHARE);
        double all = share * (work + effort * Math.min(MOST_WORK_FOR_ROWS, WORK_PER_ROW * rows));
        all *= 1 + OVERLAP_BONUS * Math.max(0, Math.min(2, problem.groups().attributeCount() - 1));
        double detours = detourShare(problem, plan);
        return new PartBudgets(all * (1 + DETOUR_BONUS * detours * detours), effort * VISITS);
    }

    private static double detourShare(Problem problem, Plan plan) {
        List<Cluster> clusters = plan.inUse();
        int[] centers = plan.centersInUse();
        Targets everyCenter = problem.metric().targets(centers);
        double[] distances = new double[centers.length];
        int stride = 1 + problem.rowCount() / JUDGED_ROWS;
        int skipped = 0;
        double own = 0;
        double nearest = 0;
        for (int cluster = 0; cluster < centers.length; cluster++) {
            Run.checkpoint();
            for (int row : clusters.get(cluster).rows()) {
                if (skipped++ % stride == 0) {
                    everyCenter.distancesFrom(row, distances);
                    own += distances[cluster];
                    nearest += distances[Order.least(distances, distances.length, 1)[0]];
                }
            }
        }
        return own > 0 ? 1 - nearest / own : 0;
    }

    /** For making a draft allowed. A low effort does not make a plan less likely to be found. */
    static PartBudgets toRepair(Problem problem, double effort) {
        return new PartBudgets(
                Math.max(1, effort) * (LEAST_REPAIR_WORK + REPAIR_WORK_PER_ROW * problem.rowCount()),
                Math.max(1, effort) * Math.min(REPAIR_VISITS, problem.rowCount()));
    }

    /** 1 for small values, a half at the given one, and falling with the square. */
    private static double fadingBeyond(double half, double value) {
        return 1 / (1 + (value / half) * (value / half));
    }
}

package fairkmedian.method.search;

import fairkmedian.problem.Centroids;
import fairkmedian.problem.Problem;
import fairkmedian.problem.Spread;
import fairkmedian.solve.parts.Plan;
import fairkmedian.support.run.Pace;

/** The pace of each stage. The work that is usual for a problem grows with its rows and its clusters. */
final class Paces {
    // The usual work of the search by parts.
    private static final double WORK = 1.5e8;
    private static final double WORK_PER_CLUSTER = 2e6;
    private static final double WORK_PER_ROW = 2.5e4;

    /** Zones under bounds get so many times that, since the draft says little about where their borders belong. */
    private static final double FAIR_ZONES = 15;

    /** Other zones, and mixed rows, get so many times that, since few rows can stand for each other. */
    private static final double UNLIKE_ROWS = 5;

    /** Centroids get so many times the fixed work, since each move shifts two of them. */
    private static final double CENTROIDS = 4;

    // So many clusters that are too small to halve get so many times the work, and a rough draft so many times the
    // fixed work.
    private static final int MANY_CLUSTERS = 10;
    private static final double PATIENCE = 4;

    // A rough problem of at most so many rows is searched so many times.
    private static final int FEW_ROWS = 150;
    private static final int STARTS = 3;

    // Weighted rows must be packed, so they get at least so much each, up to a few seconds in all.
    private static final double WORK_PER_WEIGHTED_ROW = 6e6;
    private static final double MOST_WEIGHTED_WORK = 2.5e9;

    private static final double WORK_PER_TEAM_MEMBER = 6e5;

    /** A stage takes so many steps at most without paying, however cheap they are. */
    private static final double STEPS = 100;

    /** A draft that may be this far from the best plan gets all the usual work to show that it is. */
    private static final double WORTHWHILE_GAP = 0.03;

    /** With less, the parts could not each be looked at once. */
    private static final double LEAST_WORK_PER_ROW = 4000;

    // The usual work of exploring: a fixed amount, and so many passes over all rows and centers.
    private static final double EXPLORING = 3e7;
    private static final double EXPLORING_SITES = 5e8;
    private static final double PASSES = 150;
    private static final double JUMPS_PER_CENTER = 8;

    private Paces() {}

    /**
     * For exploring where the centers go, on so many rows. Sites that differ, and the centers of weighted rows, are
     * hard to change later, and get more.
     */
    static Pace exploring(Problem problem, int rows, int k, double effort) {
        double pass = (double) rows * k * (1 + problem.metric().workPerDistance());
        boolean areLasting = problem.sitesDiffer() || (!problem.groups().areUnits() && !isUnlike(problem));
        double usual = effort * ((areLasting ? EXPLORING_SITES : EXPLORING) + PASSES * pass);
        return Pace.whilePaying(usual, usual, effort * (JUMPS_PER_CENTER * k + (areLasting ? PATIENCE * STEPS : 0)));
    }

    /** For making a plan allowed. A low effort does not make a plan less likely to be found. */
    static Pace repairing(Problem problem, double effort) {
        double usual = usual(problem, Math.max(1, effort));
        return Pace.whilePaying(usual, usual, Math.max(1, effort) * STEPS);
    }

    /**
     * For making a plan cheaper part by part. Beside its waste, each center may be about a row from its best place.
     *
     * @param waste the share by which it costs more than the relaxed problem
     */
    static Pace improving(Problem problem, double waste, double effort) {
        double usual = usual(problem, effort);
        if (problem.objective() instanceof Spread) {
            // The gaps between teams shrink for ever by like shares, so all work would seem to pay.
            return Pace.fixed(
                    effort * (WORK + WORK_PER_TEAM_MEMBER * problem.rowCount()), effort * (STEPS + problem.rowCount()));
        }
        if (isUnlike(problem)) {
            return Pace.whilePaying(usual, usual, effort * hardness(problem) * STEPS);
        }

        double gap = (waste + (double) problem.usableCenters() / problem.rowCount()) / WORTHWHILE_GAP;
        double patience = Math.max(1, effort * leastWork(problem, waste) / usual);
        double first = patience * usual * Math.min(1, effort * gap * gap);
        return Pace.whilePaying(
                first < LEAST_WORK_PER_ROW * problem.rowCount() ? 0 : first,
                patience * usual,
                effort * patience * STEPS);
    }

    private static double leastWork(Problem problem, double waste) {
        double ofWeights = problem.groups().areUnits()
                ? 0
                : Math.min(MOST_WEIGHTED_WORK, WORK_PER_WEIGHTED_ROW * problem.rowCount());
        return Math.max(ofWeights, isRough(problem, waste) ? PATIENCE * WORK : 0);
    }

    /** Whether the weights allow few divisions, so that a cheaper one is found seldom, and then saves much. */
    private static boolean isRough(Problem problem, double waste) {
        return waste > WORTHWHILE_GAP && !problem.groups().areUnits();
    }

    /** How many drafts to search from. Where the plan is still rough, a fresh start gains more than a longer search. */
    static int starts(Problem problem, double waste) {
        return isRough(problem, waste) && !isUnlike(problem) && problem.rowCount() <= FEW_ROWS ? STARTS : 1;
    }

    private static boolean isUnlike(Problem problem) {
        return problem.links().borders().exist() || problem.groups().areMixed();
    }

    /**
     * A factor on the effort. Where many clusters are too small to have two fair halves, work pays seldom, and then
     * much: one more opens.
     */
    static double patienceWith(Problem problem, Plan plan) {
        boolean areSmall = problem.groups().weights().total()
                < 2.0 * problem.fairness().smallestCluster() * plan.clusters().size();
        int inUse = plan.inUse().size();
        return areSmall && inUse >= MANY_CLUSTERS && inUse < plan.clusters().size() ? PATIENCE : 1;
    }

    private static double usual(Problem problem, double effort) {
        double fixed = WORK * (problem.objective() instanceof Centroids ? CENTROIDS : 1);
        return effort
                * hardness(problem)
                * (fixed + WORK_PER_CLUSTER * problem.usableCenters() + WORK_PER_ROW * problem.rowCount());
    }

    private static double hardness(Problem problem) {
        if (problem.links().borders().exist() && problem.fairness().boundsShares()) {
            return FAIR_ZONES;
        }
        return isUnlike(problem) ? UNLIKE_ROWS : 1;
    }
}

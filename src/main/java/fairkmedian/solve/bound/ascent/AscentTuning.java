package fairkmedian.solve.bound.ascent;

/** The numbers that steer the ascent. Work is in estimated nanoseconds. */
final class AscentTuning {
    /** With more, the multipliers drift to exploit the facilities that the shortlist lacks. */
    static final int STEPS_PER_ROUND = 40;

    static final int MOST_ROUNDS = 200;

    // The ascent has stalled when its steps are short and rounds close too little of the remaining gap.
    static final int STALLED_ROUNDS = 2;
    static final double SHORT_STEP = 0.01;
    static final double LEAST_GAIN = 0.03;

    // A step is a factor times the one that would close the gap if the bound were linear.
    static final double FIRST_FACTOR = 0.1;
    static final double LARGEST_FACTOR = 2;
    static final double GROWTH = 1.15;
    static final double SHRINKAGE = 0.66;
    static final int FAILURES_PER_SHRINK = 14;
    /** The weight of the newest subgradient in the direction. */
    static final double NEW_WEIGHT = 0.06;

    /** The weight of the newest subgradient in the curvature. */
    static final double NEW_MOMENT_WEIGHT = 0.02;
    /** The weight of the groups' shifts beside the rows' own steps. */
    static final double SHIFT_WEIGHT = 10;

    // These keep a step finite where the subgradients have long been 0.
    static final double LEAST_ROW_CURVATURE = 0.1;
    static final double LEAST_GROUP_CURVATURE = 0.01;

    /** Of the budget, for the assignment LP that suggests a start. */
    static final double RELAXATION_SHARE = 0.05;
    /** Its steps hold an arc for each type and each pair of centers. */
    static final double MOST_RELAXATION_ARCS = 2e6;

    /** Keeps the step finite when the direction vanishes. */
    static final double LEAST_SQUARED_DIRECTION = 1e-3;

    // The shortlist cuts the facilities into cells. It takes up to one facility per cell for having been used, one for
    // being its cell's lowest, and a share for being the lowest of all. With so few per cell, it is not worth having.
    static final int LEAST_CELLS = 200;
    static final int CELLS_PER_CLUSTER = 10;
    static final double LOWEST_PER_CELL = 0.25;
    static final int FEW_FACILITIES_PER_CELL = 3;
    /** Holds the shortlist's costs to 64 MB. The facilities beyond it measure their distances at each step. */
    static final int MOST_KEPT_COSTS = 1 << 23;

    // Full bounds are found in batches, which grow with those already done. Their sizes do not depend on the threads.
    static final int SMALLEST_BATCH = 4;
    static final double BATCH_GROWTH = 0.5;
    static final int TASKS_PER_BATCH = 16;
    /** Below this much work, starting threads takes longer than they save. */
    static final double LEAST_SHARED_WORK = 500_000;

    static final double WORK_PER_RANK = 100;
    /** A guess at a full bound, per offered row. It only decides whether to start threads. */
    static final double WORK_PER_FULL_ROW = 10;

    private AscentTuning() {}
}

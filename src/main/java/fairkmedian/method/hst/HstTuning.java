package fairkmedian.method.hst;

/** The numbers that steer the tree method. Work is in estimated nanoseconds, and budgets grow with the effort. */
final class HstTuning {
    // How many trees are tried by default: as many as fit, by the flow's arcs and the distances that each needs.
    static final int MOST_DEFAULT_TREES = 8;
    static final double WORK_OF_ALL_TREES = 6e9;
    static final double WORK_PER_ARC = 1e4;
    static final double WORK_PER_DISTANCE = 200;

    // A tree in progress holds its distances, arcs and tables, so only small ones are worked on side by side.
    static final int TREES_AT_ONCE = 4;
    static final double MOST_CELLS_AT_ONCE = 1 << 20;

    // The tree's LP is solved smoothed, at temperatures that fall by a factor each time.
    static final int COOLINGS = 7;
    static final double COOLING = 3;
    static final int FEWEST_NEWTON_STEPS = 8;
    static final int MOST_NEWTON_STEPS = 40;
    static final double RELAXATION_TOLERANCE = 1e-8;
    /** For the LP, and again for each rounding of it. */
    static final double RELAXATION_WORK = 1e10;
    /** An LP that took less than this is rounded in two ways. */
    static final double SMALL_RELAXATION_WORK = 2e8;
    /** A Newton step has a cell for each type and each pair of a center with a center or a group. */
    static final double WORK_PER_NEWTON_CELL = 15;

    // The windows of one tree. A larger tree with more types needs more of them, and each takes longer.
    static final double LEAST_WINDOW_WORK = 1e8;
    static final double MOST_WINDOW_WORK = 3e9;
    static final double WINDOW_WORK_PER_COUNT = 3e5;
    // The windows in a row that may gain nothing.
    static final int PATIENCE = 24;
    static final int PATIENCE_PER_TYPE = 4;

    /** For the complete table. One that needs more than this usually needs far more. */
    static final double COMPLETE_WORK = 1e8;
    /** Holds one tree's tables to about 30 MB. */
    static final int TABLE_ENTRIES = 1 << 18;

    // The steps of the dynamic program.
    static final double WORK_PER_PAIR = 4;
    static final double WORK_PER_ENTRY = 20;
    static final double WORK_PER_SORTED_ENTRY = 60;
    static final double WORK_PER_TYPE = 3;
    static final double WORK_PER_GROUP = 10;

    private HstTuning() {}
}

package fairkmedian.method.hst;

/** The numbers that steer the tree method. Work is in estimated nanoseconds, and budgets grow with the effort. */
final class HstTuning {
    // What one tree needs.
    static final double MOST_ARCS = 2e7;
    static final double BYTES_PER_ARC = 32;
    static final double BYTES_PER_ROW = 64;

    // How many trees are tried by default: as many as fit, by the flow's arcs and the distances that each needs.
    static final int MOST_DEFAULT_TREES = 8;
    static final double WORK_OF_ALL_TREES = 6e9;
    static final double WORK_PER_ARC = 1e4;
    static final double WORK_PER_DISTANCE = 200;

    /** Other sets of centers get what the trees on the plain centers leave of this, which on large data is nothing. */
    static final double SMALL_PROBLEM_WORK = 4e8;
    /** They end sooner after so many changes of the centers with no gain. */
    static final int FRUITLESS_ROUNDS = 150;

    /** Another set of centers gains more than a second tree would. */
    static final int TREES_PER_OTHER_SET = 1;

    /** After each center that is changed, that another is too. */
    static final double FURTHER_CHANGE_CHANCE = 0.4;
    /** Of other centers, over the best fair cost. Above 1 they cannot win themselves, but their medoids may. */
    static final double MOST_PLAIN_COST = 1.3;

    static final double WORK_PER_TREE = 5e4;
    static final double WORK_PER_SUMMED_DISTANCE = 2;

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
    /**
     * Holds one tree's tables to about 30 MB. A complete table gets more with more effort, as far as the heap allows.
     */
    static final int TABLE_ENTRIES = 1 << 18;

    static final double BYTES_PER_ENTRY = 120;
    /** For the tables of all trees in progress. */
    static final double HEAP_SHARE = 0.5;

    // The steps of the dynamic program.
    static final double WORK_PER_PAIR = 4;
    static final double WORK_PER_ENTRY = 20;
    static final double WORK_PER_SORTED_ENTRY = 60;
    static final double WORK_PER_TYPE = 3;
    static final double WORK_PER_GROUP = 10;

    private HstTuning() {}
}

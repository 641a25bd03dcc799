package fairkmedian.method.qptas.tuning;

/** The numbers that steer the method. Work is in estimated nanoseconds, and budgets grow with the effort. */
public final class QptasTuning {
    public static final int DEFAULT_TREES = 3;

    /** The share of ε that routes may use. The rest is for points that the reduction moves, and for rounding. */
    public static final double DETOUR_SHARE = 0.9;
    /** Distances whose relative difference is less differ only by rounding. */
    public static final double SAME_DISTANCE = 1e-12;

    /** The most rows, and the most separate facilities, of one table. Distances among all of them are kept. */
    public static final int MOST_POINTS = 2000;

    /** The rows of a part whose table is usually complete. A part of large clusters has more. */
    public static final int PART_ROWS = 60;
    /** Of a whole table's budget, for a part of {@link #PART_ROWS}. */
    public static final double PART_EFFORT = 0.04;
    /** For all parts together. With the search before them, a run then takes about a minute at most. */
    public static final double PARTS_WORK = 1.5e10;
    /** In each, most clusters are in one part. */
    public static final double ROUNDS = 3;
    // Small parts are solved side by side, each within a share of the heap.
    public static final int SMALL_PART_ROWS = 200;
    public static final double HEAP_PER_SMALL_PART = 0.125;
    /** The reduction, the nets, the tree and its routes, per pair of points. */
    public static final double WORK_PER_PAIR_OF_POINTS = 100;

    // The multipliers of one tree. The states grow quickly with the gap that they leave, so it is closed far.
    public static final double ASCENT_WORK = 1e9;
    public static final double ASCENT_GAP = 1e-5;

    /** For all passes over one tree. */
    public static final double TABLE_WORK = 6e9;
    /** The collector and the rest of the program need the remainder. */
    public static final double HEAP_SHARE = 0.7;
    /** What the tables may hold at once, if the heap has room for it. At the default effort, one of 2 GB has. */
    public static final double TABLE_BYTES = 900e6;

    // A pass's width is the entries that a table keeps per number of centers. Narrow passes find good ceilings cheaply.
    public static final int FIRST_WIDTH = 2;
    public static final int WIDTH_GROWTH = 8;
    public static final int GREATEST_WIDTH = 1 << 22;

    // The searches that fill a table are held in proportion to its width.
    public static final int MERGE_STEPS_PER_WIDTH = 16;
    public static final int COUNT_STEPS_PER_WIDTH = 256;
    public static final int WIDTH_PER_CROSSING = 4;

    private QptasTuning() {}
}

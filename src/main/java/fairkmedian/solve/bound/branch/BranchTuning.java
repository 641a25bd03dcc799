package fairkmedian.solve.bound.branch;

/** The numbers that steer branch and price. Work is in estimated nanoseconds; shares are of the best known cost. */
final class BranchTuning {
    // Beyond these sizes, the budget seldom solves even the first linear program.
    static final int MOST_ROWS = 150;
    static final int MOST_FACILITIES = 400;

    /** A node whose linear program is within this share of the best cost has nothing cheaper. */
    static final double SAME_COST = 1e-9;
    /** The most that rounding may take from a bound that is still said to prove optimality. */
    static final double MOST_ROUNDING = 1e-6;
    /** A column must gain this share to enter. It is far below {@link #SAME_COST}, since k columns add up. */
    static final double LEAST_GAIN = 1e-11;
    /** A count closer than this to a whole number is one. */
    static final double LEAST_FRACTION = 1e-6;

    // A broken constraint costs a multiple of the best cost. That starts low, because it also caps the multipliers.
    static final double FIRST_PENALTY = 1;
    static final double PENALTY_GROWTH = 16;
    static final double MOST_PENALTY = 1e6;

    // Columns are sought at a mix of the best multipliers so far and the program's own, which jump about. The share of
    // the best ones falls whenever that finds no column.
    static final double SMOOTHING = 0.8;
    static final double SMOOTHING_DROP = 0.4;
    /** A node branches before its program is solved once its bound can close only this share of its gap. */
    static final double LEAST_CLOSABLE_SHARE = 0.1;

    /** The columns that a node hands on beside its basis, per constraint. */
    static final int SPARE_COLUMNS = 2;
    /** Branching on one row decides less than branching on a type, and only comes first if far more fractional. */
    static final double SINGLE_ROW_PRIORITY = 0.1;

    static final double WORK_PER_CELL = 0.5;
    static final double WORK_PER_COEFFICIENT = 1.5;

    private BranchTuning() {}
}

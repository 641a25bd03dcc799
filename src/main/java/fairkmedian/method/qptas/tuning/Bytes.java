package fairkmedian.method.qptas.tuning;

/** The memory of the tables' parts, on the high side. It is counted and never measured, so that runs repeat. */
public final class Bytes {
    public static final double ENTRY = 180;
    public static final double ENTRY_PER_TYPE = 8;
    public static final double PAIR_OF_ENTRIES = 56;
    public static final double FLOW = 220;
    public static final double ENTERING_VALUE = 140;
    public static final double PORTAL = 4;
    public static final double LIST_OF_JOINS = 200;
    public static final double JOIN = 40;
    public static final double CROSSING = 200;
    public static final double CROSSING_PER_ENTRANT = 40;
    public static final double COUNTS = 500;
    public static final double COUNTS_PER_TYPE = 12;

    /** Half a true and half a routed distance, since each matrix is a triangle. */
    public static final double POINT_PER_POINT = 8;
    /** The row's rank, the running sum of costs, and the ascent's distance. */
    public static final double POINT_PER_ROW = 20;
    /** The array of credits. */
    public static final double POINT_PER_TYPE = 8;

    private Bytes() {}
}

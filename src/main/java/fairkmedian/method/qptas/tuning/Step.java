package fairkmedian.method.qptas.tuning;

/** The steps of the dynamic program, each with its estimated nanoseconds: a fixed part, and a part per item. */
public enum Step {
    /** Reading a routed distance. */
    ROUTE_LOOKUP(4, 0),
    /** Ranking the rows from one location, per row. */
    RANK_ROWS(0, 100),
    /** Preparing to list a facility's counts, per row. */
    PREPARE_COUNTS(0, 3),
    /** Trying one type's count. */
    TRY_COUNT(12, 0),
    /** Checking that counts and their remainder are fair, per type. */
    CHECK_COUNTS(0, 20),
    /** Finding the best facility outside a region, per facility. */
    FIND_FACILITY(0, 10),
    /** Making a region, per row. */
    MAKE_REGION(500, 4),
    /** Looking up a flow, per portal with leavers. */
    FIND_FLOW(150, 2),
    /** Valuing a new flow, per leaver. */
    MAKE_FLOW(200, 12),
    /** Looking up the entrants' value. */
    FIND_ENTERING_VALUE(60, 0),
    /** Checking the rows that a region leaves to the outside, per type. */
    CHECK_REMAINDER(40, 30),
    /** Finding the cheapest rows outside, per row passed. */
    SCAN_OUTSIDE(30, 5),
    /** Valuing a facility as the last center, per type. */
    TRY_LAST_CENTER(5, 5),
    /** Offering an entry to a table, per type. */
    OFFER_ENTRY(250, 10),
    /** Dropping an entry from a full table. */
    DROP_ENTRY(500, 0),
    /** Moving a flow to the parent's portals, per portal. */
    CLIMB_FLOW(100, 25),
    /** Finding an entry's kind, per type. */
    GROUP_ENTRY(300, 20),
    /** Sorting a kind, per entry. */
    SORT_KIND(0, 100),
    /** Taking the next pair of entries, per type. */
    NEXT_PAIR(200, 10),
    /** Looking up the joins of two flows. */
    FIND_JOINS(80, 0),
    /** Starting on joins that are not known yet. */
    MAKE_JOINS(400, 0),
    /** Pairing a crossing with those in the other direction, per pair. */
    PAIR_CROSSINGS(0, 2),
    /** Making a crossing, per portal. */
    MAKE_CROSSING(200, 25),
    /** Pricing the rows that may enter, per row and portal. */
    PRICE_CROSSINGS(300, 8),
    /** Following the incumbent's rows across a merge, per row. */
    FOLLOW_INCUMBENT(500, 8),
    /** Preparing to list selections, per item. */
    SORT_ITEMS(200, 60),
    /** Trying a selection, per item. */
    NEXT_SELECTION(100, 4),
    /** A matching, for each portal and per row. */
    MATCH_ROWS(150, 12),
    /** A matching, per pair of portals. */
    MATCH_PORTALS(0, 10);

    private final double fixed;
    private final double perItem;

    Step(double fixed, double perItem) {
        this.fixed = fixed;
        this.perItem = perItem;
    }

    public double work() {
        return fixed;
    }

    public double work(double items) {
        return fixed + perItem * items;
    }
}

package fairkmedian.solve.feasible;

/**
 * Why there is no clustering to return. All but {@link NoneFound} are proofs that none exists. Sizes and amounts are in
 * the units of the rows' weights, and facilities count from 0.
 */
public sealed interface Obstacle {
    /** More facilities are required than there may be clusters. */
    record TooManyRequired(int required) implements Obstacle {}

    /** Exactly k clusters are asked for, and there are only so many facilities, or rows that count. */
    record TooFewCenters(int possible) implements Obstacle {}

    /**
     * The largest sites that may open together hold too little. With {@code countsFairSizes}, a site holds only what a
     * fair cluster can.
     */
    record TooFewSeats(int sites, long seats, boolean countsFairSizes) implements Obstacle {}

    /** So many clusters are needed, and the rows cannot give each the least size. */
    record TooFewRows(int clusters) implements Obstacle {}

    /** A required facility can serve no allowed cluster: it is too small, or no row may go there. */
    record UnusableSite(int facility) implements Obstacle {}

    /** No facility may serve this row, or it and those that must be with it. */
    record UnreachableRow(int row) implements Obstacle {}

    /**
     * This row, with any that must be with it, outweighs every site, or with a group, that group's share of any
     * cluster.
     */
    record HeavyRow(int row, int group) implements Obstacle {}

    /** No size in this range has whole counts within the bounds: this group's, or with none, all groups' together. */
    record NoFairSize(long least, long most, int group) implements Obstacle {}

    /** Fair clusters with sizes in this range cannot add up to the rows. */
    record SizesDoNotAddUp(long least, long most) implements Obstacle {}

    /** Fair clusters with sizes in this range need more of a group than there is, or else cannot hold it all. */
    record GroupDoesNotDivide(long least, long most, int group, boolean isShort) implements Obstacle {}

    /** These two rows must be both together and apart. */
    record Inseparable(int first, int second) implements Obstacle {}

    /** These rows must be apart, and are more than there can be clusters. */
    record TooManyApart(int[] rows) implements Obstacle {}

    /** At least this amount cannot stay at its current site, which is more than may move. */
    record TooManyMustMove(long amount) implements Obstacle {}

    /** Every assignment was tried. */
    record Exhausted() implements Obstacle {}

    /** The search gave up. A clustering may exist. */
    record NoneFound() implements Obstacle {}
}

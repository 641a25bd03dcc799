package fairkmedian.solve.parts;

/**
 * One cluster of a {@link Plan}. It may be empty, and it may break the rules.
 *
 * @param center a point of the metric, or {@link #NO_CENTER}
 * @param cost with weights in their units, so that the search is the same whatever the unit is
 * @param violation how far it is from being allowed, roughly in rows; exactly 0 if it is
 * @param moved the amount that leaves its current site, where that is limited
 */
public record Cluster(int center, int[] rows, double cost, double violation, long moved) {
    public static final int NO_CENTER = -1;

    public boolean isEmpty() {
        return rows.length == 0;
    }
}

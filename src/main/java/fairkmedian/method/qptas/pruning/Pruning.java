package fairkmedian.method.qptas.pruning;

import fairkmedian.method.qptas.tuning.QptasTuning;
import fairkmedian.support.run.Budget;

/**
 * What one pass may leave out of its tables, and the record of what it did leave out.
 *
 * <p>Entries whose bound is above the ceiling are <em>pruned</em>, which loses nothing. Whatever is dropped for lack of
 * width, work or memory is <em>cut</em>, and the lowest bound among the cuts tells whether that may have mattered.
 */
public final class Pruning {

    private final double ceiling;
    private final int width;
    private final Budget budget;
    private final double roomBytes;
    private double lowestCut = Double.POSITIVE_INFINITY;
    private double heldBytes;
    private boolean isOutOfRoom;

    /** A table keeps at least the {@code width} most promising entries for each number of centers. */
    public Pruning(double ceiling, int width, Budget budget, double roomBytes) {
        this.ceiling = ceiling;
        this.width = width;
        this.budget = budget;
        this.roomBytes = roomBytes;
    }

    /** Finite, so that an infinite bound, which marks the impossible, is always above it. */
    public double ceiling() {
        return Math.min(ceiling, Double.MAX_VALUE);
    }

    public int width() {
        return width;
    }

    /** The candidates that a merge may look at for one number of centers. */
    public long steps() {
        return (long) QptasTuning.MERGE_STEPS_PER_WIDTH * width;
    }

    /** How many ways a merge may try to match one region's leavers of a type with its sibling's entrants. */
    public int crossings() {
        return Math.max(1, width / QptasTuning.WIDTH_PER_CROSSING);
    }

    public Budget budget() {
        return budget;
    }

    /** Records that something with this bound was dropped. */
    public void cut(double bound) {
        if (bound <= ceiling) {
            lowestCut = Math.min(lowestCut, bound);
        }
    }

    public double lowestCut() {
        return lowestCut;
    }

    /** Counts a finished table's bytes while it waits for its sibling, and uncounts them with a negative number. */
    public void hold(double bytes) {
        heldBytes += bytes;
    }

    /** Whether a table of this size may grow. It gets half of the room, so that its ancestors always have some. */
    public boolean allowsGrowth(double bytes) {

        boolean fits = 2 * bytes < roomBytes - heldBytes;
        isOutOfRoom |= !fits;
        return fits && !budget.isSpent();
    }

    /** Whether memory cut a table, in which case more width would not help. */
    public boolean isOutOfRoom() {
        return isOutOfRoom;
    }
}

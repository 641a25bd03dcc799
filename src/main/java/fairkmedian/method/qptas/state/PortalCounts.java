package fairkmedian.method.qptas.state;

import java.util.Arrays;

/** How many rows of one type pass each portal in one direction. Only the portals in use are stored. Immutable. */
public final class PortalCounts {
    public static final PortalCounts EMPTY = new PortalCounts(new int[0]);

    // An odd multiplier from the golden ratio, and a rotation that brings its well-mixed high bits down.
    private static final int HASH_FACTOR = 0x9e3779b9;
    private static final int HASH_ROTATION = 15;

    private static final int COUNT_BITS = 16;
    private static final int COUNT_MASK = (1 << COUNT_BITS) - 1;

    /** Ascending, each with a portal in its high bits and a positive count in its low ones. */
    private final int[] cells;

    private final int total;
    private final int hash;

    private PortalCounts(int[] cells) {
        this.cells = cells;
        int sum = 0;
        int mixed = 0;
        for (int cell : cells) {
            sum += cell & COUNT_MASK;
            mixed = mix(mixed, cell);
        }
        total = sum;
        hash = mixed;
    }

    /** Folds a value into a hash. Multiplying by 31 would make most small counts collide. */
    public static int mix(int hash, int value) {
        return Integer.rotateLeft((hash + value) * HASH_FACTOR, HASH_ROTATION);
    }

    public static PortalCounts of(int portal, int count) {
        return count == 0 ? EMPTY : new PortalCounts(new int[] {portal << COUNT_BITS | count});
    }

    /** One row at each of the given portals, which may repeat. */
    public static PortalCounts ofRows(int[] portals) {
        int[] cells = new int[portals.length];
        Arrays.setAll(cells, row -> portals[row] << COUNT_BITS | 1);
        return collect(cells);
    }

    /** Adds up the cells of each portal, and drops the empty ones. Takes over the array. */
    private static PortalCounts collect(int[] cells) {
        Arrays.sort(cells);
        int size = 0;
        for (int cell : cells) {
            if (size > 0 && cells[size - 1] >> COUNT_BITS == cell >> COUNT_BITS) {
                cells[size - 1] += cell & COUNT_MASK;
            } else if ((cell & COUNT_MASK) > 0) {
                cells[size++] = cell;
            }
        }
        return size == 0 ? EMPTY : new PortalCounts(size == cells.length ? cells : Arrays.copyOf(cells, size));
    }

    /** The number of portals in use. */
    public int size() {
        return cells.length;
    }

    public int portal(int index) {
        return cells[index] >> COUNT_BITS;
    }

    public int count(int index) {
        return cells[index] & COUNT_MASK;
    }

    public int total() {
        return total;
    }

    /** The same portals with the counts that start at {@code offset}. */
    public PortalCounts withCounts(int[] counts, int offset) {
        int[] changed = new int[cells.length];
        Arrays.setAll(changed, index -> portal(index) << COUNT_BITS | counts[offset + index]);
        return collect(changed);
    }

    /** The same rows, each moved from portal p to {@code target[p]}. */
    public PortalCounts movedTo(int[] target) {
        int[] moved = new int[cells.length];
        Arrays.setAll(moved, index -> target[portal(index)] << COUNT_BITS | count(index));
        return collect(moved);
    }

    public PortalCounts plus(PortalCounts other) {
        if (total == 0 || other.total == 0) {
            return total == 0 ? other : this;
        }
        int[] both = Arrays.copyOf(cells, cells.length + other.cells.length);
        System.arraycopy(other.cells, 0, both, cells.length, other.cells.length);
        return collect(both);
    }

    /** Requires that the part has no more rows than this at any portal. */
    public PortalCounts minus(PortalCounts part) {
        if (part.total == 0) {
            return this;
        }
        int[] rest = cells.clone();
        int index = 0;
        for (int taken = 0; taken < part.size(); taken++) {
            while (portal(index) != part.portal(taken)) {
                index++;
            }
            rest[index] -= part.count(taken);
        }
        return collect(rest);
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof PortalCounts counts && hash == counts.hash && Arrays.equals(cells, counts.cells);
    }

    @Override
    public int hashCode() {
        return hash;
    }
}

package fairkmedian.qptas;

import java.util.Arrays;

/** How many rows of one type pass each portal in one direction. Only the portals in use are stored. Immutable. */
final class Tally {
    static final Tally EMPTY = new Tally(new int[0]);

    private static final int COUNT_BITS = 16;
    private static final int COUNT_MASK = (1 << COUNT_BITS) - 1;

    /** Ascending, each with a portal in its high bits and a positive count in its low ones. */
    private final int[] cells;

    private final int total;
    private final int hash;

    private Tally(int[] cells) {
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

    /** Folds a value into a hash. Multiplying by 31 would make most tallies of small counts collide. */
    static int mix(int hash, int value) {
        return Integer.rotateLeft((hash + value) * 0x9e3779b9, 15);
    }

    static Tally of(int portal, int count) {
        return count == 0 ? EMPTY : new Tally(new int[] {portal << COUNT_BITS | count});
    }

    /** One row at each of the given portals, which may repeat. */
    static Tally ofRows(int[] portals) {
        int[] cells = new int[portals.length];
        Arrays.setAll(cells, row -> portals[row] << COUNT_BITS | 1);
        return collect(cells);
    }

    /** Adds up the cells of each portal, and drops the empty ones. Takes over the array. */
    private static Tally collect(int[] cells) {
        Arrays.sort(cells);
        int size = 0;
        for (int cell : cells) {
            if (size > 0 && cells[size - 1] >> COUNT_BITS == cell >> COUNT_BITS) {
                cells[size - 1] += cell & COUNT_MASK;
            } else if ((cell & COUNT_MASK) > 0) {
                cells[size++] = cell;
            }
        }
        return size == 0 ? EMPTY : new Tally(size == cells.length ? cells : Arrays.copyOf(cells, size));
    }

    /** The number of portals in use. */
    int size() {
        return cells.length;
    }

    int portal(int index) {
        return cells[index] >> COUNT_BITS;
    }

    int count(int index) {
        return cells[index] & COUNT_MASK;
    }

    int total() {
        return total;
    }

    /** The same portals with the counts that start at {@code offset}. */
    Tally withCounts(int[] counts, int offset) {
        int[] changed = new int[cells.length];
        Arrays.setAll(changed, index -> portal(index) << COUNT_BITS | counts[offset + index]);
        return collect(changed);
    }

    /** The same rows, each moved from portal p to {@code target[p]}. */
    Tally movedTo(int[] target) {
        int[] moved = new int[cells.length];
        Arrays.setAll(moved, index -> target[portal(index)] << COUNT_BITS | count(index));
        return collect(moved);
    }

    Tally plus(Tally other) {
        if (total == 0 || other.total == 0) {
            return total == 0 ? other : this;
        }
        int[] both = Arrays.copyOf(cells, cells.length + other.cells.length);
        System.arraycopy(other.cells, 0, both, cells.length, other.cells.length);
        return collect(both);
    }

    /** Requires a part of this tally. */
    Tally minus(Tally part) {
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
        return other instanceof Tally tally && hash == tally.hash && Arrays.equals(cells, tally.cells);
    }

    @Override
    public int hashCode() {
        return hash;
    }
}

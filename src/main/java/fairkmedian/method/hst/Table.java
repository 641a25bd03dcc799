package fairkmedian.method.hst;

import java.util.Arrays;

/** One node's entries: for each key, the least slack found, and the left child's key that gave it. */
final class Table {
    /** Few enough that an entry's number fits in the low bits of its slack, so that one sort of longs ranks them. */
    static final int MOST_ENTRIES = 1 << 24;
    /** The relative difference of slacks that this ranking may miss. */
    static final double RANKING_ERROR = 2 * MOST_ENTRIES * Math.ulp(1.0);

    private static final int FIRST_CAPACITY = 64;
    /** Keeps the probes short. */
    private static final int SLOTS_PER_ENTRY = 4;

    private static final long GOLDEN_RATIO = 0x9E3779B97F4A7C15L;

    private long[] keys = new long[FIRST_CAPACITY];
    private long[] leftKeys = new long[FIRST_CAPACITY];
    private double[] slacks = new double[FIRST_CAPACITY];

    /** Open addressing: an entry's number plus 1, or 0 where free. */
    private int[] slots = new int[SLOTS_PER_ENTRY * FIRST_CAPACITY];

    private int size;

    int size() {
        return size;
    }

    long key(int entry) {
        return keys[entry];
    }

    long leftKey(int entry) {
        return leftKeys[entry];
    }

    double slack(int entry) {
        return slacks[entry];
    }

    /** The entry with this key, or −1. */
    int find(long key) {
        return slots[slotOf(key)] - 1;
    }

    /** Adds an entry, or replaces one with more slack. */
    void offer(long key, long leftKey, double slack) {
        int slot = slotOf(key);
        int entry = slots[slot] - 1;
        if (entry < 0) {
            keys[size] = key;
            leftKeys[size] = leftKey;
            slacks[size] = slack;
            slots[slot] = ++size;
            if (size == keys.length) {
                grow();
            }
        } else if (slack < slacks[entry]) {
            leftKeys[entry] = leftKey;
            slacks[entry] = slack;
        }
    }

    /** The same entries by ascending slack, to within {@link #RANKING_ERROR}. Needs at most {@link #MOST_ENTRIES}. */
    Table ascending() {
        long[] ranked = new long[size];
        for (int entry = 0; entry < size; entry++) {
            ranked[entry] = (Double.doubleToRawLongBits(Math.max(0, slacks[entry])) & -MOST_ENTRIES) | entry;
        }
        Arrays.sort(ranked);
        Table ascending = new Table();
        for (long packed : ranked) {
            int entry = (int) (packed & (MOST_ENTRIES - 1));
            ascending.offer(keys[entry], leftKeys[entry], slacks[entry]);
        }
        return ascending;
    }

    private int slotOf(long key) {
        int mask = slots.length - 1;
        int slot = (int) ((key * GOLDEN_RATIO) >>> Long.numberOfLeadingZeros(mask));
        while (slots[slot] != 0 && keys[slots[slot] - 1] != key) {
            slot = (slot + 1) & mask;
        }
        return slot;
    }

    private void grow() {
        keys = Arrays.copyOf(keys, 2 * size);
        leftKeys = Arrays.copyOf(leftKeys, 2 * size);
        slacks = Arrays.copyOf(slacks, 2 * size);
        slots = new int[2 * slots.length];
        for (int entry = 0; entry < size; entry++) {
            slots[slotOf(keys[entry])] = entry + 1;
        }
    }
}

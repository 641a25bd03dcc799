package fairkmedian.files.records;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/** Numbers the distinct cells of one column of one block as they first appear, with one string for each. */
public final class DistinctCells {
    /** The golden ratio's multiplier, which spreads the close hashes of IDs such as h1, h2, h3. */
    private static final int SPREAD = 0x9E3779B9;

    private static final int FIELDS = 3;

    private final List<String> cells = new ArrayList<>();
    private final BitSet quoted = new BitSet();

    /** For each code: its hash, and where its first cell starts and ends in the block. */
    private int[] keys = new int[4 * FIELDS];

    /** Open addressing: each bucket holds a code plus 1, or 0. */
    private int[] buckets = new int[8];

    /** Cells that differ only in their spaces or quotes may get different codes. */
    public int codeOf(Records record, int cell) {
        char[] text = record.text();
        int start = record.start(cell);
        int end = record.end(cell);
        int hash = record.isQuoted(cell) ? 1 : 0;
        for (int at = start; at < end; at++) {
            hash = 31 * hash + text[at];
        }
        int bucket = firstSlot(hash);
        while (buckets[bucket] != 0) {
            int key = (buckets[bucket] - 1) * FIELDS;
            if (keys[key] == hash && Arrays.equals(text, start, end, text, keys[key + 1], keys[key + 2])) {
                return buckets[bucket] - 1;
            }
            bucket = (bucket + 1) & (buckets.length - 1);
        }
        int code = cells.size();
        cells.add(record.cell(cell));
        quoted.set(code, record.isQuoted(cell));
        keys[code * FIELDS] = hash;
        keys[code * FIELDS + 1] = start;
        keys[code * FIELDS + 2] = end;
        buckets[bucket] = code + 1;
        if (cells.size() * FIELDS == keys.length) {
            grow();
        }
        return code;
    }

    /** The {@linkplain Records#cell clean text} of each code. */
    public List<String> cells() {
        return cells;
    }

    public boolean wasQuoted(int code) {
        return quoted.get(code);
    }

    private int firstSlot(int hash) {
        return (hash * SPREAD) >>> Integer.numberOfLeadingZeros(buckets.length - 1);
    }

    private void grow() {
        keys = Arrays.copyOf(keys, 2 * keys.length);
        buckets = new int[2 * buckets.length];
        for (int code = 0; code < cells.size(); code++) {
            int bucket = firstSlot(keys[code * FIELDS]);
            while (buckets[bucket] != 0) {
                bucket = (bucket + 1) & (buckets.length - 1);
            }
            buckets[bucket] = code + 1;
        }
    }
}

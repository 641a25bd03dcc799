package fairkmedian.rule;

/** The 64-bit keys of rows and of ties. Saved models hold such keys, so the arithmetic here must never change. */
final class RowKeys {
    private RowKeys() {}

    /** A key per row, from its type, its weight and the given values. Copies of a row have the same key. */
    static long[] ofRows(EncodedRows rows, double[][] columns) {
        long[] keys = new long[rows.size()];
        for (int row = 0; row < keys.length; row++) {
            keys[row] = weighed(mix(0, rows.types()[row]), rows.units()[row]);
        }
        Particulars particulars = rows.particulars();
        for (int row = 0; row < particulars.marks().length; row++) {
            keys[row] = mix(keys[row], particulars.marks()[row]);
        }
        for (int row = 0; row < particulars.mixes().length; row++) {
            for (double share : particulars.mixes()[row]) {
                keys[row] = mix(keys[row], Double.doubleToRawLongBits(share));
            }
        }
        for (double[] column : columns) {
            mixIn(column, keys);
        }
        return keys;
    }

    /** The key of a tie: a type, a weight, and the first {@code count} clusters, which are equally cheap.
     *
     * @param isOld as in formats 1 and 2, where a weight could be mistaken for a first cluster
     */
    static long ofTie(int type, long units, int[] clusters, int count, boolean isOld) {
        long key = weighed(mix(1, type), isOld || units == 1 ? units : ~units);
        for (int i = 0; i < count; i++) {
            key = mix(key, clusters[i]);
        }
        return key;
    }

    /** One unit leaves the key as it is without weights. */
    private static long weighed(long key, long units) {
        return units == 1 ? key : mix(key, units);
    }

    private static void mixIn(double[] column, long[] keys) {
        for (int row = 0; row < keys.length; row++) {
            // Adding zero turns -0.0 into 0.0.
            keys[row] = mix(keys[row], Double.doubleToRawLongBits(column[row] + 0.0));
        }
    }

    private static long mix(long key, long value) {
        long bits = (key + 1) * 0x9E3779B97F4A7C15L + value;
        bits = (bits ^ (bits >>> 30)) * 0xBF58476D1CE4E5B9L;
        bits = (bits ^ (bits >>> 27)) * 0x94D049BB133111EBL;
        return bits ^ (bits >>> 31);
    }
}

package fairkmedian.solve.flow;

/** What one center must serve: from {@code fewest} to {@code most} rows of each type, and {@code total} in all. */
public record Quota(int[] fewest, int[] most, int total) {
    /** Exactly this many rows of a single type. */
    public static Quota exactly(int count) {
        int[] counts = {count};
        return new Quota(counts, counts, count);
    }

    /** The greatest sum of prices that rows within this quota can have. The types come dearest first. */
    public double greatestValue(double[] prices, int[] dearestFirst) {
        int free = total;
        double value = 0;
        for (int type = 0; type < fewest.length; type++) {
            free -= fewest[type];
            value += fewest[type] * prices[type];
        }
        for (int rank = 0; free > 0; rank++) {
            int type = dearestFirst[rank];
            int taken = Math.min(free, most[type] - fewest[type]);
            value += taken * prices[type];
            free -= taken;
        }
        return value;
    }

    /** The type at which the total is reached when the dearest types are taken first. */
    int marginalType(int[] dearestFirst) {
        int free = total;
        for (int count : fewest) {
            free -= count;
        }
        for (int type : dearestFirst) {
            free -= most[type] - fewest[type];
            if (free <= 0) {
                return type;
            }
        }
        throw new IllegalArgumentException("The quota cannot be filled");
    }
}

package fairkmedian.solve.bound.value;

/** What a proof must give up for floating point. */
public final class FloatingPointError {
    private static final double FOUR_UNIT_ROUNDOFFS = 0x1p-51;

    /** What each term may have lost before it was added. */
    private static final double OPERATIONS_PER_TERM = 8;

    private FloatingPointError() {}

    /**
     * More than the error of a sum in any order, where each term took a few operations itself.
     *
     * @param magnitude at least the sum of the absolute values that went in
     */
    public static double error(int terms, double magnitude) {
        return (terms + OPERATIONS_PER_TERM) * (FOUR_UNIT_ROUNDOFFS * magnitude + Double.MIN_VALUE);
    }
}

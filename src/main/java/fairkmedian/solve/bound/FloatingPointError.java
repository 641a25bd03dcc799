package fairkmedian.solve.bound;

/** What a proof must give up for floating point. */
final class FloatingPointError {
    private static final double FOUR_UNIT_ROUNDOFFS = 0x1p-51;

    private FloatingPointError() {}

    /**
     * More than the error of a sum in any order, where each term took a few operations itself.
     *
     * @param magnitude at least the sum of the absolute values that went in
     */
    static double error(int terms, double magnitude) {
        return (terms + 8.0) * (FOUR_UNIT_ROUNDOFFS * magnitude + Double.MIN_VALUE);
    }
}

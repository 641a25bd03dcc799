package fairkmedian.problem;

import java.math.BigInteger;
import org.apache.commons.math3.fraction.BigFraction;

/** The exact bounds [α, β] on one group's share of a cluster. */
public final class Bounds {
    /** The bounds [0, 1]. */
    public static final Bounds ANY_SHARE = new Bounds(BigFraction.ZERO, BigFraction.ONE);

    private final Share lower;
    private final Share upper;

    /** Requires 0 ≤ lower ≤ upper ≤ 1. */
    public Bounds(BigFraction lower, BigFraction upper) {
        if (lower.getNumerator().signum() < 0 || lower.compareTo(upper) > 0 || upper.compareTo(BigFraction.ONE) > 0) {
            throw new IllegalArgumentException("Not bounds on a share: [" + lower + ", " + upper + "]");
        }
        this.lower = new Share(lower);
        this.upper = new Share(upper);
    }

    /** The bounds share·(1 − δ) and min(1, share / (1 − δ)), for δ in [0, 1). */
    public static Bounds around(BigFraction share, BigFraction delta) {
        BigFraction kept = BigFraction.ONE.subtract(delta);
        BigFraction upper = share.divide(kept);
        return new Bounds(share.multiply(kept), upper.compareTo(BigFraction.ONE) > 0 ? BigFraction.ONE : upper);
    }

    /** Whether every share is allowed. */
    public boolean isVacuous() {
        return lower.exact.getNumerator().signum() == 0 && upper.exact.equals(BigFraction.ONE);
    }

    public BigFraction lower() {
        return lower.exact;
    }

    public BigFraction upper() {
        return upper.exact;
    }

    /** α rounded, to guide a search. It never decides fairness. */
    public double roughLower() {
        return lower.rough;
    }

    /** β rounded, to guide a search. It never decides fairness. */
    public double roughUpper() {
        return upper.rough;
    }

    /** ⌈α·size⌉: the fewest rows of the group that a cluster of this size may hold. */
    public long fewest(long size) {
        return -lower.floorOfProduct(-size);
    }

    public int fewest(int size) {
        return (int) fewest((long) size);
    }

    /** ⌊β·size⌋: the most rows of the group that a cluster of this size may hold. */
    public long most(long size) {
        return upper.floorOfProduct(size);
    }

    public int most(int size) {
        return (int) most((long) size);
    }

    public boolean allows(long count, long size) {
        return fewest(size) <= count && count <= most(size);
    }

    /** The rows by which a count is below α·size or above β·size; zero exactly when it is allowed. */
    public BigFraction violation(long count, long size) {
        if (count < fewest(size)) {
            return lower.exact.multiply(size).subtract(count);
        }
        return count > most(size) ? upper.exact.multiply(size).negate().add(count) : BigFraction.ZERO;
    }

    /** A fraction in [0, 1] that multiplies in long arithmetic wherever that cannot overflow. */
    private static final class Share {
        /** Several times what the few roundings of a product can add up to. */
        private static final double RELATIVE_ERROR = 0x1p-48;

        private final BigFraction exact;
        private final double rough;
        private final long numerator;
        private final long denominator;
        private final long largestSafeFactor;

        Share(BigFraction exact) {
            this.exact = exact;
            rough = exact.doubleValue();
            numerator = exact.getNumeratorAsLong();
            denominator = exact.getDenominatorAsLong();
            boolean fits = exact.getDenominator().bitLength() < Long.SIZE;
            largestSafeFactor = fits ? Long.MAX_VALUE / Math.max(1, numerator) : -1;
        }

        long floorOfProduct(long factor) {
            if (Math.abs(factor) <= largestSafeFactor) {
                return Math.floorDiv(numerator * factor, denominator);
            }
            // The rounded product decides where it is further from a whole number than its error can reach.
            double product = rough * factor;
            double floor = Math.floor(product);
            double error = RELATIVE_ERROR * Math.abs(product);
            if (product - floor > error && floor + 1 - product > error) {
                return (long) floor;
            }
            BigInteger[] parts = exact.getNumerator()
                    .multiply(BigInteger.valueOf(factor))
                    .divideAndRemainder(exact.getDenominator());
            return parts[0].longValue() - (parts[1].signum() < 0 ? 1 : 0);
        }
    }

    /** The shares that follow if a group's amount and all rows are each dealt evenly over k clusters. */
    public static Bounds ofEvenCounts(long amount, long total, int k) {
        long smallest = Math.max(1, total / k);
        long most = Math.min(smallest, -Math.floorDiv(-amount, k));
        return new Bounds(new BigFraction(amount / k, -Math.floorDiv(-total, k)), new BigFraction(most, smallest));
    }
}

package fairkmedian.support.run;

/**
 * An allowance of work for one thread. A unit is an estimated nanosecond, but it is counted from operations and never
 * read from a clock, so that a seed fixes the result.
 */
public final class Budget {
    private final double allowed;
    private double spent;

    public Budget(double allowed) {
        this.allowed = allowed;
    }

    /** Counts work and never runs out. */
    public static Budget unlimited() {
        return new Budget(Double.POSITIVE_INFINITY);
    }

    /** Records work, and is a {@linkplain Run#checkpoint() checkpoint}. */
    public void spend(double work) {
        spent += work;
        Run.checkpoint();
    }

    public double spent() {
        return spent;
    }

    public double left() {
        return allowed - spent;
    }

    public boolean isSpent() {
        return spent >= allowed;
    }

    public double fractionSpent() {
        return Math.min(1, spent / allowed);
    }
}

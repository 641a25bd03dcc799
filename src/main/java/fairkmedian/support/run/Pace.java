package fairkmedian.support.run;

/**
 * Decides how long a search goes on: until it has done twice the work at which it last paid. Work is counted as in a
 * {@link Budget}.
 */
public final class Pace {
    /** Work has paid if it saved this share of the cost for each usual amount of it. */
    private static final double WORTH = 4e-3;

    private final double leastStep;
    private final double worthOfWork;
    private double end;
    private double spent;
    private double spentWhenPaid;
    private double costWhenPaid;

    private Pace(double work, double leastStep, double worthOfWork) {
        end = work;
        this.leastStep = leastStep;
        this.worthOfWork = worthOfWork;
    }

    /**
     * A search that goes on while it pays.
     *
     * @param first the work that it may take to pay for the first time
     * @param usual the work that a user would wait for, to save a few thousandths
     * @param steps a step counts for no less than the usual work over this, which ends a small problem early
     */
    public static Pace whilePaying(double first, double usual, double steps) {
        return new Pace(first, usual / steps, WORTH / usual);
    }

    /** A search that ends after so much work or so many steps, whatever it saves. */
    public static Pace fixed(double work, double steps) {
        return new Pace(work, work / steps, Double.POSITIVE_INFINITY);
    }

    /** Gives the cost that the search starts from. */
    public void start(double cost) {
        costWhenPaid = cost;
    }

    /** Records a step's work, and the least cost so far. */
    public void step(double work, double cost) {
        spent += Math.max(work, leastStep);
        if (costWhenPaid - cost > worthOfWork * (spent - spentWhenPaid) * Math.abs(cost)) {
            costWhenPaid = cost;
            spentWhenPaid = spent;
            end = Math.max(end, 2 * spent);
        }
    }

    public boolean goesOn() {
        return spent < end;
    }

    /** The work that is left unless some of it pays. */
    public double left() {
        return Math.max(0, end - spent);
    }

    /** From 0 to 1. It falls back, to a half at least, when work has paid. */
    public double fractionDone() {
        return Math.min(1, spent / end);
    }
}

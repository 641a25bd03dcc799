package fairkmedian.solve.anneal;

import fairkmedian.support.run.Budget;
import java.util.BitSet;

/**
 * An assignment while it is annealed. It judges the moves that are proposed, and keeps the cheapest allowed one met.
 */
public final class Walk {
    private static final double WORK_PER_RULE = 3;

    /** The exponential distribution at even steps, as a logarithm for each move would take most of the time. */
    private static final double[] LUCK = new double[1024];

    static {
        for (int i = 0; i < LUCK.length; i++) {
            LUCK[i] = -StrictMath.log((i + 0.5) / LUCK.length);
        }
    }

    private final CostChanges costs;
    private final Fines fines;
    private final LinkFines links;
    private final int[] assignment;
    private final int[] best;

    /** The rows that have moved since the best assignment was kept. */
    private final BitSet changed = new BitSet();

    private double cost;
    private double leastCost = Double.POSITIVE_INFINITY;
    private boolean wasAllowed;

    /** Proposes moves. */
    @FunctionalInterface
    public interface Moves {
        /** Tries each about once. A move that adds the temperature is to be made one time in e. */
        void sweep(Walk walk, double temperature);
    }

    /**
     * Starts from an assignment, which it changes.
     *
     * @param surcharge the first fine for breaking a rule by a mean row, beside its price
     */
    public Walk(Scope scope, Prices prices, CostChanges costs, int[] assignment, double surcharge) {
        this.costs = costs;
        this.assignment = assignment;
        fines = new Fines(scope, prices, assignment, surcharge);
        links = new LinkFines(scope, prices.toll(), assignment, surcharge);
        best = assignment.clone();
    }

    /** The multiple of the temperature that a move may add, by the low bits of a random number. */
    public static double luck(long chance) {
        return LUCK[(int) chance & (LUCK.length - 1)];
    }

    /** Cools at an even pace. It leaves the cheapest allowed assignment met, or else the last. */
    public void anneal(Moves moves, double hottest, double coldest, int sweeps, Budget budget) {
        keepIfBest();
        for (int sweep = 0; sweep < sweeps; sweep++) {
            moves.sweep(this, hottest + (coldest - hottest) * sweep / Math.max(1, sweeps - 1));
            fines.adapt(wasAllowed);
            links.adapt(wasAllowed);
            wasAllowed = isAllowed();
            budget.spend(WORK_PER_RULE * fines.count());
        }
        if (leastCost < Double.POSITIVE_INFINITY) {
            System.arraycopy(best, 0, assignment, 0, best.length);
        }
    }

    /** Moves a row if that adds no more than the tolerance to the cost and the fines. */
    public boolean tryMove(int row, int to, double tolerance) {
        if (!wouldMove(row, to, tolerance)) {
            return false;
        }
        move(row, to);
        keepIfBest();
        return true;
    }

    /** Whether {@link #tryMove} would. */
    public boolean wouldMove(int row, int to, double tolerance) {
        int from = assignment[row];
        double left = tolerance
                + fines.of(from)
                + fines.of(to)
                - costs.ofMove(row, from, to)
                - links.added(row, to, Fines.NOBODY);
        if (left < 0) {
            return false;
        }
        left -= fines.after(to, row, Fines.NOBODY);
        return left >= 0 && left >= fines.after(from, Fines.NOBODY, row);
    }

    /** The same while an heir takes the row's place, which swaps the two or passes an excess down a chain. */
    public boolean tryExchange(int row, int to, int heir, double tolerance) {
        int from = assignment[row];
        int source = assignment[heir];
        if (source == from) {
            return false;
        }
        double left = tolerance
                + fines.of(from)
                + fines.of(to)
                + (source == to ? 0 : fines.of(source))
                - costs.ofExchange(row, from, to, heir, source)
                - links.added(row, to, heir);
        left -= left < 0 ? 0 : fines.after(from, heir, row);
        left -= left < 0 ? 0 : fines.after(source, source == to ? row : Fines.NOBODY, heir);
        if (left < 0 || (source != to && left < fines.after(to, row, Fines.NOBODY))) {
            return false;
        }
        move(row, to);
        move(heir, from);
        keepIfBest();
        return true;
    }

    /** The same for the first few of some rows, which are all in one cluster. */
    public boolean tryMoves(int[] rows, int count, int to, double tolerance) {
        int from = assignment[rows[0]];
        double before = cost + fines.of(from) + fines.of(to);
        double added = 0;
        for (int i = 0; i < count; i++) {
            added += move(rows[i], to);
        }
        boolean isKept = cost + fines.of(from) + fines.of(to) + added - before <= tolerance;
        for (int i = 0; i < count && !isKept; i++) {
            move(rows[i], from);
        }
        keepIfBest();
        return isKept;
    }

    /** Hears of a change in the cost that no row's move made. */
    public void charge(double added) {
        cost += added;
        keepIfBest();
    }

    /** Returns what it adds to the fines for links. */
    private double move(int row, int to) {
        int from = assignment[row];
        double fined = links.added(row, to, Fines.NOBODY);
        cost += costs.ofMove(row, from, to);
        costs.moved(row, from, to);
        fines.exchange(from, Fines.NOBODY, row);
        fines.exchange(to, row, Fines.NOBODY);
        links.move(row, to);
        assignment[row] = to;
        changed.set(row);
        return fined;
    }

    private boolean isAllowed() {
        return fines.areNone() && links.areNone();
    }

    private void keepIfBest() {
        wasAllowed |= isAllowed();
        if (cost < leastCost && isAllowed()) {
            leastCost = cost;
            for (int row = changed.nextSetBit(0); row >= 0; row = changed.nextSetBit(row + 1)) {
                best[row] = assignment[row];
            }
            changed.clear();
        }
    }
}

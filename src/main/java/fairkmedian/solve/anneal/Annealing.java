package fairkmedian.solve.anneal;

import fairkmedian.support.arrays.Buckets;
import fairkmedian.support.run.Budget;
import java.util.BitSet;
import java.util.SplittableRandom;

/**
 * Simulated annealing along <em>arcs</em>, each of which lets one row go to one cluster. If a row's move alone is too
 * dear, another row tries to take its place, which swaps the two or passes an excess down a chain.
 */
final class Annealing {
    /** The first temperature is measured in what this share of the arcs costs at most. */
    static final double EASY_MOVES = 0.1;

    /** The last temperature, as a share of the first. */
    private static final double COLDEST = 0.2;

    private static final double WORK_PER_ARC = 40;
    private static final double WORK_PER_RULE = 3;

    /** The exponential distribution at even steps, as a logarithm for each arc would take most of the time. */
    private static final double[] LUCK = new double[1024];

    static {
        for (int i = 0; i < LUCK.length; i++) {
            LUCK[i] = -StrictMath.log((i + 0.5) / LUCK.length);
        }
    }

    private final double[][] distances;
    private final double[] weights;
    private final Fines fines;
    private final int[] assignment;

    // By arc.
    private final int[] rows;
    private final int[] clusters;
    private final int[] best;

    /** The arcs into each cluster. */
    private final int[][] arrivals;

    private double cost;
    private double leastCost = Double.POSITIVE_INFINITY;
    private boolean wasAllowed;

    /** Takes the arcs as cells {@code row * clusters + cluster}, and the assignment that it is to change. */
    Annealing(double[][] distances, double[] weights, BitSet arcs, Fines fines, int[] assignment) {
        this.distances = distances;
        this.weights = weights;
        this.fines = fines;
        this.assignment = assignment;
        rows = new int[arcs.cardinality()];
        clusters = new int[rows.length];
        best = new int[rows.length];
        int arc = 0;
        for (int cell = arcs.nextSetBit(0); cell >= 0; cell = arcs.nextSetBit(cell + 1)) {
            rows[arc] = cell / distances.length;
            clusters[arc++] = cell % distances.length;
        }
        arrivals = Buckets.of(clusters, distances.length);
    }

    /** Leaves the cheapest allowed assignment met, or else the last. */
    void run(double hottest, int sweeps, SplittableRandom random, Budget budget) {
        keepIfBest();
        for (int sweep = 0; sweep < sweeps; sweep++) {
            double temperature = hottest * (1 - (1 - COLDEST) * sweep / sweeps);
            for (int arc = 0; arc < rows.length; arc++) {
                if (assignment[rows[arc]] != clusters[arc]
                        && tryArc(rows[arc], clusters[arc], temperature, random.nextLong())) {
                    keepIfBest();
                }
            }
            fines.adapt(wasAllowed);
            wasAllowed = fines.areNone();
            budget.spend(WORK_PER_ARC * rows.length + WORK_PER_RULE * fines.ruleCount() * distances.length);
        }
        for (int arc = 0; arc < rows.length && leastCost < Double.POSITIVE_INFINITY; arc++) {
            assignment[rows[arc]] = best[arc];
        }
    }

    private boolean tryArc(int row, int to, double temperature, long chance) {
        int from = assignment[row];
        double allowed =
                temperature * LUCK[(int) chance & (LUCK.length - 1)] + fines.of(from) + fines.of(to) - added(row, to);
        double fineThere = fines.after(to, row, Fines.NOBODY);
        if (fineThere <= allowed && fineThere + fines.after(from, Fines.NOBODY, row) <= allowed) {
            move(row, to);
            return true;
        }
        int heir = rows[arrivals[from][(int) ((chance >>> 32) * arrivals[from].length >>> 32)]];
        int source = assignment[heir];
        allowed += (source == to ? 0 : fines.of(source) - fineThere) - added(heir, from);
        if (source == from || allowed < 0) {
            return false;
        }
        allowed -= fines.after(from, heir, row);
        if (allowed < 0 || allowed < fines.after(source, source == to ? row : Fines.NOBODY, heir)) {
            return false;
        }
        move(row, to);
        move(heir, from);
        return true;
    }

    private double added(int row, int to) {
        return weights[row] * (distances[to][row] - distances[assignment[row]][row]);
    }

    private void move(int row, int to) {
        cost += added(row, to);
        fines.exchange(assignment[row], Fines.NOBODY, row);
        fines.exchange(to, row, Fines.NOBODY);
        assignment[row] = to;
    }

    private void keepIfBest() {
        wasAllowed |= fines.areNone();
        if (fines.areNone() && cost < leastCost) {
            leastCost = cost;
            for (int arc = 0; arc < rows.length; arc++) {
                best[arc] = assignment[rows[arc]];
            }
        }
    }
}

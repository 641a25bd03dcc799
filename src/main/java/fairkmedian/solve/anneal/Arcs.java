package fairkmedian.solve.anneal;

import fairkmedian.support.arrays.Buckets;
import fairkmedian.support.run.Budget;
import java.util.BitSet;
import java.util.SplittableRandom;

/**
 * Moves along <em>arcs</em>, each of which lets one row go to one cluster. If that alone is too dear, an heir is tried.
 */
final class Arcs implements Walk.Moves {
    private static final double WORK_PER_ARC = 40;

    private final int[] rows;
    private final int[] clusters;

    /** The arcs into each cluster. */
    private final int[][] arrivals;

    private final int[] assignment;
    private final SplittableRandom random;
    private final Budget budget;

    /** Takes the arcs as cells {@code row * clusterCount + cluster}, and the assignment that the walk changes. */
    Arcs(BitSet cells, int clusterCount, int[] assignment, SplittableRandom random, Budget budget) {
        this.assignment = assignment;
        this.random = random;
        this.budget = budget;
        rows = new int[cells.cardinality()];
        clusters = new int[rows.length];
        int arc = 0;
        for (int cell = cells.nextSetBit(0); cell >= 0; cell = cells.nextSetBit(cell + 1)) {
            rows[arc] = cell / clusterCount;
            clusters[arc++] = cell % clusterCount;
        }
        arrivals = Buckets.of(clusters, clusterCount);
    }

    @Override
    public void sweep(Walk walk, double temperature) {
        for (int arc = 0; arc < rows.length; arc++) {
            int[] heirs = arrivals[assignment[rows[arc]]];
            if (assignment[rows[arc]] != clusters[arc]) {
                long chance = random.nextLong();
                double tolerance = temperature * Walk.luck(chance);
                if (!walk.tryMove(rows[arc], clusters[arc], tolerance)) {
                    walk.tryExchange(
                            rows[arc],
                            clusters[arc],
                            rows[heirs[(int) (((chance >>> 32) * heirs.length) >>> 32)]],
                            tolerance);
                }
            }
        }
        budget.spend(WORK_PER_ARC * rows.length);
    }
}

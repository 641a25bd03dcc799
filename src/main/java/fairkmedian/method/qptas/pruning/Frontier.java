package fairkmedian.method.qptas.pruning;

import fairkmedian.method.qptas.state.PortalCounts;
import fairkmedian.method.qptas.tree.Block;
import fairkmedian.method.qptas.tree.RoutedProblem;
import fairkmedian.support.arrays.Order;
import fairkmedian.support.run.Run;
import java.util.Arrays;

/**
 * How far the routes have climbed during a pass: the portal that each location has reached, and the rows' credits
 * there.
 *
 * <p>A row's <em>credit</em> is its multiplier minus the length that it has climbed: what the bound still owes for a
 * row that has left its block and is not yet served.
 */
public final class Frontier {
    private static final double[] NO_CREDITS = {};

    private final RoutedProblem routed;
    private final int[] reached;

    /** {@code [portal][type]}, ascending. */
    private final double[][][] credits;

    public Frontier(RoutedProblem routed, ReducedCosts costs) {
        this.routed = routed;
        reached = Order.identity(routed.locations().count());
        credits = new double[reached.length][routed.typeCount()][];
        for (double[][] ofPortal : credits) {
            Arrays.fill(ofPortal, NO_CREDITS);
        }
        for (int row = 0; row < routed.problem().rowCount(); row++) {
            add(routed.locations().of(row), routed.groups().typeOf(row), new double[] {costs.multiplier(row)}, 0);
        }
    }

    /** The portal that each location has reached. The array is shared, and changes with every climb. */
    public int[] reached() {
        return reached;
    }

    /** Among the rows of a type that have reached a portal, the credit that has {@code rank} greater ones. */
    public double credit(int portal, int type, int rank) {
        double[] ascending = credits[portal][type];
        return ascending[ascending.length - 1 - rank];
    }

    /** Leavers at one portal are interchangeable, so the bound may take them for the rows with the greatest credits. */
    public double credit(int type, PortalCounts leaving) {
        double sum = 0;
        for (int index = 0; index < leaving.size(); index++) {
            for (int rank = 0; rank < leaving.count(index); rank++) {
                sum += credit(leaving.portal(index), type, rank);
            }
        }
        return sum;
    }

    /** Moves from the portals of a block's children to the nearest of its own, and tells whether anything moved. */
    public boolean climb(Block block) {
        int[] next = new int[reached.length];
        boolean moved = false;
        for (Block child : block.children()) {
            for (int portal : child.portals()) {
                Run.checkpoint();
                next[portal] = block.portals()[routed.locations().nearest(portal, block.portals())];
                if (next[portal] != portal) {
                    moved = true;
                    double length = routed.locations().distance(portal, next[portal]);
                    for (int type = 0; type < routed.typeCount(); type++) {
                        add(next[portal], type, credits[portal][type], length);
                    }
                }
            }
        }
        for (int location : block.locations()) {
            reached[location] = next[reached[location]];
        }
        return moved;
    }

    private void add(int portal, int type, double[] arriving, double length) {
        if (arriving.length > 0) {
            double[] present = credits[portal][type];
            double[] all = Arrays.copyOf(present, present.length + arriving.length);
            for (int i = 0; i < arriving.length; i++) {
                all[present.length + i] = arriving[i] - length;
            }
            Arrays.sort(all);
            credits[portal][type] = all;
        }
    }
}

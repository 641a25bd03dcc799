package fairkmedian.method.qptas.tree;

import fairkmedian.problem.Groups;
import fairkmedian.problem.Problem;
import fairkmedian.support.arrays.Buckets;
import java.util.Arrays;

/**
 * A problem laid out on one split tree.
 *
 * <p>Each place has two <em>slots</em>, one for its facility and the next for its rows. Slots are numbered in the order
 * of the leaves, so whatever the dynamic program has merged is an interval of them.
 */
public final class RoutedProblem {
    private final Locations places;
    private final Block root;
    private final Routes routes;
    private final Problem problem;
    private final int mostCenters;
    private final int[] firstSlot;
    private final int[][] rowsAt;

    public RoutedProblem(Problem original, Locations places, Block root) {
        this.places = places;
        this.root = root;
        routes = new Routes(places, root);
        problem = routes.applyTo(original);
        mostCenters = Math.min(original.k(), original.fairness().mostClusters());
        firstSlot = new int[places.count()];
        for (int leaf = 0; leaf < firstSlot.length; leaf++) {
            firstSlot[root.places()[leaf]] = 2 * leaf;
        }
        int[] placeOfRow = new int[original.rowCount()];
        Arrays.setAll(placeOfRow, places::of);
        rowsAt = Buckets.of(placeOfRow, places.count());
    }

    /** The problem under the portal-routed distances. */
    public Problem problem() {
        return problem;
    }

    public Groups groups() {
        return problem.groups();
    }

    public int typeCount() {
        return groups().typeCount();
    }

    public Locations places() {
        return places;
    }

    public Block root() {
        return root;
    }

    /** k, or fewer if no fair clustering has so many clusters. */
    public int mostCenters() {
        return mostCenters;
    }

    /** The routed distance between two places. Between portals of sibling blocks it is the true one. */
    public double distance(int first, int second) {
        return routes.distance(first, second);
    }

    public int facilitySlot(int place) {
        return firstSlot[place];
    }

    public int rowsSlot(int place) {
        return firstSlot[place] + 1;
    }

    public int slotOfRow(int row) {
        return rowsSlot(places.of(row));
    }

    public int[] rowsAt(int place) {
        return rowsAt[place];
    }
}

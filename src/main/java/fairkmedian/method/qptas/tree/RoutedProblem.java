package fairkmedian.method.qptas.tree;

import fairkmedian.problem.Groups;
import fairkmedian.problem.Problem;
import fairkmedian.support.arrays.Buckets;
import java.util.Arrays;

/**
 * A problem laid out on one split tree.
 *
 * <p>Each location has two <em>slots</em>, one for its facility and the next for its rows. Slots are numbered in the
 * order of the leaves, so whatever the dynamic program has merged is an interval of them.
 */
public final class RoutedProblem {
    private final Locations locations;
    private final Block root;
    private final Routes routes;
    private final Problem problem;
    private final int mostCenters;
    private final int[] firstSlot;
    private final int[][] rowsAt;

    public RoutedProblem(Problem original, Locations locations, Block root) {
        this.locations = locations;
        this.root = root;
        routes = new Routes(locations, root);
        problem = routes.applyTo(original);
        mostCenters = Math.min(original.k(), original.fairness().mostClusters());
        firstSlot = new int[locations.count()];
        for (int leaf = 0; leaf < firstSlot.length; leaf++) {
            firstSlot[root.locations()[leaf]] = 2 * leaf;
        }
        int[] locationOfRow = new int[original.rowCount()];
        Arrays.setAll(locationOfRow, locations::of);
        rowsAt = Buckets.of(locationOfRow, locations.count());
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

    public Locations locations() {
        return locations;
    }

    public Block root() {
        return root;
    }

    /** k, or fewer if no fair clustering has so many clusters. */
    public int mostCenters() {
        return mostCenters;
    }

    /** The routed distance between two locations. Between portals of sibling blocks it is the true one. */
    public double distance(int first, int second) {
        return routes.distance(first, second);
    }

    public int facilitySlot(int location) {
        return firstSlot[location];
    }

    public int rowsSlot(int location) {
        return firstSlot[location] + 1;
    }

    public int slotOfRow(int row) {
        return rowsSlot(locations.of(row));
    }

    public int[] rowsAt(int location) {
        return rowsAt[location];
    }
}

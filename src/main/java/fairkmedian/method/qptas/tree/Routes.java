package fairkmedian.method.qptas.tree;

import fairkmedian.metric.Metric;
import fairkmedian.problem.Problem;
import fairkmedian.support.run.Run;

/**
 * The portal-routed distances of one split tree.
 *
 * <p>Each end of a route climbs from its leaf, always to the nearest portal of the next block, until the two ends are
 * in sibling blocks. There the route crosses from portal to portal.
 */
final class Routes {
    private static final double WORK_PER_LOOKUP = 4;

    private final Locations places;
    private final double[][] distances;

    Routes(Locations places, Block root) {
        this.places = places;
        distances = new double[places.count()][];
        for (int place = 0; place < distances.length; place++) {
            distances[place] = new double[place];
        }
        route(root, new int[places.count()], new double[places.count()]);
    }

    double distance(int first, int second) {
        return first == second ? 0 : distances[Math.max(first, second)][Math.min(first, second)];
    }

    /** The same problem under these distances. */
    Problem applyTo(Problem problem) {
        Metric routed = new Metric() {
            @Override
            public int size() {
                return problem.metric().size();
            }

            @Override
            public double distance(int first, int second) {
                return Routes.this.distance(places.of(first), places.of(second));
            }

            @Override
            public double workPerDistance() {
                return WORK_PER_LOOKUP;
            }
        };
        return new Problem(routed, problem.fairness(), problem.k());
    }

    /** Leaves, for each place of the block, the portal that it has reached and the length of its climb. */
    private void route(Block block, int[] reached, double[] climbed) {
        int[] members = block.places();
        if (block.isLeaf()) {
            reached[members[0]] = members[0];
        }
        int earlier = 0;
        for (Block child : block.children()) {
            route(child, reached, climbed);
            for (int first : child.places()) {
                Run.checkpoint();
                for (int i = 0; i < earlier; i++) {
                    int second = members[i];
                    distances[Math.max(first, second)][Math.min(first, second)] =
                            climbed[first] + places.distance(reached[first], reached[second]) + climbed[second];
                }
            }
            earlier += child.places().length;
        }
        if (block.portals().length > 0) {
            for (int place : members) {
                Run.checkpoint();
                int portal = block.portals()[places.nearest(reached[place], block.portals())];
                climbed[place] += places.distance(reached[place], portal);
                reached[place] = portal;
            }
        }
    }
}

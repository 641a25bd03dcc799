package fairkmedian.method.qptas.tree;

import fairkmedian.method.qptas.tuning.Step;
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

    private final Locations locations;
    private final double[][] distances;

    Routes(Locations locations, Block root) {
        this.locations = locations;
        distances = new double[locations.count()][];
        for (int location = 0; location < distances.length; location++) {
            distances[location] = new double[location];
        }
        route(root, new int[locations.count()], new double[locations.count()]);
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
                return Routes.this.distance(locations.of(first), locations.of(second));
            }

            @Override
            public double workPerDistance() {
                return Step.ROUTE_LOOKUP.work();
            }
        };
        return new Problem(routed, problem.fairness(), problem.k());
    }

    /** Leaves, for each location of the block, the portal that it has reached and the length of its climb. */
    private void route(Block block, int[] reached, double[] climbed) {
        int[] members = block.locations();
        if (block.isLeaf()) {
            reached[members[0]] = members[0];
        }
        int earlier = 0;
        for (Block child : block.children()) {
            route(child, reached, climbed);
            for (int first : child.locations()) {
                Run.checkpoint();
                for (int i = 0; i < earlier; i++) {
                    int second = members[i];
                    distances[Math.max(first, second)][Math.min(first, second)] =
                            climbed[first] + locations.distance(reached[first], reached[second]) + climbed[second];
                }
            }
            earlier += child.locations().length;
        }
        if (block.portals().length > 0) {
            for (int location : members) {
                Run.checkpoint();
                int portal = block.portals()[locations.nearest(reached[location], block.portals())];
                climbed[location] += locations.distance(reached[location], portal);
                reached[location] = portal;
            }
        }
    }
}

package fairkmedian.method.qptas.tree;

import fairkmedian.support.run.Run;
import java.util.Arrays;

/** Nested nets of the locations at every radius, from one farthest-first traversal. */
public final class Nets {
    private final Locations locations;
    private final int[] order;

    /** Per location, its distance from those before it in the traversal. */
    private final double[] separation;

    private final double diameter;

    public Nets(Locations locations) {
        this.locations = locations;
        order = new int[locations.count()];
        separation = new double[locations.count()];
        Arrays.fill(separation, Double.POSITIVE_INFINITY);
        boolean[] visited = new boolean[locations.count()];
        double widest = 0;
        int next = 0;
        for (int step = 0; step < order.length; step++) {
            Run.checkpoint();
            int current = next;
            order[step] = current;
            visited[current] = true;
            for (int location = 0; location < order.length; location++) {
                if (!visited[location]) {
                    double distance = locations.distance(current, location);
                    widest = Math.max(widest, distance);
                    separation[location] = Math.min(separation[location], distance);
                    if (next == current || separation[location] > separation[next]) {
                        next = location;
                    }
                }
            }
        }
        diameter = widest;
    }

    double diameter() {
        return diameter;
    }

    /** A net's locations are more than its radius apart, and every location is within the radius of one of them. */
    boolean contains(double radius, int location) {
        return separation[location] > radius;
    }

    /**
     * Estimates the doubling dimension: log₂ of the most locations of a net that are nearest to one of the next net.
     */
    double dimension() {
        int most = 2;
        int coarse = 1;
        for (double radius = diameter / 2; coarse < order.length; radius /= 2) {
            int[] coarseNet = Arrays.copyOf(order, coarse);
            int[] gained = new int[coarse];
            while (coarse < order.length && contains(radius, order[coarse])) {
                Run.checkpoint();
                most = Math.max(most, 1 + ++gained[locations.nearest(order[coarse++], coarseNet)]);
            }
        }
        return StrictMath.log(most) / StrictMath.log(2);
    }
}

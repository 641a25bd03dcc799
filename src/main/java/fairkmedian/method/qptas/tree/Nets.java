package fairkmedian.method.qptas.tree;

import fairkmedian.support.run.Run;
import java.util.Arrays;

/** Nested nets of the places at every radius, from one farthest-first traversal. */
public final class Nets {
    private final Locations places;
    private final int[] order;

    /** Per place, its distance from those before it in the traversal. */
    private final double[] separation;

    private final double diameter;

    public Nets(Locations places) {
        this.places = places;
        order = new int[places.count()];
        separation = new double[places.count()];
        Arrays.fill(separation, Double.POSITIVE_INFINITY);
        boolean[] visited = new boolean[places.count()];
        double widest = 0;
        int next = 0;
        for (int step = 0; step < order.length; step++) {
            Run.checkpoint();
            int current = next;
            order[step] = current;
            visited[current] = true;
            for (int place = 0; place < order.length; place++) {
                if (!visited[place]) {
                    double distance = places.distance(current, place);
                    widest = Math.max(widest, distance);
                    separation[place] = Math.min(separation[place], distance);
                    if (next == current || separation[place] > separation[next]) {
                        next = place;
                    }
                }
            }
        }
        diameter = widest;
    }

    double diameter() {
        return diameter;
    }

    /** A net's places are more than its radius apart, and every place is within the radius of one of them. */
    boolean contains(double radius, int place) {
        return separation[place] > radius;
    }

    /** Estimates the doubling dimension: log₂ of the most places of a net that are nearest to one of the next net. */
    double dimension() {
        int most = 2;
        int coarse = 1;
        for (double radius = diameter / 2; coarse < order.length; radius /= 2) {
            int[] coarseNet = Arrays.copyOf(order, coarse);
            int[] gained = new int[coarse];
            while (coarse < order.length && contains(radius, order[coarse])) {
                Run.checkpoint();
                most = Math.max(most, 1 + ++gained[places.nearest(order[coarse++], coarseNet)]);
            }
        }
        return StrictMath.log(most) / StrictMath.log(2);
    }
}

package fairkmedian.method.search;

import fairkmedian.solve.assign.LinearConstraints;
import java.util.ArrayList;
import java.util.List;

/**
 * Centers with what is known of the relaxed problem on them. Nothing in it is changed once it is made.
 *
 * @param multipliers {@code [center][constraint]}, to start the next solve from
 * @param value the estimated relaxed cost on the last sample; infinite before any solve
 */
record Layout<C>(List<C> centers, LinearConstraints constraints, double[][] multipliers, double value) {
    static <C> Layout<C> unsolved(List<C> centers, LinearConstraints constraints) {
        return new Layout<>(centers, constraints, constraints.zeroMultipliers(), Double.POSITIVE_INFINITY);
    }

    /** The same multipliers on other centers, one for one. */
    <D> Layout<D> at(List<D> others) {
        return new Layout<>(others, constraints, multipliers, Double.POSITIVE_INFINITY);
    }

    Layout<C> under(LinearConstraints others) {
        return new Layout<>(centers, others, multipliers, Double.POSITIVE_INFINITY);
    }

    /** Moves one center to a place in another's cluster, whose multipliers suit it better than its own. */
    Layout<C> swapped(int position, C place, int neighbour) {
        List<C> moved = new ArrayList<>(centers);
        moved.set(position, place);
        double[][] inherited = multipliers.clone();
        inherited[position] = multipliers[neighbour];
        return new Layout<>(moved, constraints, inherited, Double.POSITIVE_INFINITY);
    }

    double[][] copyOfMultipliers() {
        double[][] copy = new double[multipliers.length][];
        for (int center = 0; center < copy.length; center++) {
            copy[center] = multipliers[center].clone();
        }
        return copy;
    }
}

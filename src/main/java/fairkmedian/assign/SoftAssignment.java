package fairkmedian.assign;

import fairkmedian.centers.Memberships;
import fairkmedian.problem.Run;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Where the points go under given prices, when a point near a boundary is split between centers.
 *
 * <p>A point's parts p minimise p · (cost + price) + T/2 · (|p|² − 1). Unlike a soft-min by exponentials this gives
 * most points wholly to one center, needs no exp or log, and is piecewise quadratic, which suits Newton's method.
 */
final class SoftAssignment {
    // All indexed by type first.
    private final double[][] prices;
    private final double[][] masses;
    private final double[][] curvatures;
    private final double[] values;

    private final Demand demand;
    private final double[] temperatures;
    private final @Nullable Memberships memberships;
    private final int k;
    private final double[] priced;
    private final int[] near;

    SoftAssignment(Demand demand, int k, double[] temperatures, @Nullable Memberships memberships) {
        this.demand = demand;
        this.k = k;
        this.temperatures = temperatures;
        this.memberships = memberships;
        int types = temperatures.length;
        prices = new double[types][k];
        masses = new double[types][k];
        curvatures = new double[types][k * k];
        values = new double[types];
        priced = new double[k];
        near = new int[k];
    }

    /** One type's price at each center. Set them before {@link #assign}. */
    double[] prices(int type) {
        return prices[type];
    }

    /** One type's weight at each center: the gradient of its value by its prices. */
    double[] masses(int type) {
        return masses[type];
    }

    /** The negated Hessian of one type's value, at {@code center * k + other}. */
    double[] curvature(int type) {
        return curvatures[type];
    }

    /** The weighted sum of one type's smoothed least cost plus price. */
    double value(int type) {
        return values[type];
    }

    @Nullable
    Memberships memberships() {
        return memberships;
    }

    void assign(double[][] costs) {
        for (int type = 0; type < values.length; type++) {
            values[type] = 0;
            Arrays.fill(masses[type], 0);
            Arrays.fill(curvatures[type], 0);
        }
        if (memberships != null) {
            memberships.clear();
        }
        // Short calls let the JIT compile the loop once, instead of first replacing it on the stack.
        int points = demand.types().length;
        for (int from = 0; from < points; from += 64) {
            assignRange(costs, from, Math.min(points, from + 64));
            Run.checkpoint();
        }
    }

    private void assignRange(double[][] costs, int from, int to) {
        for (int point = from; point < to; point++) {
            assignPoint(costs, point);
        }
    }

    private void assignPoint(double[][] costs, int point) {
        int type = demand.types()[point];
        double[] price = prices[type];
        double least = Double.POSITIVE_INFINITY;
        double second = Double.POSITIVE_INFINITY;
        int best = 0;
        for (int center = 0; center < price.length; center++) {
            double value = costs[center][point] + price[center];
            if (value < least) {
                second = least;
                least = value;
                best = center;
            } else if (value < second) {
                second = value;
            }
        }
        double weight = demand.weights()[point];
        values[type] += weight * least;
        if (second - least >= temperatures[type]) {
            give(point, type, best, weight);
        } else {
            split(costs, point, type, least);
        }
    }

    private void split(double[][] costs, int point, int type, double least) {
        double temperature = temperatures[type];
        double[] price = prices[type];
        int count = 0;
        for (int center = 0; center < price.length; center++) {
            double gap = costs[center][point] + price[center] - least;
            if (gap < temperature) {
                priced[count] = gap;
                near[count++] = center;
            }
        }
        // Water-filling: each part is (level - gap) / T, and centers above the level drop out.
        double level;
        int before;
        do {
            double sum = temperature;
            for (int i = 0; i < count; i++) {
                sum += priced[i];
            }
            level = sum / count;
            before = count;
            count = keepBelow(level, count);
        } while (count < before);

        double weight = demand.weights()[point];
        double stiffness = weight / temperature;
        double coupling = stiffness / count;
        double[] curvature = curvatures[type];
        double value = -temperature / 2;
        for (int i = 0; i < count; i++) {
            double part = (level - priced[i]) / temperature;
            value += part * (priced[i] + part * temperature / 2);
            give(point, type, near[i], weight * part);
            curvature[near[i] * k + near[i]] += stiffness;
            for (int other = 0; other < count; other++) {
                curvature[near[i] * k + near[other]] -= coupling;
            }
        }
        values[type] += weight * value;
    }

    private int keepBelow(double level, int count) {
        int kept = 0;
        for (int i = 0; i < count; i++) {
            if (priced[i] <= level) {
                priced[kept] = priced[i];
                near[kept++] = near[i];
            }
        }
        return kept;
    }

    private void give(int point, int type, int center, double weight) {
        masses[type][center] += weight;
        if (memberships != null) {
            memberships.of(center).add(point, weight);
        }
    }
}

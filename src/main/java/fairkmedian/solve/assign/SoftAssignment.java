package fairkmedian.solve.assign;

import fairkmedian.solve.centers.Memberships;
import fairkmedian.support.run.Run;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Where the points go under given prices, when a point near a boundary is split between centers.
 *
 * <p>A point's parts p minimise p · (cost + price) + T/2 · (|p|² − 1). Unlike a soft-min by exponentials this gives
 * most points wholly to one center, needs no exp or log, and is piecewise quadratic, which suits Newton's method.
 */
final class SoftAssignment {
    /** Short calls let the JIT compile the loop once, instead of first replacing it on the stack. */
    private static final int POINTS_PER_CALL = 64;

    // All indexed by type first.
    private final double[][] prices;
    private final double[][] masses;
    private final double[][] curvatures;
    private final double[] values;

    private final WeightedPoints demand;
    private final double[] temperatures;
    private final @Nullable Memberships memberships;
    private final SplitPoints boundary = new SplitPoints();
    private final int k;
    private final double[] gaps;
    private final int[] near;

    /** Where each point was best served last time, which usually rules out all other centers. */
    private final int[] lastCenters;

    SoftAssignment(WeightedPoints demand, int k, double[] temperatures, @Nullable Memberships memberships) {
        this.demand = demand;
        this.k = k;
        this.temperatures = temperatures;
        this.memberships = memberships;
        int types = temperatures.length;
        prices = new double[types][k];
        masses = new double[types][k];
        curvatures = new double[types][k * k];
        values = new double[types];
        gaps = new double[k];
        near = new int[k];
        lastCenters = new int[demand.types().length];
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

    /** Estimates the masses under new costs and the present prices, without a pass. It needs the memberships kept. */
    void extrapolate(double[][] costs) {
        boundary.shiftMasses(demand, temperatures, costs, prices, masses);
    }

    void assign(double[][] costs) {
        for (int type = 0; type < values.length; type++) {
            values[type] = 0;
            Arrays.fill(masses[type], 0);
            Arrays.fill(curvatures[type], 0);
        }
        if (memberships != null) {
            memberships.clear();
            boundary.clear();
        }

        int points = demand.types().length;
        for (int from = 0; from < points; from += POINTS_PER_CALL) {
            assignRange(costs, from, Math.min(points, from + POINTS_PER_CALL));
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
        int last = lastCenters[point];
        double lastValue = costs[last][point] + prices[type][last];
        int count = findBelow(costs, point, prices[type], lastValue + temperatures[type]);
        if (count == 1) {
            values[type] += demand.weights()[point] * lastValue;
            give(point, type, last, demand.weights()[point]);
        } else {
            split(costs, point, type, count);
        }
    }

    /**
     * Lists the centers that are at or below a ceiling. This is the hottest loop of the search. It has no branch,
     * because which centers qualify is unpredictable.
     */
    private int findBelow(double[][] costs, int point, double[] price, double ceiling) {
        int[] found = near;
        int count = 0;
        for (int center = 0; center < price.length; center++) {
            found[count] = center;
            count += 1
                    - (int) (Double.doubleToRawLongBits(ceiling - (costs[center][point] + price[center]))
                            >>> (Long.SIZE - 1));
        }
        return count;
    }

    private void split(double[][] costs, int point, int type, int candidates) {
        double temperature = temperatures[type];
        double least = Double.POSITIVE_INFINITY;
        for (int i = 0; i < candidates; i++) {
            gaps[i] = costs[near[i]][point] + prices[type][near[i]];
            if (gaps[i] < least) {
                least = gaps[i];
                lastCenters[point] = near[i];
            }
        }
        for (int i = 0; i < candidates; i++) {
            gaps[i] -= least;
        }
        // Water-filling: each part is (level - gap) / T, and centers above the level drop out.
        double level = temperature;
        int count = keepBelow(level, candidates);
        for (int before = 0; count != before && count > 1; count = keepBelow(level, count)) {
            level = temperature;
            for (int i = 0; i < count; i++) {
                level += gaps[i];
            }
            level /= count;
            before = count;
        }
        values[type] += demand.weights()[point] * least;
        if (count == 1) {
            give(point, type, lastCenters[point], demand.weights()[point]);
        } else {
            share(point, type, count, least, level);
        }
    }

    private void share(int point, int type, int count, double least, double level) {
        double temperature = temperatures[type];
        double weight = demand.weights()[point];
        double stiffness = weight / temperature;
        double coupling = stiffness / count;
        double[] curvature = curvatures[type];
        double value = -temperature / 2;
        for (int i = 0; i < count; i++) {
            double part = (level - gaps[i]) / temperature;
            value += part * (gaps[i] + part * temperature / 2);
            give(point, type, near[i], weight * part);
            if (memberships != null) {
                boundary.add(point, near[i], least + gaps[i]);
            }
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
            if (gaps[i] <= level) {
                gaps[kept] = gaps[i];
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

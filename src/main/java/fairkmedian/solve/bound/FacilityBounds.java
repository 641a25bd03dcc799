package fairkmedian.solve.bound;

import fairkmedian.metric.Targets;
import fairkmedian.problem.Groups;
import fairkmedian.problem.Problem;
import fairkmedian.support.run.Run;
import java.util.BitSet;

/**
 * Bounds each facility's <em>value</em> from below: the cost of its cheapest fair set of rows, where a row costs its
 * distance minus its multiplier.
 *
 * <p>A facility keeps prices per group whose sum over any fair set is at most 0. Adding them and summing the negative
 * costs is a quick bound. The full one solves an attribute exactly, with the other attributes' prices added, and renews
 * that attribute's prices. Both allow for rounding. Different facilities may be bounded at the same time.
 *
 * <p>Rows are ordered by type here, so that each price applies to one stretch of an array. Facilities count from 0.
 */
final class FacilityBounds {
    private static final double WORK_PER_QUICK_ROW = 0.5;
    private static final double WORK_PER_HEAPED_ROW = 8;
    private static final double WORK_PER_SIZE = 60;
    private static final double WORK_PER_SIZE_AND_GROUP = 12;
    private static final double WORK_PER_TYPE = 8;

    private final Problem problem;
    private final AttributeGroups[] attributes;
    private final int[] typeStart;
    private final int[] rows;
    private final Targets targets;

    /** {@code [facility][attribute][group]}. The innermost arrays are shared, and replaced rather than changed. */
    private final double[][][] prices;

    /** A bound on a facility's value, the rows that about attain it, and the work that it took. */
    record FairSet(int facility, double value, BitSet rows, double work) {}

    FacilityBounds(Problem problem) {
        this.problem = problem;
        Groups groups = problem.groups();
        attributes = AttributeGroups.allOf(problem.fairness());
        typeStart = new int[groups.typeCount() + 1];
        rows = new int[groups.rowCount()];
        for (int type = 0; type < groups.typeCount(); type++) {
            int[] ofType = groups.rowsOf(type);
            System.arraycopy(ofType, 0, rows, typeStart[type], ofType.length);
            typeStart[type + 1] = typeStart[type] + ofType.length;
        }
        targets = problem.metric().targets(rows);
        double[][] free = new double[attributes.length][];
        for (int attribute = 0; attribute < free.length; attribute++) {
            free[attribute] = new double[attributes[attribute].groupCount()];
        }
        prices = new double[problem.facilityCount()][][];
        for (int facility = 0; facility < prices.length; facility++) {
            prices[facility] = free.clone();
        }
    }

    static double workOfDistances(Problem problem) {
        return problem.rowCount() * problem.metric().workPerDistance();
    }

    static double workOfQuickBound(Problem problem) {
        Groups groups = problem.groups();
        return problem.rowCount() * WORK_PER_QUICK_ROW
                + WORK_PER_TYPE * groups.typeCount() * (1 + groups.attributeCount());
    }

    /** The problem's row at each position. */
    int[] rows() {
        return rows;
    }

    void measure(int facility, double[] distances) {
        targets.distancesFrom(problem.firstFacility() + facility, distances);
    }

    /** Valid prices stay valid at any facility, and a neighbour's are a good guess. */
    void copyPrices(int from, int to) {
        prices[to] = prices[from].clone();
    }

    double quickBound(int facility, double[] distances, RowMultipliers multipliers) {
        double total = 0;
        for (int type = 0; type + 1 < typeStart.length; type++) {
            double price = priceOf(facility, type, -1);
            total += negativeSum(distances, multipliers.values(), price, typeStart[type], typeStart[type + 1]);
        }
        return total - error(facility, multipliers);
    }

    FairSet fullBound(int facility, double[] distances, RowMultipliers multipliers) {
        double value = Double.NEGATIVE_INFINITY;
        double work = 0;
        BitSet members = new BitSet(rows.length);
        double[] costs = new double[rows.length];
        for (int attribute = 0; attribute < attributes.length; attribute++) {
            Run.checkpoint();
            for (int type = 0; type + 1 < typeStart.length; type++) {
                double price = priceOf(facility, type, attribute);
                reduce(distances, multipliers.values(), price, costs, typeStart[type], typeStart[type + 1]);
            }
            AscendingCosts[] ascending = byGroup(attributes[attribute], costs);
            CheapestFairSet cheapest = new CheapestFairSet(attributes[attribute], ascending);
            value = Math.max(value, cheapest.cost() - error(facility, multipliers));
            prices[facility][attribute] = cheapest.prices();
            if (attribute == attributes.length - 1) {
                mark(attributes[attribute], cheapest, ascending, costs, members);
            }
            work += WORK_PER_HEAPED_ROW * rows.length
                    + cheapest.sizesTried() * (WORK_PER_SIZE + WORK_PER_SIZE_AND_GROUP * ascending.length);
        }
        return new FairSet(facility, value, members, work);
    }

    /**
     * In a set that costs at most 0 the positive costs weigh no more than the negative ones, and no cost is below
     * −(|multiplier| + |prices|). So however large the distances, those two sums bound the magnitude.
     */
    private double error(int facility, RowMultipliers multipliers) {
        double magnitude = multipliers.magnitude();
        for (int attribute = 0; attribute < attributes.length; attribute++) {
            double[] ofAttribute = prices[facility][attribute];
            for (int group = 0; group < ofAttribute.length; group++) {
                magnitude += attributes[attribute].sizeOf(group) * Math.abs(ofAttribute[group]);
            }
        }
        return FloatingPointError.error(rows.length + typeStart.length + attributes.length, 2 * magnitude);
    }

    private double priceOf(int facility, int type, int exceptAttribute) {
        double price = 0;
        for (int attribute = 0; attribute < attributes.length; attribute++) {
            if (attribute != exceptAttribute) {
                price += prices[facility][attribute][attributes[attribute].groupOf(type)];
            }
        }
        return price;
    }

    private AscendingCosts[] byGroup(AttributeGroups attribute, double[] costs) {
        double[][] split = new double[attribute.groupCount()][];
        for (int group = 0; group < split.length; group++) {
            split[group] = new double[attribute.sizeOf(group)];
        }
        int[] filled = new int[split.length];
        for (int type = 0; type + 1 < typeStart.length; type++) {
            int group = attribute.groupOf(type);
            int length = typeStart[type + 1] - typeStart[type];
            System.arraycopy(costs, typeStart[type], split[group], filled[group], length);
            filled[group] += length;
        }
        AscendingCosts[] ascending = new AscendingCosts[split.length];
        for (int group = 0; group < split.length; group++) {
            ascending[group] = new AscendingCosts(split[group]);
        }
        return ascending;
    }

    private void mark(
            AttributeGroups attribute,
            CheapestFairSet cheapest,
            AscendingCosts[] ascending,
            double[] costs,
            BitSet members) {
        double[] dearest = new double[ascending.length];
        int[] ties = new int[ascending.length];
        for (int group = 0; group < ascending.length; group++) {
            int count = cheapest.countOf(group);
            dearest[group] = count == 0 ? Double.NEGATIVE_INFINITY : ascending[group].at(count - 1);
            while (ties[group] < count && ascending[group].at(count - 1 - ties[group]) == dearest[group]) {
                ties[group]++;
            }
        }
        for (int type = 0; type + 1 < typeStart.length; type++) {
            int group = attribute.groupOf(type);
            for (int row = typeStart[type]; row < typeStart[type + 1]; row++) {
                if (costs[row] < dearest[group] || (costs[row] == dearest[group] && ties[group]-- > 0)) {
                    members.set(row);
                }
            }
        }
    }

    private static void reduce(double[] distances, double[] multipliers, double price, double[] out, int from, int to) {
        for (int row = from; row < to; row++) {
            out[row] = distances[row] - multipliers[row] + price;
        }
    }

    /** x − |x| is twice the negative part, with no branch. Two sums halve the wait for each addition. */
    private static double negativeSum(double[] distances, double[] multipliers, double price, int from, int to) {
        double even = 0;
        double odd = 0;
        int row = from;
        for (; row + 1 < to; row += 2) {
            double first = distances[row] - multipliers[row] + price;
            double second = distances[row + 1] - multipliers[row + 1] + price;
            even += first - Math.abs(first);
            odd += second - Math.abs(second);
        }
        double last = row < to ? Math.min(0, distances[row] - multipliers[row] + price) : 0;
        return (even + odd) / 2 + last;
    }
}

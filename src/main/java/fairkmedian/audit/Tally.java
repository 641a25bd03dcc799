package fairkmedian.audit;

import fairkmedian.problem.Groups;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;

/** Adds up an assignment's rows, people and distances by attribute, value and cluster. The last value is "none". */
final class Tally {
    private final Groups groups;
    private final int[] sizes;
    private final int[][][] counts;
    private final double[][] distanceSums;
    private final Loads loads;

    /** Of the groups of counts, those who are in none are no group. */
    private final boolean[] hasRest;

    private final long[] ofRow;

    Tally(List<BoundedAttribute> attributes, Groups groups, int clusters) {
        this.groups = groups;
        sizes = new int[clusters];
        counts = new int[groups.attributeCount()][][];
        distanceSums = new double[counts.length][];
        hasRest = new boolean[counts.length];
        ofRow = new long[groups.groupCount()];
        long[][][] amounts = new long[counts.length][][];
        for (int attribute = 0; attribute < counts.length; attribute++) {
            int values = groups.firstGroup(attribute + 1) - groups.firstGroup(attribute) + 1;
            counts[attribute] = new int[values][clusters];
            amounts[attribute] = new long[values][clusters];
            distanceSums[attribute] = new double[values];
            hasRest[attribute] = !attributes.get(attribute).isCounted();
        }
        BigDecimal unit = groups.weights().unit();
        boolean isWeighted = !groups.weights().areAllOne() || unit.compareTo(BigDecimal.ONE) != 0;
        loads = new Loads(unit, isWeighted, new long[clusters], amounts, new double[clusters], new double[clusters]);
    }

    void add(int row, int cluster, double distance) {
        long weight = groups.weights().of(row);
        double cost = weight == 0 ? 0 : groups.weights().people(row) * distance;
        sizes[cluster]++;
        loads.sizes()[cluster] += weight;
        loads.costs()[cluster] += cost;
        loads.longest()[cluster] = Math.max(loads.longest()[cluster], weight == 0 ? 0 : distance);
        if (groups.areMixed()) {
            addMixed(row, cluster, cost);
            return;
        }
        int[] labels = groups.groupsOf(groups.typeOf(row));
        for (int attribute = 0; attribute < labels.length; attribute++) {
            int value = labels[attribute] == Groups.NONE
                    ? counts[attribute].length - 1
                    : labels[attribute] - groups.firstGroup(attribute);
            add(attribute, value, cluster, weight, cost);
        }
    }

    private void addMixed(int row, int cluster, double cost) {
        long weight = groups.weights().of(row);
        Arrays.fill(ofRow, 0);
        groups.add(row, 1, ofRow);
        for (int attribute = 0; attribute < counts.length; attribute++) {
            long rest = hasRest[attribute] ? weight : 0;
            for (int value = 0; value < counts[attribute].length; value++) {
                long amount = value + 1 < counts[attribute].length ? ofRow[groups.firstGroup(attribute) + value] : rest;
                rest -= amount;
                if (amount > 0) {
                    add(attribute, value, cluster, amount, cost * (double) amount / (double) weight);
                }
            }
        }
    }

    private void add(int attribute, int value, int cluster, long amount, double cost) {
        counts[attribute][value][cluster]++;
        loads.amounts()[attribute][value][cluster] += amount;
        distanceSums[attribute][value] += cost;
    }

    int[] sizes() {
        return sizes;
    }

    int[][][] counts() {
        return counts;
    }

    double[][] distanceSums() {
        return distanceSums;
    }

    Loads loads() {
        return loads;
    }
}

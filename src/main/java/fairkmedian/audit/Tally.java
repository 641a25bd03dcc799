package fairkmedian.audit;

import fairkmedian.problem.Groups;
import java.math.BigDecimal;

/** Adds up an assignment's rows, people and distances, by type and cluster and then by attribute and value. */
final class Tally {
    private final Groups groups;
    private final int[] sizes;
    private final long[] loads;
    private final double[] costs;
    private final double[] longest;
    private final int[][] typeCounts;
    private final long[][] typeAmounts;
    private final double[] typeSums;

    Tally(Groups groups, int clusters) {
        this.groups = groups;
        sizes = new int[clusters];
        loads = new long[clusters];
        costs = new double[clusters];
        longest = new double[clusters];
        typeCounts = new int[groups.typeCount()][clusters];
        typeAmounts = new long[groups.typeCount()][clusters];
        typeSums = new double[groups.typeCount()];
    }

    void add(int row, int cluster, double distance) {
        int type = groups.typeOf(row);
        long amount = groups.weights().of(row);
        sizes[cluster]++;
        typeCounts[type][cluster]++;
        if (amount > 0) {
            double cost = groups.weights().people(row) * distance;
            loads[cluster] += amount;
            typeAmounts[type][cluster] += amount;
            costs[cluster] += cost;
            typeSums[type] += cost;
            longest[cluster] = Math.max(longest[cluster], distance);
        }
    }

    /** The parts of an audit. */
    record ByValue(int[] sizes, int[][][] counts, double[][] distanceSums, Loads loads) {}

    ByValue byValue() {
        int[][][] counts = new int[groups.attributeCount()][][];
        long[][][] amounts = new long[counts.length][][];
        double[][] sums = new double[counts.length][];
        for (int attribute = 0; attribute < counts.length; attribute++) {
            int missing = groups.firstGroup(attribute + 1) - groups.firstGroup(attribute);
            counts[attribute] = new int[missing + 1][sizes.length];
            amounts[attribute] = new long[missing + 1][sizes.length];
            sums[attribute] = new double[missing + 1];
            for (int type = 0; type < typeCounts.length; type++) {
                int group = groups.groupsOf(type)[attribute];
                int value = group == Groups.NONE ? missing : group - groups.firstGroup(attribute);
                sums[attribute][value] += typeSums[type];
                for (int cluster = 0; cluster < sizes.length; cluster++) {
                    counts[attribute][value][cluster] += typeCounts[type][cluster];
                    amounts[attribute][value][cluster] += typeAmounts[type][cluster];
                }
            }
        }
        BigDecimal unit = groups.weights().unit();
        boolean isWeighted = !groups.weights().areAllOne() || unit.compareTo(BigDecimal.ONE) != 0;
        return new ByValue(sizes, counts, sums, new Loads(unit, isWeighted, loads, amounts, costs, longest));
    }
}

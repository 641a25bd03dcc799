package fairkmedian.problem;

import fairkmedian.support.arrays.Buckets;
import fairkmedian.support.arrays.Order;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The <em>amount</em> of each group that each row holds, in the units of the weights.
 *
 * <p>A <em>group</em> is one value of one protected attribute; groups are numbered through the attributes in order. A
 * labelled row holds its whole weight in one group, or none, of each attribute. A <em>mixed</em> row, such as a block
 * of homes, holds any amounts up to its weight.
 *
 * <p>A <em>type</em> is a combination of labels that some row has, and counts, flows and prices are per type. With one
 * attribute the types are its groups that have rows, in order, and then the rows that lack one. Mixed rows are sorted
 * into a few types of like shares, which only guide a search.
 *
 * <p>Returned arrays are shared and must not be changed.
 */
public final class Groups {
    /** Stands for a missing value of a protected attribute. */
    public static final int NONE = -1;

    private static final int MIXED_TYPES = 24;

    private final Weights weights;
    private final int[] firstGroup;
    private final int[] typeOfRow;
    private final int[][] rowsOfType;
    private final int[][] groupsOfType;
    private final int[][] typesOfGroup;

    /** {@code [row][group]}, or null if the rows are labelled. */
    private final long @Nullable [][] mixedAmounts;

    /**
     * Finds the types. With no attribute there is one type and no group.
     *
     * @param values {@code [attribute][row]}: a value from 0 to that attribute's count − 1, or {@link #NONE}
     * @param valueCounts the number of groups of each attribute
     */
    public Groups(Weights weights, int[][] values, int[] valueCounts) {
        this.weights = weights;
        mixedAmounts = null;
        int rows = weights.rowCount();
        firstGroup = new int[values.length + 1];
        typeOfRow = new int[rows];
        int types = Math.min(rows, 1);
        for (int attribute = 0; attribute < values.length; attribute++) {
            firstGroup[attribute + 1] = firstGroup[attribute] + valueCounts[attribute];
            types = splitTypes(types, values[attribute], valueCounts[attribute]);
        }
        rowsOfType = Buckets.of(typeOfRow, types);
        groupsOfType = new int[types][values.length];
        int[][] groupByType = new int[values.length][types];
        typesOfGroup = new int[groupCount()][];
        for (int attribute = 0; attribute < values.length; attribute++) {
            for (int type = 0; type < types; type++) {
                int value = values[attribute][rowsOfType[type][0]];
                groupByType[attribute][type] = value;
                groupsOfType[type][attribute] = value == NONE ? NONE : firstGroup[attribute] + value;
            }
            int[][] typesOfValue = Buckets.of(groupByType[attribute], valueCounts[attribute]);
            System.arraycopy(typesOfValue, 0, typesOfGroup, firstGroup[attribute], typesOfValue.length);
        }
    }

    private Groups(Weights weights, int[] firstGroup, long[][] amounts, int mostTypes) {
        this.weights = weights;
        this.firstGroup = firstGroup;
        mixedAmounts = amounts;
        typeOfRow = Mixes.typesOf(weights, amounts, mostTypes);
        rowsOfType = Buckets.of(typeOfRow, Arrays.stream(typeOfRow).max().orElseThrow() + 1);
        groupsOfType = new int[0][];
        typesOfGroup = new int[groupCount()][];
        Arrays.fill(typesOfGroup, Order.identity(rowsOfType.length));
    }

    /** These groups and one more attribute, of whose groups each row holds the amounts {@code [row][group]}. */
    public Groups withCounts(long[][] counts) {
        int[] firsts = Arrays.copyOf(firstGroup, firstGroup.length + 1);
        firsts[firstGroup.length] = groupCount() + counts[0].length;
        long[][] amounts = new long[rowCount()][firsts[firstGroup.length]];
        for (int row = 0; row < amounts.length; row++) {
            add(row, 1, amounts[row]);
            System.arraycopy(counts[row], 0, amounts[row], groupCount(), counts[row].length);
        }
        return new Groups(weights, firsts, amounts, MIXED_TYPES);
    }

    /** Each set of rows added into one. They stay labelled if the rows of each set have the same labels. */
    public Groups merged(int[][] sets) {
        Weights sums = weights.merged(sets);
        boolean areLabelled = !areMixed();
        for (int[] set : sets) {
            for (int row : set) {
                areLabelled &= typeOfRow[row] == typeOfRow[set[0]];
            }
        }
        if (areLabelled) {
            return labelledAs(sums, Arrays.stream(sets).mapToInt(set -> set[0]).toArray());
        }
        return new Groups(
                sums, firstGroup, Arrays.stream(sets).map(this::amountsIn).toArray(long[][]::new), MIXED_TYPES);
    }

    /** The same rows, in types whose rows all have the same shares, however many that takes. */
    public Groups inExactTypes() {
        return mixedAmounts == null ? this : new Groups(weights, firstGroup, mixedAmounts, Integer.MAX_VALUE);
    }

    private int splitTypes(int types, int[] values, int valueCount) {
        int width = valueCount + 1;
        int[] renumbered = new int[Math.multiplyExact(types, width)];
        for (int row = 0; row < typeOfRow.length; row++) {
            typeOfRow[row] = typeOfRow[row] * width + (values[row] == NONE ? valueCount : values[row]);
            renumbered[typeOfRow[row]] = 1;
        }
        int used = 0;
        for (int code = 0; code < renumbered.length; code++) {
            int isUsed = renumbered[code];
            renumbered[code] = used;
            used += isUsed;
        }
        for (int row = 0; row < typeOfRow.length; row++) {
            typeOfRow[row] = renumbered[typeOfRow[row]];
        }
        return used;
    }

    /** Some of the rows. Their groups keep their numbers, but their types may not. */
    public Groups select(int[] rows) {
        return areMixed()
                ? merged(Arrays.stream(rows).mapToObj(row -> new int[] {row}).toArray(int[][]::new))
                : labelledAs(weights.select(rows), rows);
    }

    private Groups labelledAs(Weights own, int[] rows) {
        int[][] values = new int[attributeCount()][rows.length];
        int[] valueCounts = new int[values.length];
        for (int attribute = 0; attribute < values.length; attribute++) {
            valueCounts[attribute] = firstGroup[attribute + 1] - firstGroup[attribute];
            for (int i = 0; i < rows.length; i++) {
                int group = groupsOfType[typeOfRow[rows[i]]][attribute];
                values[attribute][i] = group == NONE ? NONE : group - firstGroup[attribute];
            }
        }
        return new Groups(own, values, valueCounts);
    }

    /** Whether a row may hold a group in part. */
    public boolean areMixed() {
        return mixedAmounts != null;
    }

    /** Whether every row is labelled and one unit, so that the rows of a type can stand for each other. */
    public boolean areUnits() {
        return weights.areAllOne() && !areMixed();
    }

    /** Adds a row's amounts to sums by group, or with the sign −1 takes them away. */
    public void add(int row, int sign, long[] sums) {
        if (mixedAmounts != null) {
            for (int group = 0; group < mixedAmounts[row].length; group++) {
                sums[group] += sign * mixedAmounts[row][group];
            }
            return;
        }
        for (int group : groupsOfType[typeOfRow[row]]) {
            if (group != NONE) {
                sums[group] += sign * weights.of(row);
            }
        }
    }

    /** The amount of each group in some rows, in a new array. */
    public long[] amountsIn(int... rows) {
        long[] sums = new long[groupCount()];
        for (int row : rows) {
            add(row, 1, sums);
        }
        return sums;
    }

    /** The amount of each group in all rows, in a new array. */
    public long[] totals() {
        return amounts(new int[rowCount()], 1)[0];
    }

    /** Each group's share of a type's rows, in a new array. */
    public double[] mixOf(int type) {
        if (mixedAmounts != null) {
            return Mixes.mixOf(weights, mixedAmounts, rowsOfType[type]);
        }
        double[] mix = new double[groupCount()];
        for (int group : groupsOfType[type]) {
            if (group != NONE) {
                mix[group] = 1;
            }
        }
        return mix;
    }

    /** The same for one row. */
    public double[] mixOfRow(int row) {
        return mixedAmounts == null ? mixOf(typeOfRow[row]) : Mixes.mixOf(weights, mixedAmounts, new int[] {row});
    }

    /** The rows that hold some of a group. */
    public int rowsWith(int group) {
        long[][] amounts = mixedAmounts;
        return amounts == null
                ? countOf(group, typeSizes())
                : (int) Arrays.stream(amounts).filter(ofRow -> ofRow[group] > 0).count();
    }

    /** The prices that a center has: one per type, or for mixed rows one per group and then one for everyone. */
    public int priceCount() {
        return areMixed() ? groupCount() + 1 : typeCount();
    }

    /** What one unit of a row pays at a center with such prices. */
    public double priceOf(int row, double[] prices) {
        if (mixedAmounts == null) {
            return prices[typeOfRow[row]];
        }
        double sum = 0;
        for (int group = 0; group < prices.length - 1; group++) {
            sum += prices[group] * (double) mixedAmounts[row][group];
        }
        return prices[prices.length - 1] + sum / (double) Math.max(1, weights.of(row));
    }

    public Weights weights() {
        return weights;
    }

    public int rowCount() {
        return typeOfRow.length;
    }

    public int attributeCount() {
        return firstGroup.length - 1;
    }

    public int groupCount() {
        return firstGroup[attributeCount()];
    }

    public int typeCount() {
        return rowsOfType.length;
    }

    /** An attribute's groups run from {@code firstGroup(attribute)} up to {@code firstGroup(attribute + 1)}. */
    public int firstGroup(int attribute) {
        return firstGroup[attribute];
    }

    public int typeOf(int row) {
        return typeOfRow[row];
    }

    /** The rows of a type, ascending. */
    public int[] rowsOf(int type) {
        return rowsOfType[type];
    }

    /** A type's group under each attribute, or {@link #NONE}. Mixed rows have no such labels. */
    public int[] groupsOf(int type) {
        return groupsOfType[type];
    }

    /** The types that may hold some of a group. */
    public int[] typesOf(int group) {
        return typesOfGroup[group];
    }

    /** The number of rows of each type, in a new array. */
    public int[] typeSizes() {
        int[] sizes = new int[typeCount()];
        for (int type = 0; type < sizes.length; type++) {
            sizes[type] = rowsOfType[type].length;
        }
        return sizes;
    }

    /** The rows of one group among the given counts per type. */
    public int countOf(int group, int[] typeCounts) {
        int count = 0;
        for (int type : typesOfGroup[group]) {
            count += typeCounts[type];
        }
        return count;
    }

    /** The counts {@code [cluster][type]} of an assignment. */
    public int[][] counts(int[] clusterOfRow, int clusters) {
        int[][] counts = new int[clusters][typeCount()];
        for (int row = 0; row < typeOfRow.length; row++) {
            counts[clusterOfRow[row]][typeOfRow[row]]++;
        }
        return counts;
    }

    /** The amounts {@code [cluster][group]} of an assignment. */
    public long[][] amounts(int[] clusterOfRow, int clusters) {
        long[][] amounts = new long[clusters][groupCount()];
        for (int row = 0; row < typeOfRow.length; row++) {
            add(row, 1, amounts[clusterOfRow[row]]);
        }
        return amounts;
    }

    /** The weight of each type's rows, in a new array. */
    public long[] typeAmounts() {
        long[] amounts = new long[typeCount()];
        for (int type = 0; type < amounts.length; type++) {
            amounts[type] = rowsOfType[type].length;
            for (int i = 0; !weights.areAllOne() && i < rowsOfType[type].length; i++) {
                amounts[type] += weights.of(rowsOfType[type][i]) - 1;
            }
        }
        return amounts;
    }

    /** The rows of each group among the given counts per type. */
    public long[] countsOfGroups(int[] typeCounts) {
        long[] counts = new long[groupCount()];
        for (int group = 0; group < counts.length; group++) {
            counts[group] = countOf(group, typeCounts);
        }
        return counts;
    }

    /** The size of a cluster with the given amounts per type. */
    public static long size(long[] typeAmounts) {
        long size = 0;
        for (long amount : typeAmounts) {
            size += amount;
        }
        return size;
    }

    /** The size of a cluster with the given counts per type. */
    public static int size(int[] typeCounts) {
        int size = 0;
        for (int count : typeCounts) {
            size += count;
        }
        return size;
    }
}

package fairkmedian.problem;

import fairkmedian.support.arrays.Buckets;

/**
 * Which rows belong to which groups.
 *
 * <p>A <em>group</em> is one value of one protected attribute; groups are numbered through the attributes in order. A
 * <em>type</em> is a combination of groups, one or none per attribute, that some row has. Counts, flows and prices are
 * per type. With one attribute the types are its groups that have rows, in order, and then the rows that lack one.
 *
 * <p>Returned arrays are shared and must not be changed.
 */
public final class Groups {
    /** Stands for a missing value of a protected attribute. */
    public static final int NONE = -1;

    private final Weights weights;
    private final int[] firstGroup;
    private final int[] typeOfRow;
    private final int[][] rowsOfType;
    private final int[][] groupsOfType;
    private final int[][] typesOfGroup;

    /**
     * Finds the types. With no attribute there is one type and no group.
     *
     * @param values {@code [attribute][row]}: a value from 0 to that attribute's count − 1, or {@link #NONE}
     * @param valueCounts the number of groups of each attribute
     */
    public Groups(Weights weights, int[][] values, int[] valueCounts) {
        this.weights = weights;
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

    /** Rows that count once each. */
    public Groups(int rows, int[][] values, int[] valueCounts) {
        this(Weights.ofOne(rows), values, valueCounts);
    }

    /** Rows with no protected attribute. */
    public static Groups none(int rows) {
        return new Groups(rows, new int[0][], new int[0]);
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
        int[][] values = new int[attributeCount()][rows.length];
        int[] valueCounts = new int[values.length];
        for (int attribute = 0; attribute < values.length; attribute++) {
            valueCounts[attribute] = firstGroup[attribute + 1] - firstGroup[attribute];
            for (int i = 0; i < rows.length; i++) {
                int group = groupsOfType[typeOfRow[rows[i]]][attribute];
                values[attribute][i] = group == NONE ? NONE : group - firstGroup[attribute];
            }
        }
        return new Groups(weights.select(rows), values, valueCounts);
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

    /** A type's group under each attribute, or {@link #NONE}. */
    public int[] groupsOf(int type) {
        return groupsOfType[type];
    }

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

    /** The amounts {@code [cluster][type]} of an assignment: its counts, with each row taken at its weight. */
    public long[][] amounts(int[] clusterOfRow, int clusters) {
        long[][] amounts = new long[clusters][typeCount()];
        for (int row = 0; row < typeOfRow.length; row++) {
            amounts[clusterOfRow[row]][typeOfRow[row]] += weights.of(row);
        }
        return amounts;
    }

    /** The amount of each type in all rows, in a new array. */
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

    /** The amount of one group among the given amounts per type. */
    public long amountOf(int group, long[] typeAmounts) {
        long amount = 0;
        for (int type : typesOfGroup[group]) {
            amount += typeAmounts[type];
        }
        return amount;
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

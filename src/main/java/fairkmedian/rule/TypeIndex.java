package fairkmedian.rule;

import fairkmedian.problem.Groups;
import java.util.Arrays;

/** Finds which type of the training data a row has. */
public final class TypeIndex {
    /** The type of a row with a label, or a combination of labels, that no training row had. */
    public static final int UNKNOWN = -1;

    private final int[][] combinations;
    private final int[] groupCounts;

    /** A trie: per attribute, from the node so far and the next value to a node, or at the end to the type. */
    private final int[][] steps;

    /**
     * Indexes the types.
     *
     * @param combinations {@code [type][attribute]}: a group numbered within its attribute, or {@link Groups#NONE}
     * @param groupCounts the number of groups of each attribute
     */
    public TypeIndex(int[][] combinations, int[] groupCounts) {
        this.combinations = combinations;
        this.groupCounts = groupCounts;
        steps = new int[groupCounts.length][];
        int[] nodeOfType = new int[combinations.length];
        for (int attribute = 0; attribute < steps.length; attribute++) {
            steps[attribute] = new int[combinations.length * (groupCounts[attribute] + 2)];
            Arrays.fill(steps[attribute], UNKNOWN);
            for (int type = 0; type < combinations.length; type++) {
                int cell = cell(attribute, nodeOfType[type], combinations[type][attribute]);
                if (steps[attribute][cell] == UNKNOWN) {
                    steps[attribute][cell] = type;
                }
                nodeOfType[type] = steps[attribute][cell];
            }
        }
    }

    /** Mixed rows are all of one type here, since they pay by their own shares. */
    public static TypeIndex of(Groups groups) {
        if (groups.areMixed()) {
            return new TypeIndex(new int[1][0], new int[0]);
        }
        int[] groupCounts = new int[groups.attributeCount()];
        int[][] combinations = new int[groups.typeCount()][groupCounts.length];
        for (int attribute = 0; attribute < groupCounts.length; attribute++) {
            int first = groups.firstGroup(attribute);
            groupCounts[attribute] = groups.firstGroup(attribute + 1) - first;
            for (int type = 0; type < combinations.length; type++) {
                int group = groups.groupsOf(type)[attribute];
                combinations[type][attribute] = group == Groups.NONE ? Groups.NONE : group - first;
            }
        }
        return new TypeIndex(combinations, groupCounts);
    }

    public int[][] combinations() {
        return combinations;
    }

    public int[] groupCounts() {
        return groupCounts;
    }

    /** The type of each row. In {@code values[attribute][row]}, the attribute's group count stands for a new label. */
    public int[] ofRows(int[][] values, int rows) {
        int[] nodes = new int[rows];
        for (int attribute = 0; attribute < steps.length; attribute++) {
            for (int row = 0; row < rows; row++) {
                if (nodes[row] != UNKNOWN) {
                    nodes[row] = steps[attribute][cell(attribute, nodes[row], values[attribute][row])];
                }
            }
        }
        return nodes;
    }

    private int cell(int attribute, int node, int value) {
        return node * (groupCounts[attribute] + 2) + value + 1;
    }
}

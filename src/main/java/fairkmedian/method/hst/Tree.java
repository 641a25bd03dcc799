package fairkmedian.method.hst;

import java.util.Arrays;

/**
 * A binary tree whose leaves are the centers, all at height 0. An edge is as long as its ends' heights differ.
 *
 * <p>The centers are the first nodes, a parent comes after its children, and the root is last. A block with many
 * children is a chain of nodes at one height, each of which adds one child, as in the paper's subtrees T(S, i).
 */
final class Tree {
    private final int[] left;
    private final int[] right;
    private final int[] parent;
    private final double[] height;
    private int nodes;

    /** The centers alone. It is a tree once {@link #join} has been called one time fewer than there are centers. */
    Tree(int centers) {
        left = new int[2 * centers - 1];
        right = new int[left.length];
        parent = new int[left.length];
        height = new double[left.length];
        nodes = centers;
        Arrays.fill(parent, root());
    }

    /** Gives two subtrees a parent, no lower than either, and returns it. */
    int join(int first, int second, double parentHeight) {
        left[nodes] = first;
        right[nodes] = second;
        parent[first] = nodes;
        parent[second] = nodes;
        height[nodes] = parentHeight;
        return nodes++;
    }

    int centerCount() {
        return (left.length + 1) / 2;
    }

    int root() {
        return left.length - 1;
    }

    int left(int node) {
        return left[node];
    }

    int right(int node) {
        return right[node];
    }

    /** The root is its own parent. */
    int parent(int node) {
        return parent[node];
    }

    double edgeAbove(int node) {
        return height[parent[node]] - height[node];
    }

    /** The length of the path from one center to each node. */
    double[] distancesFrom(int center) {
        double[] meeting = new double[left.length];
        Arrays.fill(meeting, -1);
        for (int node = center; meeting[node] < 0; node = parent[node]) {
            meeting[node] = height[node];
        }
        double[] distances = new double[left.length];
        for (int node = root(); node >= 0; node--) {
            if (meeting[node] < 0) {
                meeting[node] = meeting[parent[node]];
            }
            distances[node] = 2 * meeting[node] - height[node];
        }
        return distances;
    }

    /** Extends counts {@code [center][type]} to every node, as the sums over its subtree. */
    int[][] subtreeSums(int[][] counts) {
        int[][] sums = Arrays.copyOf(counts, left.length);
        for (int node = centerCount(); node < sums.length; node++) {
            sums[node] = sums[left[node]].clone();
            for (int type = 0; type < sums[node].length; type++) {
                sums[node][type] += sums[right[node]][type];
            }
        }
        return sums;
    }
}

package fairkmedian.method.hst;

import fairkmedian.problem.Fairness;
import java.util.Arrays;

/**
 * Fair counts for the centers of a tree, at the least cost of moving the rows along its edges.
 *
 * <p>An edge carries, of each type, the rows in the subtree below it minus those that the subtree serves. Prices give
 * every node a potential per type, and with them the cost of any fair counts splits into a constant, the lower bound,
 * and one <em>slack</em> per edge and per center, none of them negative.
 */
final class TreeProblem {
    private static final double RELATIVE_TOLERANCE = 1e-9;

    private final Tree tree;
    private final Fairness fairness;
    private final int[][] rows;
    private final double[][] potentials;
    private final double lowerBound;
    private final double magnitude;

    /**
     * Takes rows and prices {@code [center][type]}. A center's prices must sum to at most 0 over any fair counts, as
     * those of the fair assignment LP do, and as zeros do.
     */
    TreeProblem(Tree tree, Fairness fairness, int[][] rows, double[][] prices) {
        this.tree = tree;
        this.fairness = fairness;
        this.rows = tree.subtreeSums(rows);
        potentials = potentials(tree, prices);
        double bound = 0;
        double sizes = 0;
        for (int center = 0; center < rows.length; center++) {
            for (int type = 0; type < rows[center].length; type++) {
                bound += potentials[center][type] * rows[center][type];
                sizes += Math.abs(potentials[center][type]) * rows[center][type];
            }
        }
        lowerBound = bound;
        magnitude = sizes;
    }

    /** For each node and type, the least distance to a center plus that center's price. */
    private static double[][] potentials(Tree tree, double[][] prices) {
        double[][] potentials = new double[tree.root() + 1][];
        for (int node = 0; node <= tree.root(); node++) {
            if (node < tree.centerCount()) {
                potentials[node] = prices[node].clone();
                continue;
            }
            potentials[node] = new double[prices[0].length];
            Arrays.fill(potentials[node], Double.POSITIVE_INFINITY);
            lower(potentials[node], potentials[tree.left(node)], tree.edgeAbove(tree.left(node)));
            lower(potentials[node], potentials[tree.right(node)], tree.edgeAbove(tree.right(node)));
        }
        for (int node = tree.root() - 1; node >= 0; node--) {
            lower(potentials[node], potentials[tree.parent(node)], tree.edgeAbove(node));
        }
        return potentials;
    }

    private static void lower(double[] potentials, double[] neighbour, double edge) {
        for (int type = 0; type < potentials.length; type++) {
            potentials[type] = Math.min(potentials[type], neighbour[type] + edge);
        }
    }

    Tree tree() {
        return tree;
    }

    Fairness fairness() {
        return fairness;
    }

    /** The rows of each type in a node's subtree. */
    int[] rowsBelow(int node) {
        return rows[node];
    }

    /** No fair counts cost less, up to the {@link #tolerance}. It may be negative under poor prices. */
    double lowerBound() {
        return lowerBound;
    }

    /** Costs of about this size that differ by less are equal but for rounding. */
    double tolerance(double cost) {
        return RELATIVE_TOLERANCE * (cost + magnitude);
    }

    /** The most slack that counts can have if they are to cost no more than this. */
    double slackWithin(double cost) {
        return Math.max(0, cost - lowerBound) + 2 * tolerance(cost);
    }

    double cost(int[][] counts) {
        int[][] served = tree.subtreeSums(counts);
        double cost = 0;
        for (int node = 0; node < tree.root(); node++) {
            long moved = 0;
            for (int type = 0; type < served[node].length; type++) {
                moved += Math.abs(rows[node][type] - served[node][type]);
            }
            cost += moved * tree.edgeAbove(node);
        }
        return cost;
    }

    /** The slack of the edge above a node when this many rows of a type leave its subtree, or enter if negative. */
    double edgeSlack(int node, int type, int leaving) {
        double drop = potentials[node][type] - potentials[tree.parent(node)][type];
        return tree.edgeAbove(node) * Math.abs(leaving) - drop * leaving;
    }

    /** One type's part of the slack of a node and the edge above it, when its subtree serves this many rows. */
    double slack(int node, int type, int served) {
        double ofCenter = node < tree.centerCount() ? -potentials[node][type] * served : 0;
        return ofCenter + edgeSlack(node, type, rows[node][type] - served);
    }
}

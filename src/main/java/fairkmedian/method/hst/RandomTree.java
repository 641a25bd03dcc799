package fairkmedian.method.hst;

import fairkmedian.support.arrays.Buckets;
import fairkmedian.support.arrays.Order;
import fairkmedian.support.run.Run;
import java.util.Arrays;
import java.util.SplittableRandom;

/**
 * The random hierarchically separated tree of Fakcharoenphol, Rao and Talwar (FRT).
 *
 * <p>The radius halves from level to level, and each center goes with the first center, in one random order, that is
 * within the radius. A block stands at half its diameter rather than at its level's radius. No path gets longer by
 * that, and none is shorter than the true distance, even where the triangle inequality fails.
 */
final class RandomTree {
    private final double[][] distances;
    private final int[] order;
    private final Tree tree;

    /** For each center, the position in the order of its ball's center. It only grows as the radius shrinks. */
    private final int[] ball;

    private RandomTree(double[][] distances, SplittableRandom random) {
        this.distances = distances;
        order = Order.shuffled(distances.length, random);
        tree = new Tree(distances.length);
        ball = new int[distances.length];
    }

    /** Takes symmetric distances, positive off the diagonal. */
    static Tree over(double[][] distances, SplittableRandom random) {
        RandomTree builder = new RandomTree(distances, random);
        double radius = builder.diameter(builder.order) * StrictMath.pow(2, -random.nextDouble());
        builder.split(builder.order, radius);
        return builder.tree;
    }

    /** Builds a block's subtree, skipping the levels at which it stays whole, and returns its top. */
    private int split(int[] block, double firstRadius) {
        if (block.length == 1) {
            return block[0];
        }
        Run.checkpoint();
        double radius = firstRadius;
        int[] balls = ballsOf(block, radius);
        while (Arrays.equals(balls, 1, balls.length, balls, 0, balls.length - 1)) {
            radius /= 2;
            balls = ballsOf(block, radius);
        }
        double height = diameter(block) / 2;
        int top = -1;
        for (int[] child : Buckets.of(balls, order.length)) {
            if (child.length > 0) {
                Arrays.setAll(child, i -> block[child[i]]);
                int subtree = split(child, radius / 2);
                top = top < 0 ? subtree : tree.join(top, subtree, height);
            }
        }
        return top;
    }

    private int[] ballsOf(int[] block, double radius) {
        int[] balls = new int[block.length];
        for (int i = 0; i < block.length; i++) {
            int center = block[i];
            while (distances[center][order[ball[center]]] > radius) {
                ball[center]++;
            }
            balls[i] = ball[center];
        }
        return balls;
    }

    private double diameter(int[] block) {
        double diameter = 0;
        for (int first : block) {
            for (int second : block) {
                diameter = Math.max(diameter, distances[first][second]);
            }
        }
        return diameter;
    }
}

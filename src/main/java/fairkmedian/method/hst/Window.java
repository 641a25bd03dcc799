package fairkmedian.method.hst;

import fairkmedian.support.run.Run;
import java.util.Arrays;
import java.util.Optional;

/**
 * The counts that one table looks at: those of a base, plus whole steps along a few directions.
 *
 * <p>A subtree's steps are packed into one key, as digits of either sign. The radix leaves room for sums, so the key of
 * two subtrees together is the sum of their keys, and the root's key is 0.
 */
final class Window {
    private static final double MOST_KEYS = 0x1p62;

    private final int[][] base;
    private final int[][] directions;
    private final int[] reach;
    private final int[][] fewestSteps;
    private final int[][] mostSteps;

    private Window(int[][] base, int[][] directions, int[] reach, int[][] fewestSteps, int[][] mostSteps) {
        this.base = base;
        this.directions = directions;
        this.reach = reach;
        this.fewestSteps = fewestSteps;
        this.mostSteps = mostSteps;
    }

    /**
     * The window in which every subtree takes at most {@code reach[i]} steps, either way, along direction i.
     *
     * @param directions {@code [direction][type]}
     */
    static Window around(int[][] base, int[][] directions, int[] reach) {
        int[] backwards = new int[reach.length];
        Arrays.setAll(backwards, direction -> -reach[direction]);
        int[][] fewestSteps = new int[base.length][];
        int[][] mostSteps = new int[base.length][];
        Arrays.fill(fewestSteps, backwards);
        Arrays.fill(mostSteps, reach);
        return new Window(base, directions, reach, fewestSteps, mostSteps);
    }

    /** A window that holds all fair counts that cost no more than the base, unless its keys would be too long. */
    static Optional<Window> complete(TreeProblem problem, int[][] base) {
        Tree tree = problem.tree();
        int[] totals = problem.rowsBelow(tree.root());
        double cost = problem.cost(base);
        int[][] fewestSteps = new int[base.length][totals.length];
        int[][] mostSteps = new int[base.length][totals.length];
        int[] varied = new int[totals.length];
        int[] reach = new int[totals.length];
        int count = 0;
        double keys = 1;
        for (int type = 0; type < totals.length && keys <= MOST_KEYS && base.length > 1; type++) {
            Run.checkpoint();
            long steps = 0;
            for (int center = 0; center < base.length; center++) {
                int rows = problem.rowsBelow(center)[type];
                int stay = rows - base[center][type];
                fewestSteps[center][count] = stay - mostMoved(problem, cost, center, type, 1, rows);
                mostSteps[center][count] = stay + mostMoved(problem, cost, center, type, -1, totals[type] - rows);
                steps += Math.max(-fewestSteps[center][count], mostSteps[center][count]);
            }
            if (steps > 0) {
                varied[count] = type;
                reach[count] = (int) Math.min(steps, totals[type]);
                keys *= radix(reach[count++]);
            }
        }
        if (keys > MOST_KEYS) {
            return Optional.empty();
        }
        int[][] directions = new int[count][totals.length];
        for (int direction = 0; direction < count; direction++) {
            directions[direction][varied[direction]] = 1;
        }
        return Optional.of(new Window(base, directions, Arrays.copyOf(reach, count), fewestSteps, mostSteps));
    }

    /** The most rows that can leave a center (sign 1) or enter it (−1) before its edge alone is too dear. */
    private static int mostMoved(TreeProblem problem, double cost, int center, int type, int sign, int available) {
        int byCost = affordable(cost + problem.tolerance(cost), problem.tree().edgeAbove(center), available);
        return affordable(problem.slackWithin(cost), problem.edgeSlack(center, type, sign), byCost);
    }

    private static int affordable(double allowance, double each, int available) {
        return each * available <= allowance ? available : (int) (allowance / each);
    }

    /** A digit of the sum of two keys lies between −2 × reach and 2 × reach. */
    private static long radix(int reach) {
        return 4L * reach + 1;
    }

    /** The counts {@code [center][type]} at no steps. They are fair. */
    int[][] base() {
        return base;
    }

    int directionCount() {
        return reach.length;
    }

    int[] direction(int direction) {
        return directions[direction];
    }

    /** The number of step vectors that the centers have to try, together. */
    double centerVolume() {
        double total = 0;
        for (int center = 0; center < base.length; center++) {
            double volume = 1;
            for (int direction = 0; direction < reach.length; direction++) {
                volume *= mostSteps[center][direction] - fewestSteps[center][direction] + 1;
            }
            total += volume;
        }
        return total;
    }

    int[] firstSteps(int center) {
        return Arrays.copyOf(fewestSteps[center], reach.length);
    }

    /** Moves on to a center's next step vector, and says whether there was one. */
    boolean advance(int center, int[] steps) {
        for (int direction = 0; direction < steps.length; direction++) {
            if (steps[direction] < mostSteps[center][direction]) {
                steps[direction]++;
                return true;
            }
            steps[direction] = fewestSteps[center][direction];
        }
        return false;
    }

    long keyOf(int[] steps) {
        long key = 0;
        for (int direction = steps.length - 1; direction >= 0; direction--) {
            key = key * radix(reach[direction]) + steps[direction];
        }
        return key;
    }

    /** Writes the steps of a key or of the sum of two, and says whether they are within reach. */
    boolean unpack(long key, int[] steps) {
        long rest = key;
        for (int direction = 0; direction < steps.length; direction++) {
            long radix = radix(reach[direction]);
            long higher = Math.floorDiv(rest + radix / 2, radix);
            steps[direction] = (int) (rest - higher * radix);
            if (Math.abs(steps[direction]) > reach[direction]) {
                return false;
            }
            rest = higher;
        }
        return true;
    }
}

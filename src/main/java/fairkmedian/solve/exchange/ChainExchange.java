package fairkmedian.solve.exchange;

import fairkmedian.support.arrays.Order;
import java.util.Arrays;
import java.util.BitSet;
import java.util.SplittableRandom;

/**
 * Changes the counts of all clusters along a path at once, by a dynamic program over the rows that cross each link.
 *
 * <p>Whole counts waste a fraction of a row at every tight bound. No pair of clusters gains by wasting less, but a
 * chain of them can gather a whole row and send it where it is worth most. It counts rows, so it takes no weights.
 *
 * <p>A few types vary. A <em>bundle</em> is a number of rows of each, forward or back, coded as one integer so that
 * adding two codes adds the bundles.
 */
final class ChainExchange {
    /** The most rows of a type that cross one link, by the number of types that vary. */
    private static final int[] REACH = {0, 8, 6, 2};

    /** Chance stretches the length of a link by up to this factor, so that paths differ. */
    private static final double SCATTER = 3;

    private static final int SHORTEST_PATH = 3;
    private static final double WORK_PER_TRANSITION = 1.5;
    private static final double WORK_PER_BUNDLE = 30;
    private static final double WORK_PER_GROUP = 4;

    private final PartState state;
    private final int[] types;
    private final int reach;

    /** Each bundle's rows of each type, and its code. */
    private final int[][] bundles;

    private final int[] codes;
    private final int codeCount;

    /**
     * The cheapest rows to move across one link, {@code [type][reach + rows]}: forward if the rows are positive.
     *
     * @param costs of moving all rows up to that one; infinite if there are too few
     * @param marks those rows as bits, by which a row is kept from leaving its cluster both ways
     */
    private record Link(int[][] rows, double[][] costs, long[][] marks) {}

    private ChainExchange(PartState state, int[] types) {
        this.state = state;
        this.types = types;
        reach = REACH[types.length];
        // The radix leaves room for the sum of two bundles.
        int radix = 4 * reach + 1;
        codeCount = (int) Math.pow(radix, types.length);
        bundles = new int[(int) Math.pow(2 * reach + 1, types.length)][types.length];
        codes = new int[bundles.length];
        for (int bundle = 0; bundle < bundles.length; bundle++) {
            int rest = bundle;
            for (int i = 0; i < types.length; i++) {
                bundles[bundle][i] = rest % (2 * reach + 1) - reach;
                rest /= 2 * reach + 1;
                codes[bundle] = codes[bundle] * radix + bundles[bundle][i];
            }
        }
    }

    /** Tries one random path through a part that is fair, and tells whether it gained. */
    static boolean improve(PartState state, MoveCosts moves, SplittableRandom random) {
        int[] types = new int[REACH.length - 1];
        int count = 0;
        BitSet chosen = new BitSet();
        for (int draw = 0; draw < state.costs().rowCount() && count < types.length; draw++) {
            int type = state.typeOf(random.nextInt(state.costs().rowCount()));
            if (!chosen.get(type)) {
                chosen.set(type);
                types[count++] = type;
            }
        }
        ChainExchange chain = new ChainExchange(state, Arrays.copyOf(types, count));
        int[] path = chain.path(moves, random);
        return path.length >= SHORTEST_PATH && chain.improve(path);
    }

    private int[] path(MoveCosts moves, SplittableRandom random) {
        int[] path = new int[state.clusterCount()];
        boolean[] isOnPath = new boolean[path.length];
        int length = 0;
        for (int last = state.clusterOf(random.nextInt(state.costs().rowCount())); last >= 0; ) {
            path[length++] = last;
            isOnPath[last] = true;
            int next = -1;
            double least = Double.POSITIVE_INFINITY;
            for (int other = 0; other < path.length; other++) {
                double distance = 0;
                for (int type : types) {
                    distance += Math.min(
                            moves.swapCost(type, last, other), state.costs().penalty());
                }
                distance *= random.nextDouble(1, SCATTER);
                if (!isOnPath[other] && state.rowCount(other) > 0 && distance < least) {
                    least = distance;
                    next = other;
                }
            }
            last = next;
        }
        return Arrays.copyOf(path, length);
    }

    private boolean improve(int[] path) {
        int none = bundles.length / 2;
        Link[] links = new Link[path.length];
        int[][] cameFrom = new int[path.length][];
        double[] costs = new double[codeCount];
        long[] goneBack = new long[codeCount];
        Arrays.fill(costs, Double.POSITIVE_INFINITY);
        costs[cell(none)] = 0;
        for (int step = 0; step < path.length; step++) {
            // The last link leads nowhere, so only its empty bundle counts.
            links[step] = link(path[step], path[Math.min(step + 1, path.length - 1)]);
            cameFrom[step] = new int[codeCount];
            costs = advance(costs, goneBack, fairGains(path[step]), links[step], cameFrom[step]);
            for (int bundle = 0; bundle < bundles.length; bundle++) {
                goneBack[cell(bundle)] = marks(links[step], bundle, -1);
            }
        }
        if (costs[cell(none)] >= -state.costs().tolerance()) {
            return false;
        }
        int cell = cell(none);
        for (int step = path.length - 1; step > 0; step--) {
            cell = cameFrom[step][cell];
            cross(links[step - 1], bundles[bundleAt(cell)], path[step - 1], path[step]);
        }
        return true;
    }

    private int cell(int bundle) {
        return codeCount / 2 + codes[bundle];
    }

    private int bundleAt(int cell) {
        int bundle = 0;
        while (cell(bundle) != cell) {
            bundle++;
        }
        return bundle;
    }

    /** From the least cost of each bundle that enters a cluster to that of each bundle that leaves it. */
    private double[] advance(double[] entering, long[] goneBack, int[] gains, Link link, int[] cameFrom) {
        double[] leaving = new double[codeCount];
        Arrays.fill(leaving, Double.POSITIVE_INFINITY);
        for (int bundle = 0; bundle < bundles.length; bundle++) {
            double linkCost = 0;
            for (int i = 0; i < types.length; i++) {
                linkCost += link.costs()[i][reach + bundles[bundle][i]];
            }
            if (linkCost < Double.POSITIVE_INFINITY) {
                int cell = cell(bundle);
                cameFrom[cell] = cheapestEntry(entering, goneBack, gains, cell, marks(link, bundle, 1));
                leaving[cell] = cameFrom[cell] < 0 ? Double.POSITIVE_INFINITY : entering[cameFrom[cell]] + linkCost;
            }
        }
        state.budget().spend(bundles.length * (WORK_PER_BUNDLE + WORK_PER_TRANSITION * gains.length));
        return leaving;
    }

    private static int cheapestEntry(double[] entering, long[] goneBack, int[] gains, int cell, long goingOn) {
        int best = -1;
        double least = Double.POSITIVE_INFINITY;
        for (int gain : gains) {
            if (entering[cell + gain] < least && (goneBack[cell + gain] & goingOn) == 0) {
                best = cell + gain;
                least = entering[best];
            }
        }
        return best;
    }

    /** The codes of the bundles that a cluster can gain and stay allowed. */
    private int[] fairGains(int cluster) {
        int[] gains = new int[bundles.length];
        int count = 0;
        long[] amounts = new long[state.rules().groupCount()];
        for (int bundle = 0; bundle < bundles.length; bundle++) {
            System.arraycopy(state.amounts(cluster), 0, amounts, 0, amounts.length);
            long size = state.size(cluster);
            for (int i = 0; i < types.length; i++) {
                size += bundles[bundle][i];
                for (int group : state.rules().groupsOf(types[i])) {
                    amounts[group] += bundles[bundle][i];
                }
            }
            if (size >= 0 && state.rules().violation(state.sizeRange(cluster), amounts, size) == 0) {
                gains[count++] = codes[bundle];
            }
        }
        state.budget().spend(WORK_PER_GROUP * bundles.length * amounts.length);
        return Arrays.copyOf(gains, count);
    }

    private Link link(int from, int to) {
        int width = 2 * reach + 1;
        Link link =
                new Link(new int[types.length][width], new double[types.length][width], new long[types.length][width]);
        for (int i = 0; i < types.length; i++) {
            Arrays.fill(link.costs()[i], Double.POSITIVE_INFINITY);
            link.costs()[i][reach] = 0;
            listCheapest(link, i, from, to, 1);
            listCheapest(link, i, to, from, -1);
        }
        return link;
    }

    private void listCheapest(Link link, int i, int from, int to, int direction) {
        int[] members = state.members(from);
        double[] added = new double[state.rowCount(from)];
        for (int member = 0; member < added.length; member++) {
            int row = members[member];
            added[member] = state.typeOf(row) == types[i]
                    ? state.costsAt(to)[row] - state.costsAt(from)[row]
                    : Double.POSITIVE_INFINITY;
        }
        int at = reach;
        for (int member : Order.least(added, added.length, reach)) {
            link.rows()[i][at + direction] = members[member];
            link.costs()[i][at + direction] = link.costs()[i][at] + added[member];
            // Rows that share a bit only lose the chance to leave together.
            link.marks()[i][at + direction] = link.marks()[i][at] | 1L << (member % Long.SIZE);
            at += direction;
        }
        state.budget().spend(WORK_PER_BUNDLE * reach + 2 * WORK_PER_GROUP * added.length);
    }

    /** The marks of a bundle's rows that go forward (1) or back (−1). */
    private long marks(Link link, int bundle, int direction) {
        long marks = 0;
        for (int i = 0; i < types.length; i++) {
            marks |= bundles[bundle][i] * direction > 0 ? link.marks()[i][reach + bundles[bundle][i]] : 0;
        }
        return marks;
    }

    private void cross(Link link, int[] bundle, int from, int to) {
        for (int i = 0; i < types.length; i++) {
            for (int rows = bundle[i]; rows != 0; rows -= Integer.signum(rows)) {
                state.move(link.rows()[i][reach + rows], rows > 0 ? to : from);
            }
        }
    }
}

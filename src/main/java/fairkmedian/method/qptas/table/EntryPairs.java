package fairkmedian.method.qptas.table;

import fairkmedian.method.qptas.pruning.Pruning;
import fairkmedian.method.qptas.state.Entry;
import fairkmedian.method.qptas.tuning.Bytes;
import fairkmedian.method.qptas.tuning.Step;
import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * The pairs of entries of two sibling tables that open a given number of centers, lowest bound first.
 *
 * <p>Entries with the same centers and net outflow form a <em>kind</em>. Whether two entries fit, and what the outside
 * adds to their bound, depends on their kinds alone, so most pairs are never looked at.
 */
final class EntryPairs {

    private final Region union;
    private final Pruning pruning;
    private final Map<Integer, List<Kind>> leftKinds;
    private final Map<Integer, List<Kind>> rightKinds;
    private final PriorityQueue<Pair> queue = new PriorityQueue<>();

    /** Its entries are in order of score. */
    private record Kind(int[] netOutflow, List<Entry> entries) {
        double score(int rank) {
            return entries.get(rank).score();
        }
    }

    /** Two entries, named by kind and rank. */
    static final class Pair implements Comparable<Pair> {
        private final Kind left;
        private final Kind right;
        private final int leftRank;
        private final int rightRank;
        private final double outside;
        private final double bound;

        private Pair(Kind left, int leftRank, Kind right, int rightRank, double outside) {
            this.left = left;
            this.right = right;
            this.leftRank = leftRank;
            this.rightRank = rightRank;
            this.outside = outside;
            bound = left.score(leftRank) + right.score(rightRank) + outside;
        }

        Entry left() {
            return left.entries().get(leftRank);
        }

        Entry right() {
            return right.entries().get(rightRank);
        }

        double bound() {
            return bound;
        }

        @Override
        public int compareTo(Pair other) {
            return Double.compare(bound, other.bound);
        }
    }

    EntryPairs(Table left, Table right, Region union, Pruning pruning) {
        this.union = union;
        this.pruning = pruning;
        leftKinds = kinds(left);
        rightKinds = kinds(right);
    }

    /** The numbers of centers that a pair may have, ascending. */
    int[] centerCounts(int most) {
        return leftKinds.keySet().stream()
                .flatMapToInt(left -> rightKinds.keySet().stream().mapToInt(right -> left + right))
                .filter(centers -> centers <= most)
                .distinct()
                .sorted()
                .toArray();
    }

    /** Starts on the pairs with this many centers. */
    void start(int centers) {
        queue.clear();
        leftKinds.forEach((leftCenters, kinds) -> {
            for (Kind left : kinds) {
                pairUp(left, rightKinds.getOrDefault(centers - leftCenters, List.of()), centers);
            }
        });
    }

    /** The next pair whose bound is within the ceiling, or null if there is none. */
    @Nullable
    Pair next(double ceiling) {
        Pair pair = queue.poll();
        if (pair == null || pair.bound > ceiling) {
            return null;
        }
        pruning.budget().spend(Step.NEXT_PAIR.work(union.typeCount()));
        if (pair.rightRank + 1 < pair.right.entries().size()) {
            offer(new Pair(pair.left, pair.leftRank, pair.right, pair.rightRank + 1, pair.outside));
        }
        if (pair.rightRank == 0 && pair.leftRank + 1 < pair.left.entries().size()) {
            offer(new Pair(pair.left, pair.leftRank + 1, pair.right, 0, pair.outside));
        }
        return pair;
    }

    double bytes() {
        return Bytes.PAIR_OF_ENTRIES * queue.size();
    }

    private void pairUp(Kind left, List<Kind> candidates, int centers) {
        int[] net = new int[union.typeCount()];
        double leastWithoutRight = left.score(0) + union.outside(centers);
        for (Kind right : candidates) {
            double least = leastWithoutRight + right.score(0);
            if (least > pruning.ceiling()) {
                return;
            }
            if (!pruning.allowsGrowth(union.bytes() + bytes())) {
                pruning.cut(least);
                return;
            }
            for (int type = 0; type < net.length; type++) {
                net[type] = left.netOutflow()[type] + right.netOutflow()[type];
            }
            offer(new Pair(left, 0, right, 0, union.outside(centers, net)));
        }
    }

    private void offer(Pair pair) {
        if (pair.bound <= pruning.ceiling()) {
            queue.add(pair);
        }
    }

    /** By number of centers, each list in order of least score. */
    private Map<Integer, List<Kind>> kinds(Table table) {
        Map<IntBuffer, List<Entry>> byKind = new LinkedHashMap<>();
        for (Entry entry : table.entries()) {
            pruning.budget().spend(Step.GROUP_ENTRY.work(union.typeCount()));
            int[] key = Arrays.copyOf(Entry.netOutflow(entry.flows()), union.typeCount() + 1);
            key[union.typeCount()] = entry.centers();
            byKind.computeIfAbsent(IntBuffer.wrap(key), absent -> new ArrayList<>())
                    .add(entry);
        }
        Map<Integer, List<Kind>> kinds = new TreeMap<>();
        for (List<Entry> entries : byKind.values()) {
            pruning.budget().spend(Step.SORT_KIND.work(entries.size()));
            entries.sort(Entry.by(Entry::score));
            Entry first = entries.get(0);
            kinds.computeIfAbsent(first.centers(), absent -> new ArrayList<>())
                    .add(new Kind(Entry.netOutflow(first.flows()), entries));
        }
        kinds.values().forEach(list -> list.sort(Comparator.comparingDouble(kind -> kind.score(0))));
        return kinds;
    }
}

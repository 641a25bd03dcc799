package fairkmedian.support.arrays;

import java.util.SplittableRandom;

/** Ranks positions by a key without boxing them. Equal keys keep their order. */
public final class Order {
    private Order() {}

    /** The positions from 0 to {@code count - 1}. */
    public static int[] identity(int count) {
        int[] positions = new int[count];
        for (int position = 0; position < count; position++) {
            positions[position] = position;
        }
        return positions;
    }

    /** The positions below the count in random order. */
    public static int[] shuffled(int count, SplittableRandom random) {
        int[] order = new int[count];
        for (int next = 0; next < count; next++) {
            int position = random.nextInt(next + 1);
            order[next] = order[position];
            order[position] = next;
        }
        return order;
    }

    /** All positions, from the least key to the greatest. */
    public static int[] ascending(double[] keys) {
        return least(keys, keys.length, keys.length);
    }

    /** The positions of the {@code wanted} least among the first {@code length} keys, least first. */
    public static int[] least(double[] keys, int length, int wanted) {
        int[] heap = identity(Math.min(wanted, length));
        for (int node = heap.length / 2 - 1; node >= 0; node--) {
            sink(keys, heap, heap.length, node, heap[node]);
        }
        for (int position = heap.length; position < length && heap.length > 0; position++) {
            if (keys[position] < keys[heap[0]]) {
                sink(keys, heap, heap.length, 0, position);
            }
        }
        for (int size = heap.length - 1; size > 0; size--) {
            int last = heap[size];
            heap[size] = heap[0];
            sink(keys, heap, size, 0, last);
        }
        return heap;
    }

    private static void sink(double[] keys, int[] heap, int size, int start, int position) {
        int node = start;
        for (int child = 2 * node + 1; child < size; child = 2 * node + 1) {
            if (child + 1 < size && comesAfter(keys, heap[child + 1], heap[child])) {
                child++;
            }
            if (!comesAfter(keys, heap[child], position)) {
                break;
            }
            heap[node] = heap[child];
            node = child;
        }
        heap[node] = position;
    }

    private static boolean comesAfter(double[] keys, int first, int second) {
        return keys[first] > keys[second] || (keys[first] == keys[second] && first > second);
    }
}

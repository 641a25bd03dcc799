package fairkmedian.support.arrays;

import java.util.Arrays;

/** A binary heap of numbers, least key first. Stale entries are left in it, and skipped by whoever takes them. */
public final class IntHeap {
    private double[] keys;
    private int[] items;
    private int size;

    public IntHeap(int capacity) {
        keys = new double[capacity];
        items = new int[capacity];
    }

    public boolean isEmpty() {
        return size == 0;
    }

    public void clear() {
        size = 0;
    }

    public int first() {
        return items[0];
    }

    public void add(int item, double key) {
        if (size == keys.length) {
            keys = Arrays.copyOf(keys, 2 * size);
            items = Arrays.copyOf(items, 2 * size);
        }
        int node = size++;
        while (node > 0 && keys[(node - 1) / 2] > key) {
            int parent = (node - 1) / 2;
            keys[node] = keys[parent];
            items[node] = items[parent];
            node = parent;
        }
        keys[node] = key;
        items[node] = item;
    }

    public void removeFirst() {
        double key = keys[--size];
        int node = 0;
        for (int child = 1; child < size; child = 2 * node + 1) {
            if (child + 1 < size && keys[child + 1] < keys[child]) {
                child++;
            }
            if (keys[child] >= key) {
                break;
            }
            keys[node] = keys[child];
            items[node] = items[child];
            node = child;
        }
        keys[node] = key;
        items[node] = items[size];
    }
}

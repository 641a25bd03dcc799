package fairkmedian.flow;

import java.util.Arrays;

/** A binary heap of rows, keyed by what it costs to move them along one arc. */
final class MoveQueue {
    private final double ceiling;
    private final int filledWith;
    private double[] keys;
    private int[] rows;
    private int size;

    /** A queue that holds every row of its center whose key is below the ceiling. */
    MoveQueue(int filledWith, double ceiling) {
        this.ceiling = ceiling;
        this.filledWith = filledWith;
        keys = new double[filledWith + 4];
        rows = new int[filledWith + 4];
    }

    int filledWith() {
        return filledWith;
    }

    boolean isEmpty() {
        return size == 0;
    }

    int firstRow() {
        return rows[0];
    }

    void offer(int row, double key) {
        if (key > ceiling) {
            return;
        }
        if (size == keys.length) {
            keys = Arrays.copyOf(keys, 2 * size);
            rows = Arrays.copyOf(rows, 2 * size);
        }
        int node = size++;
        while (node > 0 && keys[(node - 1) / 2] > key) {
            int parent = (node - 1) / 2;
            keys[node] = keys[parent];
            rows[node] = rows[parent];
            node = parent;
        }
        keys[node] = key;
        rows[node] = row;
    }

    void removeFirst() {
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
            rows[node] = rows[child];
            node = child;
        }
        keys[node] = key;
        rows[node] = rows[size];
    }
}

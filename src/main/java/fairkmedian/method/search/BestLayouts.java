package fairkmedian.method.search;

import java.util.ArrayList;
import java.util.List;

/** The few cheapest layouts seen, cheapest first, with one of each local optimum. */
final class BestLayouts<C> {
    /** Layouts whose values differ by less than this share are taken for the same one. */
    private static final double SAME_VALUE = 4e-4;

    private final int capacity;
    private final List<Layout<C>> layouts = new ArrayList<>();

    BestLayouts(int capacity, Layout<C> first) {
        this.capacity = capacity;
        layouts.add(first);
    }

    List<Layout<C>> layouts() {
        return layouts;
    }

    Layout<C> best() {
        return layouts.get(0);
    }

    /** The best layout, and those that cost at most this share more. */
    List<Layout<C>> within(double margin) {
        int count = 1;
        while (count < layouts.size() && layouts.get(count).value() < best().value() * (1 + margin)) {
            count++;
        }
        return layouts.subList(0, count);
    }

    void offer(Layout<C> layout) {
        int rank = 0;
        while (rank < layouts.size() && layouts.get(rank).value() <= layout.value()) {
            rank++;
        }
        double same = SAME_VALUE * Math.abs(layout.value());
        if (rank > 0 && layout.value() - layouts.get(rank - 1).value() <= same) {
            return;
        }
        if (rank < layouts.size() && layouts.get(rank).value() - layout.value() <= same) {
            layouts.set(rank, layout);
            return;
        }
        layouts.add(rank, layout);
        if (layouts.size() > capacity) {
            layouts.remove(capacity);
        }
    }
}

package fairkmedian.method.qptas.table;

import fairkmedian.method.qptas.pruning.Pruning;
import fairkmedian.method.qptas.state.Entry;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The cheapest entry of each reachable state of one region, as far as {@link Pruning} keeps it. */
final class Table {
    private static final double BYTES_PER_ENTRY = 180;
    private static final double WORK_PER_OFFER = 250;

    private final Region region;
    private final Pruning pruning;

    /** By number of centers. Each has its own width, since bounds are looser with more centers yet to open. */
    private final Map<Integer, Layer> layers = new TreeMap<>();

    private int size;
    private @Nullable Entry pinned;

    private final class Layer {
        private final Map<Entry, Entry> cheapest = new LinkedHashMap<>();
        private double ceiling = pruning.ceiling();

        void offer(Entry entry) {
            Entry known = cheapest.putIfAbsent(entry, entry);
            if (known == null) {
                size++;
            } else if (entry.cost() < known.cost()) {
                cheapest.remove(known);
                cheapest.put(entry, entry);
            }
            if (cheapest.size() / 2 >= pruning.width()) {
                keepMostPromising();
            }
        }

        private void keepMostPromising() {
            List<Entry> ranked = new ArrayList<>(cheapest.values());
            ranked.sort(Entry.by(Entry::bound));
            double firstDropped = ranked.get(pruning.width()).bound();
            pruning.cut(firstDropped);
            ceiling = Math.nextDown(firstDropped);
            for (Entry dropped : ranked.subList(pruning.width(), ranked.size())) {
                pruning.budget().spend(2 * WORK_PER_OFFER);
                cheapest.remove(dropped);
                size--;
            }
        }
    }

    Table(Region region, Pruning pruning) {
        this.region = region;
        this.pruning = pruning;
    }

    Region region() {
        return region;
    }

    /** The highest bound with which an entry of so many centers is still taken. */
    double ceiling(int centers) {
        Layer layer = layers.get(centers);
        return layer == null ? pruning.ceiling() : layer.ceiling;
    }

    void offer(Entry entry) {
        pruning.budget().spend(WORK_PER_OFFER + 10 * entry.flows().length);
        if (entry.bound() <= ceiling(entry.centers())) {
            layers.computeIfAbsent(entry.centers(), centers -> new Layer()).offer(entry);
        }
    }

    /** Ends the table with an entry that is never cut. A cheaper entry of the same state stands in for it. */
    void pin(Entry entry) {
        Map<Entry, Entry> cheapest = layers.computeIfAbsent(entry.centers(), centers -> new Layer()).cheapest;
        size += cheapest.containsKey(entry) ? 0 : 1;
        pinned = cheapest.merge(entry, entry, (known, given) -> known.cost() <= given.cost() ? known : given);
    }

    @Nullable
    Entry pinned() {
        return pinned;
    }

    /** By rising number of centers. */
    List<Entry> entries() {
        List<Entry> entries = new ArrayList<>(size);
        for (Layer layer : layers.values()) {
            entries.addAll(layer.cheapest.values());
        }
        return entries;
    }

    int size() {
        return size;
    }

    /** An estimate from counts alone, on the high side. */
    double bytes() {
        return size * (BYTES_PER_ENTRY + 8.0 * region.typeCount()) + region.bytes();
    }
}

package fairkmedian.method.qptas.table;

import fairkmedian.method.qptas.pruning.Pruning;
import fairkmedian.method.qptas.state.Entry;
import fairkmedian.method.qptas.tuning.Bytes;
import fairkmedian.method.qptas.tuning.Step;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The cheapest entry of each reachable state of one region, as far as {@link Pruning} keeps it. */
final class Table {

    private final Region region;
    private final Pruning pruning;

    /** Entries compete only with those that open as many centers, since bounds are looser with more yet to open. */
    private final Map<Integer, SameCenterCount> byCenterCount = new TreeMap<>();

    private int size;
    private @Nullable Entry pinned;

    private final class SameCenterCount {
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
                pruning.budget().spend(Step.DROP_ENTRY.work());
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
        SameCenterCount same = byCenterCount.get(centers);
        return same == null ? pruning.ceiling() : same.ceiling;
    }

    void offer(Entry entry) {
        pruning.budget().spend(Step.OFFER_ENTRY.work(entry.flows().length));
        if (entry.bound() <= ceiling(entry.centers())) {
            byCenterCount
                    .computeIfAbsent(entry.centers(), centers -> new SameCenterCount())
                    .offer(entry);
        }
    }

    /** Ends the table with an entry that is never cut. A cheaper entry of the same state stands in for it. */
    void pin(Entry entry) {
        Map<Entry, Entry> cheapest =
                byCenterCount.computeIfAbsent(entry.centers(), centers -> new SameCenterCount()).cheapest;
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
        for (SameCenterCount same : byCenterCount.values()) {
            entries.addAll(same.cheapest.values());
        }
        return entries;
    }

    int size() {
        return size;
    }

    /** An estimate from counts alone, on the high side. */
    double bytes() {
        return size * (Bytes.ENTRY + Bytes.ENTRY_PER_TYPE * region.typeCount()) + region.bytes();
    }
}

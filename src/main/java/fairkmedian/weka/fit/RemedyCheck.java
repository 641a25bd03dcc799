package fairkmedian.weka.fit;

import fairkmedian.method.search.SearchMethod;
import fairkmedian.solve.feasible.Obstacles;
import fairkmedian.support.message.Message;
import fairkmedian.support.run.Run;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.CopyOnWriteArrayList;
import org.jspecify.annotations.Nullable;

/**
 * Tries remedies until a few are known to work. It is the one place where a clock counts: the user is waiting for an
 * error, and only its advice depends on the time.
 */
final class RemedyCheck implements Runnable {
    private static final int ENOUGH_REMEDIES = 3;
    private static final long MILLIS_FOR_MORE = 2000;
    private static final long MILLIS_FOR_ONE = 6000;

    private final List<List<Easing>> ladders;
    private final Run run;
    private final List<Message> working = new CopyOnWriteArrayList<>();
    /** Per ladder, the mildest remedy that neither a quick proof nor the search has ruled out. */
    private final Map<Integer, Message> open = new ConcurrentSkipListMap<>();

    private volatile @Nullable Throwable failure;

    /**
     * The words of at most one remedy of each ladder.
     *
     * @param working the search found a clustering with each
     * @param unchecked no quick proof rules these out, and the time did not suffice to search
     */
    record Findings(List<Message> working, List<Message> unchecked) {}

    private RemedyCheck(List<List<Easing>> ladders, Run run) {
        this.ladders = ladders;
        this.run = run;
    }

    /** A ladder runs from its mildest remedy to its most drastic. */
    static Findings of(List<List<Easing>> ladders, Run run) {
        RemedyCheck check = new RemedyCheck(ladders, run.silent());
        Thread worker = new Thread(check, "fairKMedian-remedies");
        worker.start();
        try {
            for (long waited = 0; worker.isAlive() && waited < MILLIS_FOR_ONE; waited += MILLIS_FOR_MORE) {
                worker.join(MILLIS_FOR_MORE);
                if (!check.working.isEmpty()) {
                    break;
                }
            }
        } catch (InterruptedException stopped) {
            Thread.currentThread().interrupt();
        } finally {
            stop(worker);
        }
        Run.checkpoint();
        if (check.failure != null) {
            throw new IllegalStateException("A remedy could not be checked", check.failure);
        }
        return new Findings(List.copyOf(check.working), List.copyOf(check.open.values()));
    }

    private static void stop(Thread worker) {
        boolean wasInterrupted = false;
        while (worker.isAlive()) {
            worker.interrupt();
            try {
                worker.join();
            } catch (InterruptedException again) {
                wasInterrupted = true;
            }
        }
        if (wasInterrupted) {
            Thread.currentThread().interrupt();
        }
    }

    @Override
    public void run() {
        try {
            climb();
        } catch (CancellationException | OutOfMemoryError outOfMeans) {
            Thread.currentThread().interrupt();
        } catch (RuntimeException fault) {
            failure = fault;
        }
    }

    /** A search that fails is slow, so the ladders take turns, and each skips ever more rungs after a failure. */
    private void climb() {
        int[] next = new int[ladders.size()];
        for (int ladder = 0; ladder < next.length; ladder++) {
            next[ladder] = firstOpen(ladder, 0);
        }
        boolean hasRungs = true;
        for (int stride = 1; hasRungs && (stride <= 2 || working.isEmpty()); stride *= 2) {
            hasRungs = false;
            for (int ladder = 0; ladder < next.length && working.size() < ENOUGH_REMEDIES; ladder++) {
                next[ladder] = firstOpen(ladder, searchAt(ladders.get(ladder), next[ladder], 2 * stride));
                hasRungs |= next[ladder] < ladders.get(ladder).size();
            }
        }
    }

    /** The first rung from the given one that no quick proof rules out, or else the number of rungs. */
    private int firstOpen(int ladder, int first) {
        List<Easing> rungs = ladders.get(ladder);
        open.remove(ladder);
        for (int rung = first; rung < rungs.size(); rung++) {
            Run.checkpoint();
            if (Obstacles.find(rungs.get(rung).problem().get()).isEmpty()) {
                open.put(ladder, rungs.get(rung).words());
                return rung;
            }
        }
        return rungs.size();
    }

    /** Returns the rung to go on from. */
    private int searchAt(List<Easing> rungs, int rung, int stride) {
        if (rung == rungs.size()) {
            return rung;
        }
        if (SearchMethod.obstacle(rungs.get(rung).problem().get(), run).isPresent()) {
            return Math.max(rung + 1, Math.min(rung + stride, rungs.size() - 1));
        }
        working.add(rungs.get(rung).words());
        return rungs.size();
    }
}

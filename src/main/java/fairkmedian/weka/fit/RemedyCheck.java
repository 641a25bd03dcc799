package fairkmedian.weka.fit;

import fairkmedian.method.search.SearchMethod;
import fairkmedian.problem.Problem;
import fairkmedian.support.message.Message;
import fairkmedian.support.message.Refusal;
import fairkmedian.support.run.Run;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Tries remedies until a few are known to work. It is the one place where a clock counts: the user is waiting for an
 * error, and only its advice depends on the time.
 */
final class RemedyCheck implements Runnable {
    private static final int ENOUGH_REMEDIES = 3;
    private static final long MILLIS_FOR_MORE = 5000;
    private static final long MILLIS_FOR_ONE = 15_000;

    private final List<Ladder> ladders;
    private final Run run;
    /** Per ladder, the mildest remedy that is known to work. */
    private final Map<Integer, Message> working = new ConcurrentSkipListMap<>();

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

    private RemedyCheck(List<Ladder> ladders, Run run) {
        this.ladders = ladders;
        this.run = run;
    }

    static Findings of(List<Ladder> ladders, Run run) {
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
        return new Findings(List.copyOf(check.working.values()), List.copyOf(check.open.values()));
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

    /**
     * A search that fails is slow, so the ladders take turns. One that works is climbed down at once to its mildest
     * rung.
     */
    private void climb() {
        List<Climb> climbs = new ArrayList<>();
        for (int ladder = 0; ladder < ladders.size(); ladder++) {
            climbs.add(new Climb(ladder));
        }
        boolean hasRungs = true;
        for (int round = 0; hasRungs; round++) {
            hasRungs = false;
            for (Climb climb : climbs) {
                boolean goesOn = working.isEmpty() || (round < 2 && working.size() < ENOUGH_REMEDIES);
                while (goesOn && climb.step()) {
                    hasRungs = true;
                    goesOn = working.containsKey(climb.number);
                }
            }
        }
    }

    /** An ordered ladder is tried at its top and then by halving. Another skips ever more rungs after each failure. */
    private final class Climb {
        private final int number;
        private final Ladder ladder;

        /** The rungs still in question are from here up to the lowest that works. */
        private int low;

        private int high;
        private int stride = 1;

        Climb(int number) {
            this.number = number;
            ladder = ladders.get(number);
            high = ladder.rungs().size();
            skipRuledOut();
        }

        private void skipRuledOut() {
            while (low < high
                    && !holds(
                            ladder.rungs().get(low),
                            problem -> SearchMethod.quickObstacle(problem).isEmpty())) {
                low++;
            }
            if (low < high) {
                open.put(number, ladder.rungs().get(low).words());
            } else {
                open.remove(number);
            }
        }

        /** Tries one rung, if any is left. */
        boolean step() {
            if (low >= high) {
                return false;
            }
            int rung = !ladder.isOrdered() ? low : working.containsKey(number) ? (low + high) / 2 : high - 1;
            if (holds(ladder.rungs().get(rung), problem -> SearchMethod.succeeds(problem, run))) {
                high = rung;
                working.put(number, ladder.rungs().get(rung).words());
            } else {
                stride *= 2;
                low = ladder.isOrdered() ? rung + 1 : Math.max(rung + 1, Math.min(rung + stride, high - 1));
                skipRuledOut();
            }
            return true;
        }
    }

    /** A change that the build would refuse is no remedy. */
    private static boolean holds(Easing easing, Predicate<Problem> test) {
        Run.checkpoint();
        try {
            return test.test(easing.problem().get());
        } catch (Refusal refused) {
            return false;
        }
    }
}

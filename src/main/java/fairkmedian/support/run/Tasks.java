package fairkmedian.support.run;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * Numbered tasks on short-lived threads. An executor would do, but it reports termination while its threads are still
 * alive, and a stopped build must leave none behind.
 */
final class Tasks<T> implements Runnable {
    private final IntFunction<T> task;
    private final AtomicReferenceArray<T> results;
    private final AtomicInteger next = new AtomicInteger();
    private final List<Thread> workers = new ArrayList<>();
    private volatile @Nullable Throwable failure;

    /** Throws {@link CancellationException} if this thread was interrupted, and leaves its flag set. */
    static void stopIfInterrupted() {
        if (Thread.currentThread().isInterrupted()) {
            throw new CancellationException("Stopped");
        }
    }

    Tasks(int count, IntFunction<T> task) {
        this.task = task;
        results = new AtomicReferenceArray<>(count);
    }

    List<T> runOn(int threads) {
        int count = Math.min(threads, results.length());
        if (count <= 1) {
            run();
        } else {
            for (int i = 0; i < count; i++) {
                workers.add(new Thread(this, "fairKMedian-" + i));
            }
            try {
                for (Thread worker : workers) {
                    worker.start();
                }
                awaitWorkers();
            } finally {
                // Weka 3.8.6 stops a build with Thread.stop, which can strike anywhere above.
                stopWorkers();
                awaitWorkers();
            }
        }
        stopIfInterrupted();
        Throwable thrown = failure;
        if (thrown instanceof Error error) {
            throw error;
        }
        if (thrown instanceof RuntimeException exception) {
            throw exception;
        }
        List<T> list = new ArrayList<>();
        for (int i = 0; i < results.length(); i++) {
            list.add(results.get(i));
        }
        return list;
    }

    @Override
    public void run() {
        try {
            for (int i = next.getAndIncrement(); i < results.length(); i = next.getAndIncrement()) {
                stopIfInterrupted();
                results.set(i, task.apply(i));
            }
        } catch (RuntimeException | Error thrown) {
            fail(thrown);
        }
    }

    /** Allocates nothing, since the failure may be a full heap: no atomic reference here, and no iterator below. */
    private synchronized void fail(Throwable thrown) {
        if (failure == null) {
            failure = thrown;
        }
        stopWorkers();
    }

    private void awaitWorkers() {
        boolean interrupted = false;
        for (Thread worker : workers) {
            while (worker.isAlive()) {
                try {
                    worker.join();
                } catch (InterruptedException e) {
                    interrupted = true;
                    stopWorkers();
                }
            }
        }
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
    }

    private void stopWorkers() {
        next.set(results.length());
        for (int i = 0; i < workers.size(); i++) {
            workers.get(i).interrupt();
        }
    }
}

package fairkmedian.support.run;

import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.concurrent.CancellationException;
import java.util.function.IntFunction;

/**
 * What one run may use. The result depends on the seed and the effort, never on the threads or the clock.
 *
 * @param effort a positive factor on the work that is worth a saving; 1 is the default
 * @param threads at least 1
 * @param omitted empty, except in a benchmark
 */
public record Run(long seed, double effort, int threads, Progress progress, Set<Step> omitted) {
    public Run(long seed, double effort, int threads, Progress progress) {
        this(seed, effort, threads, progress, Set.of());
    }

    public Run withSeed(long other) {
        return new Run(other, effort, threads, progress, omitted);
    }

    public boolean takes(Step step) {
        return !omitted.contains(step);
    }

    /** The default effort, on one thread, with no progress. */
    public static Run seeded(long seed) {
        return new Run(seed, 1, 1, Progress.SILENT);
    }

    /** The same run, with no reports of progress. */
    public Run silent() {
        return new Run(seed, effort, threads, Progress.SILENT, omitted);
    }

    public Run onOneThread() {
        return new Run(seed, effort, 1, progress, omitted);
    }

    /** Throws {@link CancellationException} if this thread was interrupted, and leaves its flag set. */
    public static void checkpoint() {
        Tasks.stopIfInterrupted();
    }

    /** The random numbers of one part of the run. Each stream number gives its own sequence. */
    public SplittableRandom random(int stream) {
        return new SplittableRandom(new SplittableRandom(seed).nextLong() + stream).split();
    }

    /** Runs tasks 0 to {@code count - 1} on the run's threads. None of those is alive once this returns or throws. */
    public <T> List<T> map(int count, IntFunction<T> task) {
        return new Tasks<>(count, task).runOn(threads);
    }
}

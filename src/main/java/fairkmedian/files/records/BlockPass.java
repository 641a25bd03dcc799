package fairkmedian.files.records;

import fairkmedian.support.run.Progress;
import fairkmedian.support.run.Run;
import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** One pass over a text on several threads. Its result, and the fault that it reports, are those of one thread. */
public final class BlockPass<T> implements IntFunction<Boolean> {
    /** A thread with less to read costs more than it saves. */
    private static final int BYTES_PER_THREAD = 1 << 19;

    private final BlockCutter cutter;
    private final BlockWork<T> work;
    private final Map<Integer, T> waiting = new HashMap<>();
    private int blocksCut;
    private int blocksCollected;
    private int failedBlock = Integer.MAX_VALUE;
    private volatile @Nullable IOException failure;

    private BlockPass(BlockCutter cutter, BlockWork<T> work) {
        this.cutter = cutter;
        this.work = work;
    }

    /** Returns whether some byte was {@linkplain TextReader#usedCodePage read as Windows-1252}. */
    public static <T> boolean run(TextSource source, Dialect dialect, int threads, BlockWork<T> work)
            throws IOException {
        try (TextReader text = source.text()) {
            BlockPass<T> pass = new BlockPass<>(new BlockCutter(text, dialect), work);
            int used = (int) Math.min(threads, 1 + source.size() / BYTES_PER_THREAD);
            new Run(0, 1, used, Progress.SILENT).map(used, pass);
            IOException first = pass.failure;
            if (first != null) {
                throw first;
            }
            return text.usedCodePage();
        }
    }

    /** One thread's share: blocks until there are none, or one has failed. */
    @Override
    public Boolean apply(int thread) {
        Records block = null;
        while (failure == null) {
            int number = 0;
            try {
                synchronized (cutter) {
                    number = blocksCut++;
                    block = cutter.next(block);
                }
                if (block == null) {
                    return true;
                }
                collect(number, work.read(block));
            } catch (IOException e) {
                fail(number, e);
            }
        }
        return false;
    }

    private synchronized void collect(int number, T result) throws IOException {
        waiting.put(number, result);
        for (T next = waiting.remove(blocksCollected); next != null; next = waiting.remove(blocksCollected)) {
            work.collect(next);
            blocksCollected++;
        }
    }

    private synchronized void fail(int number, IOException cause) {
        if (number < failedBlock) {
            failedBlock = number;
            failure = cause;
        }
    }
}

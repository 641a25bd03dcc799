package fairkmedian.app.cli;

import fairkmedian.api.ProgressListener;
import fairkmedian.files.DataFiles;
import fairkmedian.files.rows.LoadedRows;
import fairkmedian.options.ReadOptions;
import fairkmedian.support.message.Message;
import fairkmedian.support.message.NoteSink;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import weka.core.Instances;

/** Results go to standard output. Notes go to standard error, and so does a long run's progress if a person sees it. */
final class Terminal implements ProgressListener, NoteSink, Runnable, AutoCloseable {
    private static final long REDRAW_MILLIS = 200;
    private static final int LONGEST_STAGE = 60;

    private final long startNanos = System.nanoTime();
    private final long quietMillis;

    /** Progress has a thread, because Weka's loaders and clusterers report none. */
    private final Thread painter = new Thread(this, "fairKMedian-progress");

    private volatile String stage = "";
    private volatile double fraction;
    private int drawnWidth;
    private final List<Message> readingNotes = new ArrayList<>();

    /** Shows no progress for the given time, so that a short run shows none. */
    Terminal(long quietMillis) {
        this.quietMillis = quietMillis;
        painter.setDaemon(true);
        painter.start();
    }

    LoadedRows read(File file, ReadOptions options, @Nullable Instances template) {
        report("Reading the data", Double.NaN);
        return DataFiles.load(file, options, template, note -> {
            readingNotes.add(note);
            add(note);
        });
    }

    /** What was assumed or skipped in the files that were read. */
    List<Message> readingNotes() {
        return readingNotes;
    }

    synchronized void print(CharSequence text) {
        stage = "";
        erase();
        System.out.print(text);
    }

    /** Prints on standard error what must not be missed, and cannot be part of the result. */
    synchronized void printAside(String text) {
        erase();
        System.err.print(text);
    }

    @Override
    public synchronized void add(Message note) {
        erase();
        STANDARD_ERROR.add(note);
    }

    /** A fraction of NaN means that it is not known. */
    @Override
    public void report(String newStage, double newFraction) {
        stage = newStage;
        fraction = newFraction;
    }

    @Override
    public void run() {
        try {
            Thread.sleep(quietMillis);
            while (drawIfWatched()) {
                Thread.sleep(REDRAW_MILLIS);
            }
        } catch (InterruptedException closed) {
            Thread.currentThread().interrupt();
        }
    }

    synchronized boolean drawIfWatched() {
        if (!isWatched()) {
            return false;
        }
        String name = stage;
        double done = fraction;
        if (!name.isEmpty()) {
            String line = (System.nanoTime() - startNanos) / 1_000_000_000 + " s  "
                    + name.substring(0, Math.min(name.length(), LONGEST_STAGE))
                    + (Double.isNaN(done) ? "" : " " + (int) (100 * done) + "%");
            System.err.print("\r" + line + " ".repeat(Math.max(0, drawnWidth - line.length())));
            System.err.flush();
            drawnWidth = line.length();
        }
        return true;
    }

    private synchronized void erase() {
        if (drawnWidth > 0) {
            System.err.print("\r" + " ".repeat(drawnWidth) + "\r");
            System.err.flush();
            drawnWidth = 0;
        }
    }

    /** Whether standard output took everything. A reader such as {@code head} may leave early, and needs no message. */
    boolean wroteEverything() {
        boolean failed = System.out.checkError();
        if (failed && !targetOf(1).startsWith("pipe:")) {
            System.err.println("Error: Cannot write to standard output. Check that the disk is not full.");
        }
        return !failed;
    }

    @SuppressWarnings("SystemConsoleNull") // Java 17 has no Console.isTerminal.
    private static boolean isWatched() {
        String choice = System.getProperty("fairkmedian.progress");
        if (choice != null) {
            return Boolean.parseBoolean(choice);
        }
        // Java's console is absent as soon as the result is redirected, so it is only the fallback.
        String target = targetOf(2);
        return target.isEmpty()
                ? System.console() != null
                : target.startsWith("/dev/pts/") || target.startsWith("/dev/tty");
    }

    /** What a file descriptor is connected to, or nothing where the system does not say. */
    private static String targetOf(int descriptor) {
        try {
            return Files.readSymbolicLink(Path.of("/proc/self/fd/" + descriptor))
                    .toString();
        } catch (IOException | UnsupportedOperationException e) {
            return "";
        }
    }

    @Override
    public synchronized void close() {
        stage = "";
        erase();
        painter.interrupt();
    }
}

package fairkmedian.cli;

import fairkmedian.io.Notes;
import fairkmedian.problem.Progress;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Results go to standard output. Notes go to standard error, and so does a long run's progress if a person sees it. */
final class Terminal implements Progress, Notes, AutoCloseable {
    private static final long REDRAW_MILLIS = 200;
    private static final int WIDTH = 79;

    private volatile long nextDraw;
    private int drawnWidth;

    /** Shows no progress for the given time, so that a short run shows none. */
    Terminal(long quietMillis) {
        nextDraw = millis() + quietMillis;
    }

    private static long millis() {
        return System.nanoTime() / 1_000_000;
    }

    void print(CharSequence text) {
        erase();
        System.out.print(text);
    }

    @Override
    public void add(String note) {
        erase();
        STANDARD_ERROR.add(note);
    }

    @Override
    public void report(String stage, double fraction) {
        if (millis() >= nextDraw) {
            draw(stage, fraction);
        }
    }

    private synchronized void draw(String stage, double fraction) {
        if (!isWatched()) {
            nextDraw = Long.MAX_VALUE;
            return;
        }
        nextDraw = millis() + REDRAW_MILLIS;
        String percent = " " + (int) (100 * fraction) + "%";
        String line = stage.substring(0, Math.min(stage.length(), WIDTH - percent.length())) + percent;
        System.err.print("\r" + line + " ".repeat(Math.max(0, drawnWidth - line.length())));
        System.err.flush();
        drawnWidth = line.length();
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
    public void close() {
        erase();
    }
}

package fairkmedian.app.gui;

import fairkmedian.api.ProgressListener;
import fairkmedian.app.cli.Failures;
import fairkmedian.support.message.Message;
import java.util.function.Consumer;
import javax.swing.JProgressBar;
import javax.swing.SwingUtilities;
import javax.swing.Timer;
import org.jspecify.annotations.Nullable;

/** Runs one job at a time in the background, and shows its progress. Call it, and hear it, on the event thread. */
final class Jobs {

    private static final int REDRAW_MILLIS = 100;

    /** The background part of a job. */
    interface Work<T> {
        T run(ProgressListener listener) throws Exception;
    }

    /** Hears that a job began and, exactly once, how it ended. */
    interface Observer {
        Observer NONE = new Observer() {};

        default void started(String task) {}

        /** Takes null after success, and otherwise the words for the failure or the stop. */
        default void ended(@Nullable Message failure) {}
    }

    private final JProgressBar bar = new JProgressBar();
    private final Timer redraw = new Timer(REDRAW_MILLIS, event -> showProgress());
    private final Observer observer;
    private @Nullable Job<?> current;

    Jobs(Observer observer) {
        this.observer = observer;
        bar.setStringPainted(true);
        bar.setString("");
    }

    JProgressBar progressBar() {
        return bar;
    }

    <T> void start(String task, Work<T> work, Consumer<T> show) {
        stop();
        Job<T> job = new Job<>(work, show);
        job.report(task, 0);
        current = job;
        observer.started(task);
        redraw.start();
        job.thread.start();
    }

    /** Ends the job at once as far as the user can tell. Its thread ends at its next checkpoint, unheard. */
    void stop() {
        if (current != null) {
            current.thread.interrupt();
            end(Failures.STOPPED);
        }
    }

    private void end(@Nullable Message failure) {
        current = null;
        redraw.stop();
        bar.setValue(0);
        bar.setString("");
        observer.ended(failure);
    }

    private void showProgress() {
        if (current != null) {
            bar.setString(current.stage);
            bar.setValue((int) (100 * current.fraction));
        }
    }

    /** One run, on a thread of its own. */
    private final class Job<T> implements ProgressListener {
        private final Thread thread = new Thread(this::run, "fairKMedian-tab");
        private final Work<T> work;
        private final Consumer<T> show;
        private volatile String stage = "";
        private volatile double fraction;

        Job(Work<T> work, Consumer<T> show) {
            this.work = work;
            this.show = show;
            thread.setDaemon(true);
        }

        @Override
        public void report(String newStage, double newFraction) {
            stage = newStage;
            fraction = newFraction;
        }

        private void run() {
            try {
                T result = work.run(this);
                unlessStopped(() -> {
                    end(null);
                    show.accept(result);
                });
            } catch (Exception | OutOfMemoryError | StackOverflowError | LinkageError failure) {
                unlessStopped(() -> end(Failures.describe(failure)));
            }
        }

        private void unlessStopped(Runnable action) {
            SwingUtilities.invokeLater(() -> {
                if (current == this) {
                    action.run();
                }
            });
        }
    }
}

package fairkmedian.app.gui;

import fairkmedian.app.analysis.Comparison;
import fairkmedian.app.analysis.Sweep;
import fairkmedian.support.run.Refusal;
import fairkmedian.weka.options.Settings;
import java.awt.BorderLayout;
import java.awt.Color;
import java.awt.Dimension;
import java.awt.GridLayout;
import java.io.File;
import java.util.function.BiConsumer;
import javax.swing.BorderFactory;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.JSplitPane;
import javax.swing.JTextArea;
import org.jspecify.annotations.Nullable;
import weka.core.Instances;
import weka.gui.Logger;
import weka.gui.TaskLogger;

/** The form on the left, the results on the right, and the buttons that lead from one to the other. */
public final class FairnessTab {
    private static final int FORM_WIDTH = 250;

    private final JButton start = button("Start", "Compare plain with fair k-median", this::compare);
    private final JButton tradeOff = button("Trade-off", "Chart the cost against delta and against k", this::sweep);
    private final JButton stop = button("Stop", "Stop the run", this::stop);
    private final JButton save = button("Save...", "Save the page as a chart, as text, as CSV or as JSON", this::save);
    private final JTextArea problem = Results.prose("");
    private final OptionsForm form = new OptionsForm(start::doClick);
    private final Results results = new Results(this::enableSaving);
    private final Saver saver = new Saver();
    private final Jobs jobs = new Jobs(new Status());
    private @Nullable Instances rows;
    private @Nullable Logger log;

    /** Lays the tab out. Call it once. */
    public JComponent createComponent() {
        JPanel buttons = new JPanel(new GridLayout(2, 2, 4, 4));
        for (JButton button : new JButton[] {start, stop, tradeOff, save}) {
            buttons.add(button);
            button.setEnabled(false);
        }
        JPanel actions = new JPanel(new BorderLayout(0, 4));
        actions.setBorder(BorderFactory.createEmptyBorder(4, 2, 0, 2));
        actions.add(buttons, BorderLayout.CENTER);
        actions.add(jobs.progressBar(), BorderLayout.SOUTH);

        JPanel left = new JPanel(new BorderLayout());
        left.setBorder(BorderFactory.createEmptyBorder(4, 4, 4, 0));
        left.add(form.component(), BorderLayout.CENTER);
        left.add(actions, BorderLayout.SOUTH);
        left.setMinimumSize(new Dimension(FORM_WIDTH, 0));

        problem.setBackground(new Color(0xFDEBD9));
        problem.setForeground(Color.BLACK);
        problem.setVisible(false);
        JPanel right = new JPanel(new BorderLayout());
        right.add(problem, BorderLayout.NORTH);
        right.add(results.component(), BorderLayout.CENTER);
        right.setMinimumSize(new Dimension(0, 0));

        JSplitPane split = new JSplitPane(JSplitPane.HORIZONTAL_SPLIT, left, right);
        split.setDividerLocation(FORM_WIDTH);
        return split;
    }

    public void setLog(Logger newLog) {
        log = newLog;
    }

    /** Results of other data would mislead, so they go, and so does a run on it. */
    public void setRows(Instances newRows) {
        jobs.stop();
        rows = newRows;
        form.offer(newRows);
        results.clear();
        showProblem(null);
        showRunning(false);
    }

    private void compare() {
        launch((settings, data) -> jobs.start(listener -> Comparison.of(settings, data, listener), comparison -> {
            results.show(comparison);
            enableSaving();
        }));
    }

    private void sweep() {
        launch((settings, data) -> jobs.start(
                listener -> Sweep.run(settings, data, Sweep.deltasAround(settings), Sweep.ksAround(settings), listener),
                curves -> {
                    results.show(curves);
                    enableSaving();
                }));
    }

    private void launch(BiConsumer<Settings, Instances> job) {
        if (rows == null) {
            return;
        }
        try {
            Settings settings = form.settings();
            // The Preprocess tab may change its rows during the run. Like the Cluster tab, this one has no class.
            Instances copy = new Instances(rows);
            copy.setClassIndex(-1);
            job.accept(settings, copy);
        } catch (Refusal refusal) {
            showProblem(refusal.getMessage());
        }
    }

    private void stop() {
        jobs.stop();
    }

    private void save() {
        try {
            File file = saver.save(results.component(), results.formats());
            if (file != null && log != null) {
                showProblem(null);
                log.statusMessage("Saved " + file.getName());
            }
        } catch (Refusal refusal) {
            showProblem(refusal.getMessage());
        }
    }

    private void showProblem(@Nullable String message) {
        problem.setText(message == null ? "" : message);
        problem.setVisible(message != null);
    }

    private void showRunning(boolean isRunning) {
        start.setEnabled(!isRunning);
        tradeOff.setEnabled(!isRunning);
        stop.setEnabled(isRunning);
        enableSaving();
    }

    private void enableSaving() {
        save.setEnabled(!results.formats().isEmpty());
    }

    private static JButton button(String text, String tip, Runnable action) {
        JButton button = new JButton(text);
        button.setToolTipText(tip);
        button.addActionListener(event -> action.run());
        return button;
    }

    /** Keeps the buttons and the Explorer's status line in step with the job. */
    private final class Status implements Jobs.Observer {
        @Override
        public void started() {
            showProblem(null);
            showRunning(true);
            if (log != null) {
                log.statusMessage("Clustering...");
            }
            if (log instanceof TaskLogger tasks) {
                tasks.taskStarted();
            }
        }

        @Override
        public void ended(@Nullable String failure) {
            showProblem(failure);
            showRunning(false);
            if (log != null) {
                log.statusMessage(failure == null ? "OK" : "Not finished");
                log.logMessage("Fairness: " + (failure == null ? "finished" : failure));
            }
            if (log instanceof TaskLogger tasks) {
                tasks.taskFinished();
            }
        }
    }
}

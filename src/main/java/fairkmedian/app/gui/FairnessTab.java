package fairkmedian.app.gui;

import fairkmedian.api.FairClusterer;
import fairkmedian.app.analysis.Baseline;
import fairkmedian.app.analysis.Sweep;
import fairkmedian.app.cli.Failures;
import fairkmedian.app.gui.Notices.Level;
import fairkmedian.app.gui.Notices.Notice;
import fairkmedian.app.page.HtmlReport;
import fairkmedian.options.ClustererOptions;
import fairkmedian.options.Options;
import fairkmedian.options.Settings;
import fairkmedian.options.Variables;
import fairkmedian.support.message.Message;
import fairkmedian.support.message.Phrase;
import fairkmedian.support.message.Refusal;
import fairkmedian.support.text.Names;
import fairkmedian.support.text.Numbers;
import java.awt.BorderLayout;
import java.awt.Dimension;
import java.awt.Font;
import java.io.File;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javax.swing.BorderFactory;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JPopupMenu;
import javax.swing.JSplitPane;
import javax.swing.Timer;
import org.jspecify.annotations.Nullable;
import weka.core.Instances;
import weka.gui.Logger;
import weka.gui.TaskLogger;

/** The form on the left, the results on the right, and the steps that lead from a file to one and then the other. */
public final class FairnessTab {
    private static final int FORM_WIDTH = 295;

    /** The preview waits for a pause in the typing. */
    private static final int PREVIEW_MILLIS = 150;

    private final Supplier<FairClusterer> clusterers;
    private final Consumer<Instances> preprocess;
    private final FileDialogs dialogs = new FileDialogs();
    private final JButton open = button("Open...", "Read a CSV file, a workbook, GeoJSON or an ARFF file", this::open);
    private final JButton start = button("Start", "Make the plan", () -> withCurrentRows(this::cluster));
    private final JButton tradeOff = button(
            "Trade-off",
            "Chart the cost under other settings, and suggest a number of clusters",
            () -> withCurrentRows(this::sweep));
    private final JButton stop = button("Stop", "Stop the run", this::stop);
    private final JButton settings = button("Settings", "Reset, save or load the settings", this::showSettingsMenu);
    private final JButton unpin =
            button("Unpin all", "Free the rows that were pinned by hand", () -> setPins(Pins.NONE));
    private final JPanel formHolder = new JPanel(new BorderLayout());
    private final JLabel dataName = Widgets.withoutHtml(new JLabel("No data yet"));
    private final Timer pause = new Timer(PREVIEW_MILLIS, event -> preview());
    private final Results results = new Results(
            more -> attempt(() -> pin(more)),
            k -> attempt(() -> apply(new Phrase.Remedy(List.of(Options.K.setTo(k))))));
    private final Notices notices = new Notices(this::labelOf, this::isApplied, remedy -> attempt(() -> apply(remedy)));
    private final Jobs jobs = new Jobs(new Status());
    private final Jobs previews = new Jobs(Jobs.Observer.NONE);
    private final Outputs outputs = new Outputs(results, dialogs, new Delivery());
    private Forms forms = newForms(Task.SEGMENTS);
    private Pins pins = Pins.NONE;
    private @Nullable OpenData data;

    /** The file that was last asked for, even if it could not be read, so that a remedy can try it again. */
    private @Nullable File wanted;

    /** The rows on their way to the Preprocess tab, which hands them back to all tabs. */
    private @Nullable Instances sent;

    private @Nullable Logger log;

    /** Takes a maker of new clusterers, and the way to the Preprocess tab. */
    public FairnessTab(Supplier<FairClusterer> clusterers, Consumer<Instances> preprocess) {
        this.clusterers = clusterers;
        this.preprocess = preprocess;
        pause.setRepeats(false);
    }

    /** Lays the tab out. Call it once. */
    public JComponent createComponent() {
        dataName.setFont(dataName.getFont().deriveFont(Font.PLAIN));
        JPanel source = new JPanel(new BorderLayout(6, 0));
        source.add(open, BorderLayout.WEST);
        source.add(dataName, BorderLayout.CENTER);
        source.add(settings, BorderLayout.EAST);
        formHolder.add(forms.component());
        unpin.setVisible(false);
        JPanel buttons = new JPanel(new BorderLayout(4, 3));
        buttons.add(unpin, BorderLayout.NORTH);
        buttons.add(start, BorderLayout.CENTER);
        JPanel others = new JPanel(new BorderLayout(4, 0));
        others.add(tradeOff, BorderLayout.WEST);
        others.add(stop, BorderLayout.EAST);
        buttons.add(others, BorderLayout.EAST);
        buttons.add(jobs.progressBar(), BorderLayout.SOUTH);

        JPanel left = new JPanel(new BorderLayout(0, 3));
        left.setBorder(BorderFactory.createEmptyBorder(4, 4, 4, 2));
        left.add(source, BorderLayout.NORTH);
        left.add(formHolder, BorderLayout.CENTER);
        left.add(buttons, BorderLayout.SOUTH);
        left.setMinimumSize(new Dimension(FORM_WIDTH, 0));
        left.setPreferredSize(left.getMinimumSize());

        JPanel right = new JPanel(new BorderLayout());
        right.add(notices.component(), BorderLayout.NORTH);
        right.add(results.component(), BorderLayout.CENTER);
        right.add(outputs.component(), BorderLayout.SOUTH);
        right.setMinimumSize(new Dimension(0, 0));
        enableButtons(false);
        return new JSplitPane(JSplitPane.HORIZONTAL_SPLIT, left, right);
    }

    public void setLog(Logger newLog) {
        log = newLog;
    }

    /** Takes the Preprocess tab's rows, unless they are the ones that this tab just sent there. */
    @SuppressWarnings("ReferenceEquality") // Equal rows from elsewhere are new data.
    public void setRows(Instances rows) {
        if (rows == sent) {
            sent = null;
        } else {
            jobs.stop();
            wanted = null;
            OpenData given = OpenData.of(rows);
            // A filter leaves the rows their name, and the settings still suit them.
            if (data == null
                    || !List.of(data.name(), data.rows().relationName()).contains(given.name())) {
                reset(forms.task());
            }
            use(given);
        }
    }

    private Forms newForms(Task task) {
        return new Forms(task, this::formChanged, start::doClick, () -> attempt(this::readAgain), dialogs);
    }

    /** Every field is as it was at first, and offers no columns yet. */
    private void reset(Task task) {
        forms = newForms(task);
        formHolder.removeAll();
        formHolder.add(forms.component());
        formHolder.revalidate();
        setPins(Pins.NONE);
    }

    private void showSettingsMenu() {
        JPopupMenu menu = new JPopupMenu();
        menu.add(Widgets.menuItem("Reset", true, () -> attempt(() -> restore(forms.task(), null))));
        menu.add(Widgets.menuItem("Save settings...", data != null, () -> attempt(this::saveSettings)));
        menu.add(Widgets.menuItem(
                "Load settings...",
                data != null,
                () -> attempt(() -> dialogs.open(settings)
                        .map(SavedSettings::read)
                        .ifPresent(saved -> restore(saved.task(), saved)))));
        menu.show(settings, 0, settings.getHeight());
    }

    private void saveSettings() {
        List<FileDialogs.Format> formats = List.of(FileDialogs.Format.text("Settings", "txt", forms.saved()::toText));
        dialogs.save(settings, "Save the settings", formats, data == null ? List.of() : data.inputsOf(request()))
                .ifPresent(target -> new Delivery().write(target, () -> {}));
    }

    /** If the saved settings name a column that the rows lack, those before it are taken, and the refusal names it. */
    private void restore(Task task, @Nullable SavedSettings saved) {
        reset(task);
        if (data != null) {
            forms.offer(data.rows());
        }
        if (saved != null) {
            forms.restore(saved);
        }
    }

    private void setPins(Pins others) {
        pins = others;
        unpin.setText("Unpin the " + Numbers.counted(pins.nameOfRow().size(), "row") + " pinned by hand");
        unpin.setVisible(!pins.equals(Pins.NONE));
        formChanged();
    }

    private void pin(Map<Integer, String> more) {
        setPins(pins.with(more));
        withCurrentRows(this::cluster);
    }

    private Request request() {
        return forms.request(pins);
    }

    private Optional<String> labelOf(String flag) {
        return forms.labelOf(flag);
    }

    private void open() {
        dialogs.open(open).ifPresent(file -> open(file, () -> {}));
    }

    /** Reads a file with this package's reader, and then hands a copy of its rows to the other tabs. */
    public void openAndShare(File file, Consumer<Instances> share) {
        open(file, () -> {
            if (data != null) {
                sent = new Instances(data.rows());
                share.accept(sent);
            }
        });
    }

    /** The settings and the results of one file say nothing of the next. */
    private void open(File file, Runnable then) {
        if (!file.equals(wanted)) {
            reset(forms.task());
            data = null;
            dataName.setText("No data yet");
            results.clear();
        }
        wanted = file;
        read(file, then);
    }

    private void readAgain() {
        if (wanted == null) {
            throw new Refusal("Reading options apply to a file that is read with Open. Press Open.");
        }
        read(wanted, () -> {});
    }

    private void read(File file, Runnable then) {
        List<String> reading = request().forReader();
        jobs.start("Reading " + file.getName(), listener -> OpenData.read(file, reading), read -> {
            use(read);
            attempt(then);
        });
    }

    /** Results of other data would mislead, so they go. */
    private void use(OpenData newData) {
        // Pins go by row number, and shapes are for zones.
        setPins(
                data != null
                                && data.file() != null
                                && data.rows().size() == newData.rows().size()
                        ? pins
                        : Pins.NONE);
        if (data == null && newData.loaded().features() != null) {
            forms.choose(Task.SITES);
        }
        data = newData;
        previews.stop();
        results.clear();
        forms.offer(newData.rows());
        String size = Numbers.counted(newData.rows().size(), "row");
        dataName.setText(Names.oneLine(newData.name()) + ", " + size);
        dataName.setToolTipText(size + " from " + (newData.file() == null ? "the Preprocess tab" : newData.file()));
        enableButtons(false);
        showNotices(List.of());
    }

    /** Reads the file again first, if the form now asks to read it in another way or the last reading failed. */
    private void withCurrentRows(BiConsumer<OpenData, Request> run) {
        Request request = request();
        if (wanted != null
                && (data == null
                        || !wanted.equals(data.file())
                        || !data.reading().equals(request.forReader()))) {
            read(wanted, () -> withCurrentRows(run));
        } else if (data != null) {
            forms.form().requireGroups();
            run.accept(data, request);
        }
    }

    private void cluster(OpenData rows, Request request) {
        Baseline.Source baseline = forms.form().baseline().source();
        String unit = forms.unit();
        jobs.start(
                "Clustering",
                listener -> Outcome.of(rows, request, clusterers.get(), baseline, unit, listener),
                outcome -> {
                    results.show(outcome);
                    resultsChanged();
                });
    }

    private void sweep(OpenData rows, Request request) {
        Pins.Pinned pinned = request.pinned(rows.rows());
        Settings asked = Variables.expandFiles(ClustererOptions.parse(pinned.options()), null);
        List<Integer> ks = forms.ks(asked);
        jobs.start(
                "Clustering",
                listener -> Sweep.run(asked, pinned.rows(), Sweep.deltasAround(asked), ks, listener),
                curves -> {
                    results.show(new Results.Curves(rows, request, curves));
                    resultsChanged();
                });
    }

    private void stop() {
        jobs.stop();
    }

    private void resultsChanged() {
        results.dimUnless(requestOrNull());
        enableButtons(false);
        showNotices(List.of());
    }

    private void formChanged() {
        if (data != null) {
            results.dimUnless(requestOrNull());
            tradeOff.setEnabled(start.isEnabled() && forms.task() != Task.TEAMS);
            pause.restart();
        }
    }

    private void preview() {
        Request request = requestOrNull();
        if (data != null && request != null) {
            Instances rows = data.rows();
            previews.start("", listener -> Preview.of(rows, request), preview -> {
                if (!pause.isRunning()) {
                    forms.form().show(preview);
                }
            });
        }
    }

    /** Null while a field holds a quote that is not closed yet. */
    private @Nullable Request requestOrNull() {
        try {
            return request();
        } catch (Refusal halfTyped) {
            return null;
        }
    }

    private boolean isApplied(Phrase.Remedy remedy) {
        Request request = requestOrNull();
        return request != null && request.has(remedy);
    }

    private void apply(Phrase.Remedy remedy) {
        List<String> reading = request().forReader();
        forms.apply(remedy);
        if (!request().forReader().equals(reading) && results.isEmpty()) {
            readAgain();
        } else {
            withCurrentRows(this::cluster);
        }
    }

    private JButton button(String text, String tip, Runnable action) {
        return Widgets.button(text, tip, () -> attempt(action));
    }

    private void attempt(Runnable action) {
        try {
            action.run();
        } catch (Refusal refusal) {
            showNotices(List.of(new Notice(Level.ERROR, Failures.describe(refusal))));
        }
    }

    /** The news, and then the warnings of the results or, until there are any, the reader's notes. */
    private void showNotices(List<Notice> news) {
        List<Notice> all = new ArrayList<>(news);
        results.outcome()
                .ifPresent(outcome -> outcome.warnings().forEach(text -> all.add(new Notice(Level.WARNING, text))));
        if (data != null && results.isEmpty()) {
            data.notes().forEach(text -> all.add(new Notice(Level.NOTE, text)));
        }
        notices.show(all);
    }

    private void enableButtons(boolean isBusy) {
        open.setEnabled(!isBusy);
        start.setEnabled(!isBusy && data != null);
        tradeOff.setEnabled(start.isEnabled() && forms.task() != Task.TEAMS);
        settings.setEnabled(!isBusy);
        stop.setEnabled(isBusy);
        outputs.refresh(isBusy);
    }

    private void showStatus(String status) {
        if (log != null) {
            log.statusMessage(status);
        }
    }

    /** Lends the outputs this tab's jobs and messages. */
    private final class Delivery implements Outputs.Owner {
        @Override
        public void attempt(Runnable action) {
            FairnessTab.this.attempt(action);
        }

        @Override
        public void write(FileDialogs.Target target, Runnable then) {
            jobs.start(
                    "Saving " + target.file().getName(),
                    listener -> {
                        List<Notice> notes = new ArrayList<>();
                        target.format().writing().to(target.file(), note -> notes.add(new Notice(Level.NOTE, note)));
                        return notes;
                    },
                    notes -> {
                        showNotices(notes);
                        showStatus("Saved " + target.file().getName());
                        then.run();
                    });
        }

        @Override
        public HtmlReport reportOf(Outcome outcome) {
            return results.reportOf(outcome, forms.title(), forms.unit());
        }

        @Override
        public void tell(String status) {
            showStatus(status);
        }

        @Override
        public void sendToPreprocess(Instances rows) {
            sent = rows;
            preprocess.accept(rows);
        }
    }

    /** Keeps the buttons and Weka's status line in step with the job. */
    private final class Status implements Jobs.Observer {
        @Override
        public void started(String task) {
            showNotices(List.of());
            enableButtons(true);
            showStatus(task + "...");
            if (log instanceof TaskLogger tasks) {
                tasks.taskStarted();
            }
        }

        @Override
        public void ended(@Nullable Message failure) {
            if (failure != null) {
                showNotices(List.of(
                        new Notice(failure.kind() == Message.Kind.STOPPED ? Level.NOTE : Level.ERROR, failure)));
            }
            enableButtons(false);
            showStatus(failure == null ? "OK" : "Not finished");
            if (log != null) {
                log.logMessage("Fairness: " + (failure == null ? "finished" : failure));
            }
            if (log instanceof TaskLogger tasks) {
                tasks.taskFinished();
            }
        }
    }
}

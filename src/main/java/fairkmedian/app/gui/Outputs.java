package fairkmedian.app.gui;

import fairkmedian.app.gui.FileDialogs.Format;
import fairkmedian.app.page.HtmlReport;
import fairkmedian.files.ModelFile;
import fairkmedian.files.output.OutputFiles;
import fairkmedian.files.write.AnswerFile;
import fairkmedian.weka.fit.FittedModel;
import java.awt.Dimension;
import java.awt.FlowLayout;
import java.awt.Toolkit;
import java.awt.datatransfer.StringSelection;
import java.io.File;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.function.Consumer;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JMenuItem;
import javax.swing.JPanel;
import javax.swing.JPopupMenu;
import weka.core.Instance;
import weka.core.Instances;

/** The buttons that hand the results over. They all work on the results that are shown, whatever the form says now. */
final class Outputs {
    /** Enough for any number to be read back as it was. */
    private static final int ALL_DECIMALS = 340;

    private final Results results;
    private final FileDialogs dialogs;
    private final Owner owner;
    private final JPanel panel = new JPanel(new FlowLayout(FlowLayout.RIGHT, 4, 3));
    private final JButton saveRows = button("Save rows...", "Save the rows with their clusters", this::saveRows);
    private final JButton saveReport =
            button("Save report...", "Save one HTML file with the tables and charts", this::saveReport);
    private final JButton more =
            Widgets.button("More...", "Save the model or this page, or pass the result on", this::showMenu);

    /** What the outputs need from the tab. */
    interface Owner {
        /** Runs an action of the user's, and shows its refusal. */
        void attempt(Runnable action);

        /** Writes in the background, and then goes on. */
        void write(FileDialogs.Target target, Runnable then);

        HtmlReport reportOf(Outcome outcome);

        void tell(String status);

        void sendToPreprocess(Instances rows);
    }

    Outputs(Results results, FileDialogs dialogs, Owner owner) {
        this.results = results;
        this.dialogs = dialogs;
        this.owner = owner;
        List.of(saveRows, saveReport, more).forEach(panel::add);
    }

    JComponent component() {
        return panel;
    }

    void refresh(boolean isBusy) {
        saveRows.setEnabled(!isBusy && results.outcome().isPresent());
        saveReport.setEnabled(saveRows.isEnabled());
        more.setEnabled(!isBusy && !results.isEmpty());
    }

    private JButton button(String text, String tip, Consumer<Outcome> action) {
        return Widgets.button(
                text, tip, () -> owner.attempt(() -> results.outcome().ifPresent(action)));
    }

    private void showMenu() {
        JPopupMenu menu = new JPopupMenu();
        boolean hasOutcome = results.outcome().isPresent();
        menu.add(item("Save model...", hasOutcome, () -> results.outcome().ifPresent(this::saveModel)));
        menu.add(item(
                "Save this page...", !results.formats().isEmpty(), () -> save("Save this page", results.formats())));
        menu.add(item(
                "Send rows to Preprocess",
                hasOutcome,
                () -> results.outcome().map(Outcome::rowsWithClusters).ifPresent(owner::sendToPreprocess)));
        menu.add(item("Copy command line", hasOutcome, () -> results.outcome().ifPresent(this::copyCommand)));
        Dimension size = menu.getPreferredSize();
        menu.show(more, more.getWidth() - size.width, -size.height);
    }

    private JMenuItem item(String text, boolean isEnabled, Runnable action) {
        return Widgets.menuItem(text, isEnabled, () -> owner.attempt(action));
    }

    private void saveRows(Outcome outcome) {
        FittedModel model = outcome.model();
        int threads = outcome.comparison().settings().threads();
        save(
                "Save the rows with their clusters",
                AnswerFile.ENDINGS.stream()
                        .filter(ending -> !ending.equals("geojson")
                                || outcome.data().loaded().features() != null)
                        .map(ending -> new Format(
                                "Rows",
                                ending,
                                (file, notes) -> new AnswerFile(file)
                                        .write(
                                                outcome.data().loaded(),
                                                model.answers(outcome.data().rows(), model.trainingRows()),
                                                threads,
                                                notes)))
                        .toList());
    }

    private void saveReport(Outcome outcome) {
        save("Save the report", List.of(Format.text("Report", "html", owner.reportOf(outcome)::toPage)));
    }

    private void saveModel(Outcome outcome) {
        ModelFile model =
                new ModelFile(outcome.clusterer(), outcome.comparison().rows(), new int[0]);
        save("Save the model", List.of(new Format("Model", "model", (file, notes) -> model.writeWithoutNames(file))));
    }

    /** Rows that were filtered or pinned are in no file until they are saved. */
    private void copyCommand(Outcome outcome) {
        File file = outcome.data().file();
        Pins.Pinned pinned = outcome.request().pinned(outcome.data().rows());
        if (file != null && outcome.request().pins().equals(Pins.NONE)) {
            copy(CommandText.of(
                    file, outcome.request().reading(), outcome.request().options()));
            return;
        }
        Format arff = new Format("Rows", "arff", (target, notes) -> writeExactly(pinned.rows(), target));
        dialogs.save(panel, "The command needs the rows in a file", List.of(arff), results.inputs())
                .ifPresent(target ->
                        owner.write(target, () -> copy(CommandText.of(target.file(), List.of(), pinned.options()))));
    }

    private static void writeExactly(Instances rows, File file) {
        OutputFiles.write(file, out -> {
            Writer text = new OutputStreamWriter(out, StandardCharsets.UTF_8);
            text.write(rows.stringFreeStructure().toString());
            for (Instance row : rows) {
                text.write(row.toStringMaxDecimalDigits(ALL_DECIMALS) + "\n");
            }
            text.flush();
        });
    }

    private void copy(String command) {
        Toolkit.getDefaultToolkit().getSystemClipboard().setContents(new StringSelection(command), null);
        owner.tell("Copied the command line. Add -o and a file's name to save the rows.");
    }

    private void save(String title, List<Format> formats) {
        dialogs.save(panel, title, formats, results.inputs()).ifPresent(target -> owner.write(target, () -> {}));
    }
}

package fairkmedian.app.gui;

import fairkmedian.app.analysis.Sweep;
import fairkmedian.app.cli.NumberLists;
import fairkmedian.options.CommandOptions;
import fairkmedian.options.Options;
import fairkmedian.options.ReadOptions;
import fairkmedian.options.Settings;
import fairkmedian.support.message.Change;
import fairkmedian.support.message.Phrase;
import java.awt.BorderLayout;
import java.awt.GridBagLayout;
import java.awt.Insets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import javax.swing.ButtonGroup;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.JToggleButton;
import weka.core.Instances;

/** All that the user has set for one file: the task, a form for each, and the fields that they share. */
final class Forms {
    private final Map<Task, OptionsForm> forms = new EnumMap<>(Task.class);
    private final Map<Task, JToggleButton> buttons = new EnumMap<>(Task.class);
    private final JPanel shown = new JPanel(new BorderLayout());
    private final JPanel panel = new JPanel(new BorderLayout(0, 2));
    private final List<Fold> folds = new ArrayList<>();
    private final Runnable onChange;
    private final Field missing;
    private final Field reading;
    private final Field title;
    private final Field unit;
    private final Field ks;
    private Task task;

    /** Enter starts a run, or in the fields on reading reads the file again. */
    Forms(Task first, Runnable onChange, Runnable start, Runnable readAgain, FileDialogs dialogs) {
        task = first;
        this.onChange = () -> {
            folds.forEach(Fold::refresh);
            onChange.run();
        };
        Field.Listener starting = new Field.Listener(this.onChange, start);
        Field.Listener rereading = new Field.Listener(this.onChange, readAgain);
        JPanel tasks = new JPanel(new GridBagLayout());
        ButtonGroup group = new ButtonGroup();
        for (Task offered : Task.values()) {
            forms.put(offered, new OptionsForm(offered, starting, dialogs));
            JToggleButton button = new JToggleButton(offered.title(), offered == first);
            button.setToolTipText(offered.tip());
            button.setMargin(new Insets(3, 1, 3, 1));
            button.addActionListener(event -> choose(offered));
            group.add(button);
            buttons.put(offered, button);
            tasks.add(button, Widgets.stretched());
        }
        missing = SimpleField.text(Options.MISSING, rereading);
        reading = new WordsField(
                "Reading options",
                "As on the command line: -no-header, -header-line 3, -sheet 2, -separator tab, -decimal comma,"
                        + " -date-order dmy. Enter reads the file again.",
                ReadOptions.all(),
                rereading);
        title = SimpleField.text(CommandOptions.TITLE, starting);
        unit = SimpleField.text(CommandOptions.UNIT, starting);
        ks = SimpleField.text(CommandOptions.KS, "Trade-off tries", "", starting);
        Collections.addAll(
                folds, Fold.of("Report and trade-off", title, unit, ks), Fold.of("Reading the file", missing, reading));
        shown.add(form().component());
        panel.add(tasks, BorderLayout.NORTH);
        panel.add(
                Widgets.scrolling(Widgets.stack(
                        shown, folds.get(0).component(), folds.get(1).component())),
                BorderLayout.CENTER);
    }

    JComponent component() {
        return panel;
    }

    Task task() {
        return task;
    }

    OptionsForm form() {
        return Objects.requireNonNull(forms.get(task));
    }

    void choose(Task chosen) {
        task = chosen;
        Objects.requireNonNull(buttons.get(chosen)).setSelected(true);
        shown.removeAll();
        shown.add(form().component());
        shown.revalidate();
        shown.repaint();
        onChange.run();
    }

    void offer(Instances rows) {
        forms.values().forEach(form -> form.offer(rows));
    }

    Request request(Pins pins) {
        return new Request(
                Stream.concat(form().words().stream(), missing.words().stream()).toList(),
                reading.words(),
                form().baseline().description(),
                pins);
    }

    String title() {
        return valueOf(title);
    }

    String unit() {
        return valueOf(unit);
    }

    /** The numbers of clusters that a trade-off tries. */
    List<Integer> ks(Settings settings) {
        return valueOf(ks).isEmpty()
                ? Sweep.ksAround(settings)
                : Arrays.stream(NumberLists.ks(valueOf(ks))).boxed().toList();
    }

    private static String valueOf(Field field) {
        return field.words().isEmpty() ? "" : field.words().get(1);
    }

    private List<Field> shared() {
        return List.of(missing, title, unit, ks, reading);
    }

    /** What the form calls an option, if it has a field of its own. */
    Optional<String> labelOf(String flag) {
        return form().labelOf(flag)
                .or(() -> shared().stream()
                        .flatMap(field -> field.labelOf(flag).stream())
                        .findFirst());
    }

    /** Puts each option into its field, and brings that into view. */
    void apply(Phrase.Remedy remedy) {
        for (Change change : remedy.changes()) {
            sharedFieldTaking(change)
                    .ifPresentOrElse(
                            field -> folds.forEach(fold -> fold.reveal(field.component())), () -> form().apply(change));
        }
    }

    private Optional<Field> sharedFieldTaking(Change change) {
        for (Field field : shared()) {
            if (field.apply(change)) {
                return Optional.of(field);
            }
        }
        return Optional.empty();
    }

    SavedSettings saved() {
        return new SavedSettings(
                task,
                Stream.concat(form().words().stream(), shared().stream().flatMap(field -> field.words().stream()))
                        .toList());
    }

    /** Into forms that are new. */
    void restore(SavedSettings saved) {
        form().take(Options.GEO.leftOut());
        for (Change change : saved.changes()) {
            if (sharedFieldTaking(change).isEmpty()) {
                form().take(change);
            }
        }
    }
}

package fairkmedian.app.gui;

import fairkmedian.app.analysis.Baseline;
import fairkmedian.options.Option;
import fairkmedian.options.Options;
import fairkmedian.options.ReadOptions;
import fairkmedian.support.message.Change;
import fairkmedian.support.message.Phrase;
import fairkmedian.support.message.Refusal;
import fairkmedian.weka.data.columns.ColumnList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.swing.JComponent;
import javax.swing.JPanel;
import weka.core.Attribute;
import weka.core.Instances;

/** The form, which makes the words of a command line. The common case is in view, and the rest is folded away. */
final class OptionsForm {
    private final Field.Listener listener;
    private final JPanel panel = Widgets.stack();
    private final List<Field> fields = new ArrayList<>();
    private final List<Fold> folds = new ArrayList<>();
    private final GroupsField groups;
    private final FeaturesField features;
    private final BaselineChooser baseline;
    private final ChoiceField id;
    private final ChoiceField weights;
    private final ChoiceField geo;
    private final ChoiceField capacity;
    private final ChoiceField required;
    private final WordsField more;
    private final WordsField reading;
    private List<String> columns = List.of();

    /** Enter starts a run, or in the field of reading options reads the file again. */
    OptionsForm(Runnable onChange, Runnable start, Runnable readAgain, FileDialogs dialogs) {
        listener = new Field.Listener(
                () -> {
                    folds.forEach(Fold::refresh);
                    onChange.run();
                },
                start);
        groups = new GroupsField(listener);
        baseline = new BaselineChooser(listener, dialogs);
        features = new FeaturesField(listener, baseline::columns);
        id = new ChoiceField(Options.ID, listener);
        weights = new ChoiceField(Options.WEIGHTS, listener);
        geo = new ChoiceField(Options.GEO, List.of("Latitude", "Longitude"), listener);
        capacity = new ChoiceField(Options.CAPACITY, listener);
        required = new ChoiceField(Options.REQUIRED, listener);
        more = new WordsField(
                "More options", "Any others, as on the command line: -method hst -S 7", Options.all(), listener);
        reading = new WordsField(
                "Reading options",
                "As on the command line: -no-header, -header-line 3, -missing Unknown, -sheet 2, -separator tab,"
                        + " -decimal comma, -date-order dmy. Enter reads the file again.",
                ReadOptions.all(),
                new Field.Listener(listener.onChange(), readAgain));
        layOut(dialogs);
    }

    private void layOut(FileDialogs dialogs) {
        Collections.addAll(
                fields,
                groups,
                SimpleField.text(Options.K, "4", listener),
                SimpleField.text(Options.DELTA, "0.2", listener),
                features);
        fields.forEach(field -> Widgets.addBelow(panel, field.component()));
        fold("Small groups and shares", text(Options.MIN_GROUP), text(Options.ALPHA), text(Options.BETA));
        fold(
                "Sizes and weights",
                text(Options.MIN_SIZE),
                text(Options.MAX_SIZE),
                SimpleField.flag(Options.EQUAL_SIZES, listener),
                weights);
        ChoiceField scale = new ChoiceField(Options.SCALE, listener);
        scale.offer(Options.SCALE.choices());
        fold(
                "Sites and distances",
                SimpleField.file(Options.FACILITIES, listener, dialogs),
                capacity,
                required,
                id,
                geo,
                SimpleField.file(Options.DISTANCES, listener, dialogs),
                text(Options.DISTANCE_COLUMNS),
                scale);
        add(new Fold("Compare with", () -> !baseline.description().isEmpty(), baseline.component()));
        add(new Fold("Other options", () -> isSet(more) || isSet(reading), more.component(), reading.component()));
        // It comes last, since it takes any option.
        fields.add(more);
    }

    private Field text(Option<?> option) {
        return SimpleField.text(option, "", listener);
    }

    private void fold(String title, Field... folded) {
        Collections.addAll(fields, folded);
        add(new Fold(
                title,
                () -> Arrays.stream(folded).anyMatch(OptionsForm::isSet),
                Arrays.stream(folded).map(Field::component).toArray(JComponent[]::new)));
    }

    private void add(Fold fold) {
        folds.add(fold);
        Widgets.addBelow(panel, fold.component());
    }

    private static boolean isSet(Field field) {
        try {
            return !field.words().isEmpty();
        } catch (Refusal halfTyped) {
            return true;
        }
    }

    JComponent component() {
        return panel;
    }

    /** Keeps the choices whose columns are still there. */
    void offer(Instances rows) {
        columns = wordsFor(rows, attribute -> true);
        List<String> numeric = wordsFor(rows, attribute -> attribute.type() == Attribute.NUMERIC);
        baseline.offer(rows, columns);
        features.offer(rows);
        groups.offer(rows);
        id.offer(columns);
        geo.offer(numeric);
        weights.offer(
                rows.allInstanceWeightsIdentical()
                        ? numeric
                        : Stream.concat(numeric.stream(), Stream.of("instances"))
                                .toList());
    }

    private static List<String> wordsFor(Instances rows, Predicate<Attribute> isWanted) {
        return IntStream.range(0, rows.numAttributes())
                .filter(position -> isWanted.test(rows.attribute(position)))
                .mapToObj(position -> ColumnList.wordFor(position, rows))
                .toList();
    }

    void show(Preview preview) {
        features.show(preview.columns(), groups.positions());
        preview.siteColumns().ifPresent(names -> {
            capacity.offer(names);
            required.offer(names);
            id.offer(Stream.concat(columns.stream(), names.stream()).distinct().toList());
        });
    }

    /** How one file is read says nothing of the next. */
    void forgetReading() {
        reading.clear();
    }

    Request request() {
        return new Request(
                fields.stream().flatMap(field -> field.words().stream()).toList(),
                reading.words(),
                baseline.description());
    }

    /** Refuses to take an empty list for the wish to protect nothing. */
    void requireGroups() {
        if (!groups.isDecided()) {
            throw new Refusal("Tick the column to protect, in the list at the top left.");
        }
    }

    Baseline.Source baseline() {
        return baseline.source();
    }

    /** Puts each option into its field, and brings that into view. */
    void apply(Phrase.Remedy remedy) {
        for (Change change : remedy.changes()) {
            List<Field> takers = more.words().contains(change.flag())
                    ? List.of(more)
                    : Stream.concat(fields.stream(), Stream.of(reading)).toList();
            for (Field field : takers) {
                if (field.apply(change)) {
                    folds.forEach(fold -> fold.reveal(field.component()));
                    break;
                }
            }
        }
    }
}

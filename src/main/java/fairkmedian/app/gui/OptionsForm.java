package fairkmedian.app.gui;

import fairkmedian.app.analysis.Baseline;
import fairkmedian.app.analysis.ColumnWords;
import fairkmedian.support.message.Refusal;
import fairkmedian.weka.data.features.Scale;
import fairkmedian.weka.options.Options;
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
        id = choice("-id", "ID column", Options.ID);
        weights = choice("-weights", "Weights", Options.WEIGHTS);
        geo = new ChoiceField("-geo", List.of("Latitude", "Longitude"), Options.GEO, listener);
        capacity = choice("-capacity", "Capacity", Options.CAPACITY);
        required = choice("-required", "Required", Options.REQUIRED);
        more = new WordsField("More options", "Any others, as on the command line: -method hst -S 7", listener);
        reading = new WordsField(
                "Reading options",
                "As on the command line: -no-header, -header-line 3, -missing Unknown, -sheet 2, -separator tab,"
                        + " -decimal comma, -date-order dmy. Enter reads the file again.",
                new Field.Listener(listener.onChange(), readAgain));
        layOut(dialogs);
    }

    private void layOut(FileDialogs dialogs) {
        Collections.addAll(
                fields,
                groups,
                SimpleField.text("-N", "Clusters (k)", "4", Options.CLUSTERS, listener),
                SimpleField.text("-delta", "Tolerance (delta)", "0.2", Options.DELTA, listener),
                features);
        fields.forEach(field -> Widgets.addBelow(panel, field.component()));
        fold(
                "Small groups and shares",
                text("-min-group", "Smallest group", Options.MIN_GROUP),
                text("-alpha", "Least shares", Options.ALPHA),
                text("-beta", "Greatest shares", Options.BETA));
        fold(
                "Sizes and weights",
                text("-min-size", "Least size", Options.MIN_SIZE),
                text("-max-size", "Greatest size", Options.MAX_SIZE),
                SimpleField.flag("-equal-sizes", "Equal sizes", Options.EQUAL_SIZES, listener),
                weights);
        ChoiceField scale = choice("-scale", "Scale", Options.SCALE);
        scale.offer(Arrays.stream(Scale.values()).map(Scale::word).toList());
        fold(
                "Sites and distances",
                SimpleField.file(
                        "-facilities",
                        "Sites file",
                        "A file of candidate centers, such as schools.",
                        listener,
                        dialogs),
                capacity,
                required,
                id,
                geo,
                SimpleField.file("-distances", "Distance table", Options.DISTANCES, listener, dialogs),
                text("-distance-columns", "Its columns", Options.DISTANCE_COLUMNS),
                scale);
        add(new Fold("Compare with", () -> !baseline.description().isEmpty(), baseline.component()));
        add(new Fold("Other options", () -> isSet(more) || isSet(reading), more.component(), reading.component()));
        // It comes last, since it takes any option.
        fields.add(more);
    }

    private Field text(String option, String name, String tip) {
        return SimpleField.text(option, name, "", tip, listener);
    }

    private ChoiceField choice(String option, String name, String tip) {
        return new ChoiceField(option, List.of(name), tip, listener);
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
                .mapToObj(position -> ColumnWords.of(position, rows))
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
    void apply(Suggestion remedy) {
        for (Suggestion.Change change : remedy.changes()) {
            List<Field> takers = more.words().contains(change.option()) ? List.of(more) : fields;
            for (Field field : remedy.isForReading() ? List.of(reading) : takers) {
                if (field.apply(change)) {
                    folds.forEach(fold -> fold.reveal(field.component()));
                    break;
                }
            }
        }
    }
}

package fairkmedian.app.gui;

import fairkmedian.app.analysis.Baseline;
import fairkmedian.app.analysis.ColumnWords;
import fairkmedian.support.run.Refusal;
import fairkmedian.weka.data.Scale;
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
        weights = choice("-weights", "Weights", "The column that says how many people a row stands for.");
        geo = new ChoiceField(
                "-geo",
                List.of("Latitude", "Longitude"),
                "Kilometres on the globe, in place of all features.",
                listener);
        capacity =
                choice("-capacity", "Capacity", "The column of the sites file that holds the most that a site serves.");
        required =
                choice("-required", "Required", "The column of the sites file that says yes if a site must be used.");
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
                text("-min-size", "Least size", "The least that a cluster holds: rows, or with weights people."),
                text("-max-size", "Greatest size", "The most that a cluster holds: rows, or with weights people."),
                SimpleField.flag(
                        "-equal-sizes",
                        "Equal sizes",
                        "Exactly k clusters, which differ by at most one row.",
                        listener),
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
                SimpleField.file(
                        "-distances",
                        "Distance table",
                        "Distances or travel times from rows to sites, matched by the ID column.",
                        listener,
                        dialogs),
                text(
                        "-distance-columns",
                        "Its columns",
                        "Of a long table: those of the row, the site and the distance, with commas between them."),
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
        preview.columns().ifPresent(choice -> features.show(choice, groups.positions()));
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

    /** Puts the remedy into its field, and brings that into view. */
    void apply(Remedy remedy) {
        List<Field> takers = more.words().contains(remedy.option()) ? List.of(more) : fields;
        for (Field field : remedy.isForReading() ? List.of(reading) : takers) {
            if (field.set(remedy.option(), remedy.value())) {
                folds.forEach(fold -> fold.reveal(field.component()));
                return;
            }
        }
    }
}

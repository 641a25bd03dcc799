package fairkmedian.app.gui;

import fairkmedian.options.Option;
import fairkmedian.options.Options;
import fairkmedian.support.message.Change;
import fairkmedian.support.message.Refusal;
import fairkmedian.weka.data.columns.NameHints;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import javax.swing.JComponent;
import javax.swing.JPanel;
import weka.core.Instances;

/**
 * One task's form, which makes the words of a command line. Its few common fields are in view, and the rest is folded
 * away.
 */
final class OptionsForm {
    private final Task task;
    private final Field.Listener listener;
    private final FileDialogs dialogs;
    private final JPanel panel = Widgets.stack();
    private final List<Field> fields = new ArrayList<>();
    private final List<Fold> folds = new ArrayList<>();
    private final GroupsField groups;
    private final FeaturesField features;
    private final BaselineChooser baseline;
    private final WordsField more;
    private Offer offer = Offer.NONE;

    OptionsForm(Task task, Field.Listener outer, FileDialogs dialogs) {
        this.task = task;
        this.dialogs = dialogs;
        listener = new Field.Listener(
                () -> {
                    folds.forEach(Fold::refresh);
                    outer.onChange().run();
                },
                outer.onEnter());
        groups =
                new GroupsField(task == Task.TEAMS ? "Spread evenly" : "Fair to", task == Task.SITES ? 3 : 4, listener);
        baseline = new BaselineChooser(listener, dialogs);
        features = new FeaturesField(
                task == Task.TEAMS ? "Alike in" : task == Task.SITES ? "Or measure on" : "Similar in",
                listener,
                baseline::columns);
        more = new WordsField(
                "More options", "Any others, as on the command line: -method hst -S 7", Options.all(), listener);
        switch (task) {
            case SEGMENTS -> layOutSegments();
            case TEAMS -> layOutTeams();
            case SITES -> layOutSites();
        }
        if (task != Task.TEAMS) {
            add(new Fold("Compare with", () -> !baseline.description().isEmpty(), baseline.component()));
        }
        // It comes last, since it takes any option.
        fold("Other options", more);
    }

    private void layOutSegments() {
        show(groups, SimpleField.text(Options.K, "Segments", "4", listener), SimpleField.tolerance(listener), features);
        fold(
                "Sizes",
                text(Options.MIN_SIZE),
                text(Options.MAX_SIZE),
                flag(Options.EQUAL_SIZES),
                flag(Options.EVEN),
                choice(Options.WEIGHTS, Offer::weights));
        foldShares();
        fold("Rules about rows", rulesAboutRows());
        fold(
                "Distances",
                choice(Options.ID, Offer::all),
                choice(Options.SCALE, any -> Options.SCALE.choices()),
                choice(Options.OBJECTIVE, any -> Options.OBJECTIVE.choices()));
    }

    private void layOutTeams() {
        show(
                groups,
                SimpleField.text(Options.K, "Teams", "4", listener),
                features,
                choice(Options.ID, Offer::all, "Names"));
        show(rulesAboutRows());
    }

    private void layOutSites() {
        show(
                groups,
                new ColumnsField(Options.COUNTS, "Or to counts of people", Offer::numeric, listener),
                choice(Options.WEIGHTS, Offer::weights),
                SimpleField.text(Options.K, "Most sites", "4", listener),
                SimpleField.tolerance(listener),
                SimpleField.file(Options.FACILITIES, listener, dialogs),
                choice(Options.CAPACITY, Offer::ofSites),
                choice(Options.CURRENT, Offer::all),
                text(Options.MAX_MOVED),
                flag(Options.CONTIGUOUS));
        fold(
                "Places and trips",
                choice(Options.GEO, Offer::numeric, "Latitude", "Longitude"),
                text(Options.MAX_DISTANCE),
                choice(Options.ID, Offer::all),
                SimpleField.file(Options.DISTANCES, listener, dialogs),
                choice(Options.DISTANCE_COLUMNS, Offer::ofTable, "Table: from", "Table: to", "Table: distance"),
                SimpleField.file(Options.ADJACENCY, listener, dialogs),
                features,
                choice(Options.SCALE, any -> Options.SCALE.choices()));
        fold(
                "Sites and sizes",
                choice(Options.FACILITY_ID, Offer::ofSites),
                choice(Options.REQUIRED, Offer::ofSites),
                choice(Options.MIN_LOAD, Offer::ofSites),
                text(Options.MIN_SIZE),
                text(Options.MAX_SIZE),
                flag(Options.EQUAL_SIZES));
        foldShares();
        fold("Rules about rows", rulesAboutRows());
    }

    private Field[] rulesAboutRows() {
        return new Field[] {
            choice(Options.TOGETHER, Offer::all),
            choice(Options.PINNED, Offer::all),
            new ColumnsField(Options.APART, Options.APART.label(), Offer::all, listener)
        };
    }

    private void foldShares() {
        fold("Small groups and shares", text(Options.MIN_GROUP), text(Options.ALPHA), text(Options.BETA));
    }

    private Field text(Option<?> option) {
        return SimpleField.text(option, listener);
    }

    private Field flag(Option<?> option) {
        return SimpleField.flag(option, listener);
    }

    private Field choice(Option<String> option, Function<Offer, List<String>> source, String... names) {
        return new ChoiceField(option, source, listener, names);
    }

    private void show(Field... shown) {
        for (Field field : shown) {
            fields.add(field);
            Widgets.addBelow(panel, field.component());
        }
    }

    private void fold(String title, Field... folded) {
        Collections.addAll(fields, folded);
        add(Fold.of(title, folded));
    }

    private void add(Fold fold) {
        folds.add(fold);
        Widgets.addBelow(panel, fold.component());
    }

    JComponent component() {
        return panel;
    }

    /** Keeps the choices whose columns are still there. The first rows' latitude and longitude are picked for a map. */
    void offer(Instances rows) {
        boolean isFirst = offer.all().isEmpty();
        offer = offer.withRows(rows);
        baseline.offer(rows, offer);
        features.offer(rows);
        groups.offer(rows);
        fields.forEach(field -> field.offer(offer));
        List<String> place = NameHints.placeAmong(offer.numeric());
        if (isFirst && task == Task.SITES && !place.isEmpty()) {
            take(Options.GEO.setTo(String.join(",", place)));
        }
    }

    void show(Preview preview) {
        features.show(preview.columns(), groups.positions());
        offer = preview.addedTo(offer);
        fields.forEach(field -> field.offer(offer));
    }

    /** A table of distances takes the place of the latitude and the longitude, which then only draw the map. */
    List<String> words() {
        boolean hasTable = fields.stream()
                .anyMatch(field -> field.labelOf(Options.DISTANCES.flag()).isPresent()
                        && !field.words().isEmpty());
        return Stream.concat(
                        task == Task.TEAMS ? Stream.of(Options.TEAMS.flag()) : Stream.empty(),
                        fields.stream()
                                .filter(field -> !hasTable
                                        || field.labelOf(Options.GEO.flag()).isEmpty())
                                .flatMap(field -> field.words().stream()))
                .toList();
    }

    /** Refuses to take an empty list for the wish to protect nothing. */
    void requireGroups() {
        if (!groups.isDecided() && task != Task.TEAMS && !words().contains(Options.COUNTS.flag())) {
            throw new Refusal("Tick the column to be fair to, in the list at the top left, or tick Nothing.");
        }
    }

    BaselineChooser baseline() {
        return baseline;
    }

    Optional<String> labelOf(String flag) {
        return fields.stream().flatMap(field -> field.labelOf(flag).stream()).findFirst();
    }

    /** Puts an option into its field, and brings that into view. */
    void apply(Change change) {
        take(change).ifPresent(field -> folds.forEach(fold -> fold.reveal(field.component())));
    }

    /** Puts an option into its field, and returns that. */
    Optional<Field> take(Change change) {
        if (task == Task.TEAMS && change.flag().equals(Options.TEAMS.flag())) {
            return Optional.empty();
        }
        for (Field field : more.words().contains(change.flag()) ? List.of(more) : fields) {
            if (field.apply(change)) {
                return Optional.of(field);
            }
        }
        return Optional.empty();
    }
}

package fairkmedian.app.gui;

import fairkmedian.files.rows.Headers;
import fairkmedian.options.Options;
import fairkmedian.support.message.Change;
import fairkmedian.support.text.Names;
import fairkmedian.support.text.Numbers;
import fairkmedian.weka.data.columns.ColumnList;
import fairkmedian.weka.data.features.ColumnChoice;
import fairkmedian.weka.data.features.LeftOut;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import javax.swing.JComponent;
import weka.core.Instances;

/**
 * The checklist of features. It shows what a build would use, and why it would leave out the rest. Taking a tick away
 * gives {@code -ignore}. Ticking a column that is left out by default gives {@code -features}, which overrules all
 * guesses.
 */
final class FeaturesField implements Field {
    private static final int SHOWN_LINES = 6;
    private static final Set<LeftOut.Reason> BY_THE_USER = Set.of(LeftOut.Reason.IGNORED, LeftOut.Reason.NOT_CHOSEN);

    private final Listener listener;
    private final String label;
    private final Checklist list;
    private final JComponent panel;
    private final Set<Integer> ignored = new TreeSet<>();
    private final Set<Integer> listed = new TreeSet<>();
    private final Supplier<Set<Integer>> compared;
    private final List<Checklist.Line> lines = new ArrayList<>();
    private ColumnChoice choice = ColumnChoice.UNKNOWN;
    private Instances header = new Instances("", new ArrayList<>(), 0);

    /** The compared columns hold another clustering, and are ignored too. */
    FeaturesField(String label, Listener listener, Supplier<Set<Integer>> compared) {
        this.label = label;
        list = new Checklist(label, SHOWN_LINES, this::toggle);
        panel = list.underItsTitle("The ticked columns say how alike two rows are.");
        this.listener = listener;
        this.compared = compared;
    }

    /** Keeps the user's choice only if the columns are the same. */
    void offer(Instances rows) {
        if (!Headers.names(rows).equals(Headers.names(header))) {
            ignored.clear();
            listed.clear();
        }
        header = rows.stringFreeStructure();
        show(Optional.of(ColumnChoice.UNKNOWN), Set.of());
    }

    /** While the options are refused there is no new choice, and the last one stays. */
    void show(Optional<ColumnChoice> newChoice, Set<Integer> protectedColumns) {
        choice = newChoice.orElse(choice);
        lines.clear();
        for (int position = 0; position < header.numAttributes(); position++) {
            lines.add(line(position, "", true, true));
        }
        choice.doubts()
                .forEach(doubt -> lines.set(doubt.position(), line(doubt.position(), doubt.suspicion(), true, true)));
        for (LeftOut column : choice.leftOut()) {
            LeftOut.Reason reason = column.reason();
            boolean canChange = BY_THE_USER.contains(reason) || reason.isByDefault() || reason == LeftOut.Reason.STRING;
            lines.set(
                    column.position(),
                    line(column.position(), BY_THE_USER.contains(reason) ? "" : reason.words(), false, canChange));
        }
        compared.get().forEach(position -> lines.set(position, line(position, "compared with", false, false)));
        protectedColumns.forEach(position -> lines.set(position, line(position, "protected", false, false)));
        display();
    }

    private void display() {
        list.display(
                lines,
                lines.stream().filter(Checklist.Line::isTicked).count() + " of "
                        + Numbers.counted(lines.size(), "column"));
    }

    private Checklist.Line line(int position, String remark, boolean isTicked, boolean canChange) {
        return new Checklist.Line(
                position, Names.trim(header.attribute(position).name()), remark, isTicked, canChange);
    }

    private void toggle(Checklist.Line line) {
        int position = line.position();
        lines.set(position, line(position, "", !line.isTicked(), true));
        display();
        if (listed.isEmpty() && line.isTicked()) {
            ignored.add(position);
        } else if (!listed.isEmpty() || !ignored.remove(position)) {
            ignored.clear();
            listed.clear();
            lines.stream().filter(Checklist.Line::isTicked).forEach(ticked -> listed.add(ticked.position()));
        }
        listener.onChange().run();
    }

    @Override
    public JComponent component() {
        return panel;
    }

    @Override
    public List<String> words() {
        Set<Integer> all = new TreeSet<>(ignored);
        all.addAll(compared.get());
        List<String> words = new ArrayList<>(Field.wordsOf(Options.FEATURES, text(listed)));
        words.addAll(Field.wordsOf(Options.IGNORE, text(all)));
        return words;
    }

    private String text(Set<Integer> positions) {
        return positions.stream()
                .map(position -> ColumnList.wordFor(position, header))
                .collect(Collectors.joining(","));
    }

    @Override
    public Optional<String> labelOf(String flag) {
        return Optional.of(label)
                .filter(own -> flag.equals(Options.FEATURES.flag()) || flag.equals(Options.IGNORE.flag()));
    }

    @Override
    public boolean apply(Change change) {
        boolean lists = change.flag().equals(Options.FEATURES.flag());
        if (!lists && !change.flag().equals(Options.IGNORE.flag())) {
            return false;
        }
        Arrays.stream(ColumnList.positions(change.flag(), change.value(), header))
                .forEach(lists ? listed::add : ignored::add);
        listener.onChange().run();
        return true;
    }
}

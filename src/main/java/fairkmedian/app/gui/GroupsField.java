package fairkmedian.app.gui;

import fairkmedian.files.rows.ShapeColumns;
import fairkmedian.options.Bands;
import fairkmedian.options.Options;
import fairkmedian.support.message.Change;
import fairkmedian.support.text.Names;
import fairkmedian.support.text.Numbers;
import fairkmedian.weka.data.columns.Column;
import fairkmedian.weka.data.columns.ColumnList;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.JTextField;
import javax.swing.SwingUtilities;
import weka.core.Attribute;
import weka.core.Instance;
import weka.core.Instances;

/** The protected attributes, and the bands of those that are numbers. */
final class GroupsField implements Field {
    /** Only these are ticked for the user, the first that is there: any other guess might protect the outcome. */
    private static final List<String> OBVIOUS_NAMES =
            List.of("sex", "gender", "race", "ethnicity", "religion", "disability");

    private static final int NOTHING = -1;

    /** A column that could be protected. It has no groups if it is a quantity, which needs bands. */
    private record Candidate(int position, String name, String word, boolean isNumeric, int groups) {
        String remark() {
            return groups == 0 ? "in bands" : Numbers.counted(groups, "group");
        }
    }

    private final Listener listener;
    private final String label;
    private final Checklist list;
    private final JPanel bandLines = Widgets.stack();
    private final JPanel panel;
    private final Set<String> ticked = new HashSet<>();
    private final Map<String, JTextField> cuts = new HashMap<>();
    private List<Candidate> candidates = List.of();
    private Instances header = new Instances("", new ArrayList<>(), 0);
    private boolean protectsNothing;

    GroupsField(String label, int shownLines, Listener listener) {
        this.label = label;
        this.listener = listener;
        list = new Checklist(label, shownLines, this::toggle);
        panel = Widgets.stack(
                list.underItsTitle("Each group of the ticked columns gets its share everywhere."), bandLines);
    }

    @Override
    public Optional<String> labelOf(String flag) {
        return flag.equals(Options.BANDS.flag())
                ? Optional.of("Cut at")
                : Optional.of(label).filter(own -> flag.equals(Options.PROTECTED.flag()));
    }

    /** Lists the likeliest columns first, and keeps the ticks by name. */
    void offer(Instances rows) {
        header = rows.stringFreeStructure();
        candidates = IntStream.range(0, rows.numAttributes())
                .mapToObj(rows::attribute)
                .filter(attribute -> !attribute.isDate()
                        && !attribute.isRelationValued()
                        && !ShapeColumns.positionsIn(rows).contains(attribute.index()))
                .map(attribute -> new Candidate(
                        attribute.index(),
                        Names.trim(attribute.name()),
                        ColumnList.wordFor(attribute.index(), rows),
                        attribute.isNumeric(),
                        groupCount(rows, attribute)))
                .sorted(Comparator.comparing(
                        candidate -> candidate.groups() < 2 || 2 * candidate.groups() > rows.size()))
                .toList();
        ticked.retainAll(candidates.stream().map(Candidate::name).toList());
        protectsNothing = false;
        if (ticked.isEmpty()) {
            OBVIOUS_NAMES.stream()
                    .flatMap(obvious -> candidates.stream()
                            .filter(candidate -> candidate.groups() > 1
                                    && Names.fold(candidate.name()).equals(obvious)))
                    .findFirst()
                    .ifPresent(candidate -> ticked.add(candidate.name()));
        }
        refresh();
        chosen().stream()
                .findFirst()
                .ifPresent(first ->
                        SwingUtilities.invokeLater(() -> list.ensureIndexIsVisible(candidates.indexOf(first))));
    }

    boolean isDecided() {
        return protectsNothing || !ticked.isEmpty();
    }

    Set<Integer> positions() {
        return chosen().stream().map(Candidate::position).collect(Collectors.toSet());
    }

    private List<Candidate> chosen() {
        return candidates.stream()
                .filter(candidate -> ticked.contains(candidate.name()))
                .toList();
    }

    private void toggle(Checklist.Line line) {
        protectsNothing = line.position() == NOTHING && !line.isTicked();
        if (line.position() == NOTHING) {
            ticked.clear();
        } else if (!ticked.remove(line.name())) {
            ticked.add(line.name());
        }
        refresh();
    }

    private void refresh() {
        List<Checklist.Line> lines = new ArrayList<>();
        for (Candidate candidate : candidates) {
            lines.add(new Checklist.Line(
                    candidate.position(),
                    candidate.name(),
                    candidate.remark(),
                    ticked.contains(candidate.name()),
                    true));
        }
        lines.add(new Checklist.Line(NOTHING, "Nothing", "no fairness", protectsNothing, true));
        list.display(
                lines,
                lines.stream()
                        .filter(Checklist.Line::isTicked)
                        .map(Checklist.Line::name)
                        .collect(Collectors.joining(", ")));
        bandLines.removeAll();
        for (Candidate candidate : chosen()) {
            if (candidate.isNumeric()) {
                Widgets.addBelow(
                        bandLines,
                        Widgets.line(
                                "Cut " + Names.oneLine(candidate.name()) + " at",
                                cutsOf(candidate),
                                "30,50 gives the bands below 30, 30 to below 50, and from 50. The word quartiles gives"
                                        + " four bands of like size. With no cuts, each whole number is a group."));
            }
        }
        panel.revalidate();
        listener.onChange().run();
    }

    private JTextField cutsOf(Candidate candidate) {
        return cuts.computeIfAbsent(
                candidate.name(),
                name -> Widgets.textField(
                        candidate.groups() == 0 ? "quartiles" : "", listener.onChange(), listener.onEnter()));
    }

    @Override
    public JComponent component() {
        return panel;
    }

    @Override
    public List<String> words() {
        String names = chosen().stream().map(Candidate::word).collect(Collectors.joining(","));
        String bands = chosen().stream()
                .filter(candidate ->
                        candidate.isNumeric() && !cutsOf(candidate).getText().isBlank())
                .map(candidate ->
                        candidate.word() + ":" + cutsOf(candidate).getText().strip())
                .collect(Collectors.joining(","));
        List<String> words = new ArrayList<>(Field.wordsOf(Options.PROTECTED, names.isEmpty() ? "none" : names));
        words.addAll(Field.wordsOf(Options.BANDS, bands));
        return words;
    }

    @Override
    public boolean apply(Change change) {
        if (change.flag().equals(Options.PROTECTED.flag())) {
            protectsNothing = change.equals(Options.PROTECTED.setTo("none"));
            ticked.clear();
            for (int position :
                    protectsNothing ? new int[0] : ColumnList.positions(change.flag(), change.value(), header)) {
                ticked.add(Names.trim(header.attribute(position).name()));
            }
            refresh();
            return true;
        }
        if (!change.flag().equals(Options.BANDS.flag())) {
            return false;
        }
        for (Bands bands : Bands.parse(change.value())) {
            chosen().stream()
                    .filter(candidate -> candidate.word().equals(bands.attribute()))
                    .forEach(candidate -> cutsOf(candidate).setText(bands.cutsInWords()));
        }
        return true;
    }

    private static int groupCount(Instances rows, Attribute attribute) {
        if (!attribute.isNumeric()) {
            return attribute.numValues();
        }
        Set<Double> values = new HashSet<>();
        for (Instance row : rows) {
            double value = row.value(attribute);
            if (!Double.isNaN(value)
                    && values.add(value)
                    && (value != Math.rint(value) || values.size() > Column.MOST_WHOLE_VALUES)) {
                return 0;
            }
        }
        return values.size();
    }
}

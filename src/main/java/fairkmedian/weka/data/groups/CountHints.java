package fairkmedian.weka.data.groups;

import fairkmedian.options.Options;
import fairkmedian.options.Settings;
import fairkmedian.support.message.Change;
import fairkmedian.support.message.Message;
import fairkmedian.support.text.Names;
import fairkmedian.weka.data.columns.Cells;
import fairkmedian.weka.data.columns.Column;
import fairkmedian.weka.data.columns.ColumnList;
import fairkmedian.weka.data.columns.NameHints;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import weka.core.Attribute;
import weka.core.Instances;

/** Recognises a protected column that holds how many of a row's people are in a group, and is no label of the row. */
final class CountHints {
    /** Fewer different values are likelier codes. */
    private static final int FEWEST_VALUES = 8;

    private CountHints() {}

    /** The advice to give {@code -counts}, if the column looks like counts. */
    static Optional<Message> advice(Instances rows, Attribute attribute, Settings settings) {
        if (!holdsCounts(rows, attribute) || settings.isEven()) {
            return Optional.empty();
        }
        Column weights = Weighting.of(settings, rows).column();
        NavigableSet<Integer> counts = new TreeSet<>(Set.of(attribute.index()));
        Message lead = Message.of(
                Message.Kind.COUNTS_AS_GROUPS,
                Names.quote(Names.trim(attribute.name()))
                        + " looks like a count of people in each row. As a protected attribute it would label whole"
                        + " rows, and bound nobody's share of the people. For that, give ");
        if (weights != null) {
            return isPartOf(rows, attribute.index(), weights.position())
                    ? Optional.of(offering(lead, rows, counts, settings))
                    : Optional.empty();
        }
        for (int other = 0; other < rows.numAttributes(); other++) {
            if (other != attribute.index()
                    && Names.fold(rows.attribute(other).name()).contains(Names.fold(attribute.name()))
                    && holdsCounts(rows, rows.attribute(other))
                    && !isPartOf(rows, other, attribute.index())) {
                counts.add(other);
            }
        }
        if (counts.size() > 1) {
            return Optional.of(offering(lead, rows, counts, settings));
        }
        for (int other = 0; other < rows.numAttributes(); other++) {
            if (other != attribute.index()
                    && new NameHints(rows.attribute(other).name()).saysPeople()
                    && isPartOf(rows, attribute.index(), other)) {
                return Optional.of(
                        offering(lead, rows, counts, settings, Options.WEIGHTS.setTo(ColumnList.wordFor(other, rows))));
            }
        }
        return Optional.empty();
    }

    private static Message offering(
            Message lead, Instances rows, NavigableSet<Integer> counts, Settings settings, Change... more) {
        NavigableSet<Integer> labels = new TreeSet<>();
        Arrays.stream(ColumnList.positions("-G", settings.get(Options.PROTECTED), rows))
                .forEach(labels::add);
        labels.removeAll(counts);
        Arrays.stream(ColumnList.positions("-counts", settings.get(Options.COUNTS), rows))
                .forEach(counts::add);
        List<Change> changes = new ArrayList<>(List.of(Options.COUNTS.setTo(ColumnList.text(counts, rows))));
        changes.addAll(List.of(more));
        changes.add(
                labels.isEmpty()
                        ? Options.PROTECTED.leftOut()
                        : Options.PROTECTED.setTo(ColumnList.text(labels, rows)));
        if (settings.isOn(Options.BANDS)) {
            changes.add(Options.BANDS.leftOut());
        }
        return lead.offering(changes.toArray(new Change[0])).then(".");
    }

    private static boolean holdsCounts(Instances rows, Attribute attribute) {
        if (attribute.type() != Attribute.NUMERIC || new NameHints(attribute.name()).saysMeasure()) {
            return false;
        }
        double[] values = rows.attributeToDoubleArray(attribute.index());
        return Arrays.stream(values).allMatch(value -> value >= 0 && value == Math.rint(value))
                && Arrays.stream(values).distinct().limit(FEWEST_VALUES).count() == FEWEST_VALUES;
    }

    /** Estimates may exceed their total in a row or two. */
    private static boolean isPartOf(Instances rows, int part, int whole) {
        return rows.stream()
                        .filter(row -> !(row.value(part) <= Cells.number(row, whole)))
                        .count()
                <= rows.size() / 20;
    }
}

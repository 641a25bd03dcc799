package fairkmedian.weka.data.groups;

import fairkmedian.files.rows.Headers;
import fairkmedian.options.Bands;
import fairkmedian.options.Options;
import fairkmedian.options.Settings;
import fairkmedian.support.message.Message;
import fairkmedian.support.message.Notes;
import fairkmedian.support.message.Refusal;
import fairkmedian.support.text.Names;
import fairkmedian.support.text.Numbers;
import fairkmedian.weka.data.columns.Column;
import fairkmedian.weka.data.columns.ColumnList;
import fairkmedian.weka.data.columns.FilterTraces;
import fairkmedian.weka.data.columns.MisreadFiles;
import fairkmedian.weka.data.columns.RawLabels;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import weka.core.Attribute;
import weka.core.Instance;
import weka.core.Instances;

/** Finds the attributes that {@code -G} names, and the groups that their values form. */
public final class ProtectedColumns {
    public static final int MOST_GROUPS = 200;

    /** From this many rows on, a label for each is a mistake and not a toy example. */
    private static final int ROWS_OF_AN_ID = 20;

    /** Beyond this a double cannot hold every whole number. */
    private static final double LARGEST_CODE = 1e15;

    private ProtectedColumns() {}

    /** Whether {@code -G none} asks for plain k-median. A column of that name is meant first. */
    public static boolean areNone(Settings settings, Instances header) {
        String names = settings.get(Options.PROTECTED);
        return Names.fold(names).equals("none") && Headers.positionOf(names, header) < 0;
    }

    /** The default never falls on a reserved column, such as the ID. */
    static List<Column> find(Instances rows, Settings settings, Set<Integer> reserved, Notes notes) {
        Map<Integer, Bands> bands = new LinkedHashMap<>();
        for (Bands entry : Bands.parse(settings.get(Options.BANDS))) {
            if (bands.put(ColumnList.position("-bands", entry.attribute(), rows), entry) != null) {
                throw new Refusal(
                        "-bands cuts " + Names.quote(entry.attribute()) + " twice. Give all its cuts at once.");
            }
        }
        Set<Integer> positions = new LinkedHashSet<>();
        if (settings.get(Options.PROTECTED).isBlank()) {
            positions.addAll(
                    bands.isEmpty() && !settings.isOn(Options.COUNTS)
                            ? lastNominal(rows, reserved, notes)
                            : bands.keySet());
        } else if (!areNone(settings, rows)) {
            positions.addAll(named(rows, settings.get(Options.PROTECTED), notes));
        }
        for (Map.Entry<Integer, Bands> entry : bands.entrySet()) {
            if (!positions.contains(entry.getKey())) {
                throw new Refusal("-bands cuts " + Names.quote(entry.getValue().attribute())
                        + ", which is not protected. Add it to -G.");
            }
        }
        List<Column> columns = new ArrayList<>();
        for (int position : positions) {
            Attribute attribute = rows.attribute(position);
            Optional<Message> advice =
                    attribute.isNumeric() ? CountHints.advice(rows, attribute, settings) : Optional.empty();
            if (advice.isPresent()
                    && !bands.containsKey(position)
                    && rows.numDistinctValues(position) > Math.min(Column.MOST_WHOLE_VALUES, rows.size() - 1)) {
                throw new Refusal(advice.get());
            }
            advice.ifPresent(notes::alert);
            Column column = groupsOf(rows, attribute, bands.get(position), settings, notes);
            if (column.labels().size() < 2) {
                notes.alert("The protected attribute " + Names.quote(attribute.name()) + " has "
                        + (column.labels().isEmpty() ? "only missing values" : "only one group")
                        + ". Name another one with -G if that is not intended.");
            }
            columns.add(column);
        }
        return columns;
    }

    private static Set<Integer> lastNominal(Instances rows, Set<Integer> reserved, Notes notes) {
        for (int position = rows.numAttributes() - 1; position >= 0; position--) {
            if (rows.attribute(position).isNominal() && position != rows.classIndex() && !reserved.contains(position)) {
                FilterTraces.explainShift("", position, rows, notes);
                return Set.of(position);
            }
        }
        return Set.of();
    }

    private static List<Integer> named(Instances rows, String names, Notes notes) {
        List<Integer> positions = new ArrayList<>();
        for (String entry : ColumnList.entries(names, rows)) {
            if (entry.isBlank()) {
                throw new Refusal("-G " + Names.quote(names) + " has an empty entry. Remove the stray comma.");
            }
            for (int position : ColumnList.positions("-G", entry, rows)) {
                positions.add(position);
                if (Headers.positionOf(entry, rows) < 0) {
                    FilterTraces.explainShift(entry, position, rows, notes);
                }
            }
        }
        return positions;
    }

    private static Column groupsOf(
            Instances rows, Attribute attribute, @Nullable Bands bands, Settings settings, Notes notes) {
        if (bands != null) {
            Column banded = BandedColumns.cut(bands.cuts(), rows, attribute, notes);
            requireFewGroups(attribute, banded.labels().size(), rows.size());
            return banded;
        }
        if (attribute.isDate()) {
            return dated(rows, attribute);
        }
        return attribute.isNominal() || attribute.isString()
                ? labelled(rows, attribute, notes)
                : numbered(rows, attribute, settings.get(Options.BANDS));
    }

    private static Column labelled(Instances rows, Attribute attribute, Notes notes) {
        boolean[] used = new boolean[attribute.numValues()];
        for (int row = 0; row < rows.size(); row++) {
            double value = rows.get(row).value(attribute.index());
            if (!Double.isNaN(value)) {
                used[(int) value] = true;
            }
        }
        Map<String, Integer> codes = new LinkedHashMap<>();
        List<String> labels = new ArrayList<>();
        List<String> merged = new ArrayList<>();
        for (int value = 0; value < used.length && labels.size() <= MOST_GROUPS; value++) {
            if (used[value] && !RawLabels.isMissing(attribute.value(value))) {
                String label = attribute.value(value);
                Integer earlier = codes.putIfAbsent(Names.fold(label), labels.size());
                if (earlier == null) {
                    labels.add(Names.trim(label));
                } else {
                    merged.add(Names.quote(label) + " with " + Names.quote(labels.get(earlier)));
                }
            }
        }
        requireFewGroups(attribute, labels.size(), rows.size());
        if (!merged.isEmpty()) {
            notes.remark("Labels of " + Names.quote(attribute.name())
                    + " that differ only in case or surrounding space form one group: " + Names.list(merged)
                    + ".");
        }
        int[] declared = new int[attribute.isNominal() ? used.length : 0];
        for (int value = 0; value < declared.length; value++) {
            declared[value] = codes.getOrDefault(Names.fold(attribute.value(value)), labels.size());
        }
        Column.Kind kind = attribute.isNominal() ? Column.Kind.NOMINAL : Column.Kind.STRINGS;
        return new Column(attribute.name(), attribute.index(), kind, labels, declared);
    }

    private static void requireFewGroups(Attribute attribute, int groups, int rows) {
        if (groups > MOST_GROUPS || (groups == rows && rows >= ROWS_OF_AN_ID)) {
            throw new Refusal("The protected attribute " + Names.quote(attribute.name()) + " has "
                    + (groups > MOST_GROUPS
                            ? "more than " + MOST_GROUPS + " groups, which is the limit"
                            : "a different label in every row")
                    + ". Name an attribute such as sex or region with -G, or merge labels first. "
                    + MisreadFiles.numbersAsLabels(attribute)
                            .orElse(
                                    attribute.isDate()
                                            ? "Cut dates into periods with Weka's Discretize."
                                            : "An ID cannot be protected."));
        }
    }

    /** Each date is a group, such as a term's intake. It lasts until the next. */
    private static Column dated(Instances rows, Attribute attribute) {
        Set<Double> dates = new TreeSet<>();
        for (int row = 0; row < rows.size() && dates.size() <= MOST_GROUPS; row++) {
            if (!rows.get(row).isMissing(attribute)) {
                dates.add(rows.get(row).value(attribute));
            }
        }
        requireFewGroups(attribute, dates.size(), rows.size());
        Column declared = Column.of(attribute);
        List<String> labels = dates.stream().map(declared::text).toList();
        double[] cuts = dates.stream().skip(1).mapToDouble(Double::doubleValue).toArray();
        return new Column(attribute.name(), attribute.index(), Column.Kind.BANDS, labels, new int[0], cuts, false);
    }

    private static Column numbered(Instances rows, Attribute attribute, String otherBands) {
        if (attribute.isRelationValued()) {
            throw new Refusal("The protected attribute " + Names.quote(attribute.name())
                    + " is relational, and so has no groups. Name a nominal attribute with -G.");
        }
        Set<Double> values = new TreeSet<>();
        for (Instance row : rows) {
            double value = row.value(attribute.index()) + 0.0;
            if (!Double.isNaN(value) && values.add(value)) {
                boolean whole = value == Math.rint(value) && Math.abs(value) < LARGEST_CODE;
                if (!whole || values.size() > Column.MOST_WHOLE_VALUES) {
                    String quartiles = ColumnList.wordFor(attribute.index(), rows) + ":" + Bands.QUARTILES;
                    throw new Refusal(Message.of(
                                    Message.Kind.CONTINUOUS_GROUPS,
                                    "The protected attribute " + Names.quote(attribute.name()) + " is continuous: it"
                                            + (whole
                                                    ? " has more than " + Column.MOST_WHOLE_VALUES + " values"
                                                    : " holds " + value)
                                            + ". Cut it into groups with ")
                            .offering(Options.BANDS.setTo(
                                    otherBands.isBlank() ? quartiles : otherBands + "," + quartiles))
                            .then(", with cuts of your own, or with Weka's Discretize. Use"
                                    + " NumericToNominal if each value is a group"
                                    + (whole ? ", and -counts if it counts each row's people of one group." : ".")));
                }
            }
        }
        List<String> labels = new ArrayList<>();
        for (double value : values) {
            labels.add(Numbers.brief(value, 1));
        }
        requireFewGroups(attribute, labels.size(), rows.size());
        return new Column(attribute.name(), attribute.index(), Column.Kind.WHOLE_NUMBERS, labels, new int[0]);
    }
}

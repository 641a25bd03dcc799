package fairkmedian.weka.data;

import fairkmedian.support.run.Refusal;
import fairkmedian.support.text.Numbers;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import weka.core.Attribute;
import weka.core.Instance;
import weka.core.Instances;

/** Finds the attributes that {@code -G} names, and the groups that their values form. */
final class ProtectedColumns {
    static final int MOST_GROUPS = 200;

    /** From this many rows on, a label for each is a mistake and not a toy example. */
    private static final int ROWS_OF_AN_ID = 20;

    private ProtectedColumns() {}

    static List<Column> find(Instances rows, String names, Notes notes) {
        List<Column> columns = new ArrayList<>();
        for (int position : positions(rows, names, notes)) {
            Attribute attribute = rows.attribute(position);
            Column column = attribute.isNominal() || attribute.isString()
                    ? labelled(rows, attribute, notes)
                    : numbered(rows, attribute);
            if (column.labels().size() < 2) {
                notes.warnings()
                        .add("The protected attribute " + Names.quote(attribute.name()) + " has "
                                + (column.labels().isEmpty() ? "only missing values" : "only one group")
                                + ". Name another one with -G if that is not intended.");
            }
            columns.add(column);
        }
        return columns;
    }

    private static Set<Integer> positions(Instances rows, String names, Notes notes) {
        Set<Integer> positions = new LinkedHashSet<>();
        boolean allByName = !names.isBlank();
        if (names.isBlank()) {
            for (int position = rows.numAttributes() - 1; position >= 0 && positions.isEmpty(); position--) {
                if (rows.attribute(position).isNominal() && position != rows.classIndex()) {
                    positions.add(position);
                }
            }
        } else if (Names.positionOf(names, rows) >= 0) {
            positions.add(Names.positionOf(names, rows));
        } else {
            for (String name : names.split(",", -1)) {
                int position = Names.positionOf(name, rows);
                allByName &= position >= 0;
                positions.add(position >= 0 ? position : byIndex(rows, name));
            }
        }
        if (!allByName && !positions.isEmpty() && rows.relationName().contains("attribute.Remove-")) {
            notes.remarks()
                    .add("Columns were removed before the build, which shifts positions. Check that the protected"
                            + " attribute is the one you mean, or give -G its name.");
        }
        return positions;
    }

    private static int byIndex(Instances rows, String name) {
        String folded = Names.fold(name);
        double index = folded.equals("first") ? 1 : folded.equals("last") ? rows.numAttributes() : Names.numberIn(name);
        if (index >= 1 && index <= rows.numAttributes() && index == Math.rint(index)) {
            return (int) index - 1;
        }
        throw new Refusal("-G " + Names.quote(Names.trim(name)) + " names no attribute. Give a position from 1 to "
                + rows.numAttributes() + " or one of: " + Names.listAttributes(rows)
                + ". Note that -c, and the Explorer's \"Classes to clusters\" and \"Ignore attributes\", remove columns"
                + " before the build: the protected attribute must not be among them, and later positions shift.");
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
            if (used[value]) {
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
            notes.remarks()
                    .add("Labels of " + Names.quote(attribute.name())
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
                    + DataWarnings.numbersAsLabels(attribute).orElse("An ID cannot be protected."));
        }
    }

    private static Column numbered(Instances rows, Attribute attribute) {
        if (attribute.type() != Attribute.NUMERIC) {
            throw new Refusal("The protected attribute " + Names.quote(attribute.name()) + " is of type "
                    + Attribute.typeToString(attribute) + ", which has no groups. Name a nominal attribute with -G"
                    + (attribute.isDate() ? ", or cut it into periods with Weka's Discretize filter." : "."));
        }
        Set<Double> values = new TreeSet<>();
        for (Instance row : rows) {
            double value = row.value(attribute.index()) + 0.0;
            if (!Double.isNaN(value) && values.add(value)) {
                boolean whole = value == Math.rint(value) && Math.abs(value) < 1e15;
                if (!whole || values.size() > Column.MOST_WHOLE_VALUES) {
                    throw new Refusal("The protected attribute " + Names.quote(attribute.name()) + " is continuous: it"
                            + (whole ? " has more than " + Column.MOST_WHOLE_VALUES + " values" : " holds " + value)
                            + ". Cut it into groups with the filter weka.filters.unsupervised.attribute.Discretize,"
                            + " or use NumericToNominal if each value is a group.");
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

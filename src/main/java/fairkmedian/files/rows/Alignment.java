package fairkmedian.files.rows;

import fairkmedian.support.message.Refusal;
import fairkmedian.support.text.Labels;
import fairkmedian.support.text.Names;
import java.math.BigDecimal;
import java.text.ParseException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import weka.core.Attribute;
import weka.core.DenseInstance;
import weka.core.Instances;
import weka.core.Utils;

/** Lays new rows out as the training data was: attributes are matched by name, and nominal values by label. */
public final class Alignment {
    /** What becomes of a label that the training data lacks. */
    public enum NewLabels {
        /** It follows the known labels. */
        APPENDED,
        /** It is a missing value, the only unknown one that Weka's own clusterers accept. */
        MISSING
    }

    private Alignment() {}

    /** The rows under the header's attributes, in its order. Other columns are left out. */
    public static Instances to(Instances header, Instances rows, NewLabels newLabels) {
        if (header.equalHeaders(rows)) {
            return rows;
        }
        List<String> names = Headers.names(rows);
        ArrayList<Attribute> attributes = new ArrayList<>();
        double[][] values = new double[rows.size()][header.numAttributes()];
        for (int index = 0; index < header.numAttributes(); index++) {
            Attribute wanted = header.attribute(index);
            int position = Names.positionOf(wanted.name(), names);
            Attribute given = position < 0 ? null : rows.attribute(position);
            if (given == null && (wanted.isNominal() || wanted.type() == Attribute.NUMERIC)) {
                throw new Refusal("The new rows lack the attribute " + Names.quote(wanted.name())
                        + ", which the training data has. Add the column; its cells may be empty.");
            }
            Column column = new Column(wanted, newLabels);
            for (int row = 0; row < values.length; row++) {
                values[row][index] = given == null
                        ? Utils.missingValue()
                        : column.translate(given, rows.get(row).value(given));
            }
            attributes.add(column.attribute());
        }
        Instances aligned = new Instances(rows.relationName(), attributes, values.length);
        for (int row = 0; row < values.length; row++) {
            aligned.add(new DenseInstance(rows.get(row).weight(), values[row]));
        }
        return aligned;
    }

    /** One attribute of the header, and the labels that it gains. */
    private static final class Column {
        private final Attribute wanted;
        private final NewLabels newLabels;
        private final List<String> labels = new ArrayList<>();
        private final Map<String, Integer> indexOfLabel = new HashMap<>();
        private final Labels known;
        private final int knownCount;

        Column(Attribute wanted, NewLabels newLabels) {
            this.wanted = wanted;
            this.newLabels = newLabels;
            for (int value = 0; wanted.isNominal() && value < wanted.numValues(); value++) {
                add(wanted.value(value));
            }
            known = new Labels(labels);
            knownCount = labels.size();
        }

        private int add(String label) {
            indexOfLabel.put(label, labels.size());
            labels.add(label);
            return labels.size() - 1;
        }

        double translate(Attribute given, double value) {
            if (Utils.isMissingValue(value) || wanted.isRelationValued() || given.isRelationValued()) {
                return Utils.missingValue();
            }
            if (wanted.isNumeric()) {
                return given.isNumeric() ? value : number(given.value((int) value));
            }
            String label = given.isDate()
                    ? given.formatDate(value)
                    : given.isNumeric() ? plainText(value) : given.value((int) value);
            Integer seen = indexOfLabel.get(label);
            if (seen != null) {
                return seen;
            }
            int code = known.codeOf(label);
            if (code < knownCount) {
                return code;
            }
            return wanted.isString() || newLabels == NewLabels.APPENDED ? add(label) : Utils.missingValue();
        }

        private static String plainText(double value) {
            return Double.isFinite(value)
                    ? BigDecimal.valueOf(value).stripTrailingZeros().toPlainString()
                    : Double.toString(value);
        }

        private double number(String text) {
            try {
                return wanted.isDate() ? wanted.parseDate(text) : Double.parseDouble(text);
            } catch (ParseException | NumberFormatException e) {
                throw new Refusal(
                        "The new rows have " + Names.quote(text) + " in attribute " + Names.quote(wanted.name())
                                + ", which holds "
                                + (wanted.isDate() ? "dates as " + wanted.getDateFormat() : "numbers")
                                + " in the training data. Correct the value or leave it empty.",
                        e);
            }
        }

        Attribute attribute() {
            if (wanted.isNominal()) {
                return new Attribute(wanted.name(), labels);
            }
            if (!wanted.isString()) {
                return wanted.copy(wanted.name());
            }
            Attribute strings = new Attribute(wanted.name(), true);
            for (String label : labels) {
                strings.addStringValue(label);
            }
            return strings;
        }
    }
}

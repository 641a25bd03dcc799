package fairkmedian.weka.data.columns;

import fairkmedian.support.message.Message;
import fairkmedian.support.message.Notes;
import fairkmedian.support.run.Run;
import fairkmedian.support.text.Names;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import weka.core.Attribute;
import weka.core.Instance;
import weka.core.Instances;

/**
 * Undoes what Weka's CSV loader does differently from ours, so that a file gives the same clusters through either. That
 * loader keeps the space after a comma, which makes a label of " ?", and it reads dates, and numbers among which some
 * are missing in words, as labels. A column that starts with a number and goes on with text becomes a string attribute.
 */
public final class LoaderTraces {
    /** With this many numbers or dates among its labels, nobody declared an attribute as nominal on purpose. */
    private static final int MANY_NUMBERS = 10;

    private LoaderTraces() {}

    /** An attribute as our reader would have made it, and the value there of each former label. */
    private record Mended(Attribute attribute, double[] values) {}

    /** The rows themselves if they bear no such trace, and otherwise a mended copy with the same layout. IDs stay. */
    public static Instances mend(Instances rows, Set<Integer> ids, Notes notes) {
        ArrayList<Attribute> attributes = new ArrayList<>();
        Map<Integer, double[]> valuesByPosition = new TreeMap<>();
        List<String> names = new ArrayList<>();
        for (int position = 0; position < rows.numAttributes(); position++) {
            Attribute attribute = rows.attribute(position);
            boolean isText = attribute.isNominal() || (attribute.isString() && startsWithNumber(attribute, rows));
            Mended mended = isText && !ids.contains(position) ? mend(attribute, rows, notes) : null;
            attributes.add(mended == null ? attribute : mended.attribute());
            if (mended != null) {
                valuesByPosition.put(position, mended.values());
                names.add(Names.trim(attribute.name()) + " (" + Attribute.typeToString(mended.attribute()) + ")");
            }
        }
        if (names.isEmpty()) {
            return rows;
        }
        notes.remark("These attributes were loaded as raw text, and are read as this package's own"
                + " reader would, with labels such as ' ?' as missing values: "
                + Names.list(names) + ".");
        Instances copy = new Instances(rows.relationName(), attributes, rows.size());
        copy.setClassIndex(rows.classIndex());
        for (Instance row : rows) {
            Run.checkpoint();
            double[] values = row.toDoubleArray();
            for (Map.Entry<Integer, double[]> column : valuesByPosition.entrySet()) {
                double label = values[column.getKey()];
                values[column.getKey()] = Double.isNaN(label) ? label : column.getValue()[(int) label];
            }
            copy.add(row.copy(values));
        }
        return copy;
    }

    private static @Nullable Mended mend(Attribute attribute, Instances rows, Notes notes) {
        double[] numbers = asNumbers(attribute);
        if (numbers != null) {
            // The loader itself reads a column of nothing but numbers as numeric, so such labels are the user's choice.
            if (present(numbers) < numbers.length && isFromLoader(numbers, attribute, rows)) {
                return new Mended(new Attribute(attribute.name()), numbers);
            }
            return attribute.isString() ? null : withCleanLabels(attribute);
        }
        List<Message> guesses = new ArrayList<>();
        double[] dates = RawLabels.asDates(attribute, guesses::add);
        if (dates != null && isFromLoader(dates, attribute, rows)) {
            notes.remarks().addAll(guesses);
            return new Mended(new Attribute(attribute.name(), (String) null), dates);
        }
        return withCleanLabels(attribute);
    }

    private static boolean startsWithNumber(Attribute strings, Instances rows) {
        for (Instance row : rows) {
            if (!row.isMissing(strings)) {
                return !Double.isNaN(Names.numberIn(row.stringValue(strings)));
            }
        }
        return false;
    }

    private static double @Nullable [] asNumbers(Attribute attribute) {
        double[] values = new double[attribute.numValues()];
        for (int value = 0; value < values.length; value++) {
            values[value] = Names.numberIn(attribute.value(value));
            if (Double.isNaN(values[value]) && !RawLabels.isMissingNumber(attribute.value(value))) {
                return null;
            }
        }
        return values;
    }

    private static int present(double[] values) {
        int present = 0;
        for (double value : values) {
            present += Double.isNaN(value) ? 0 : 1;
        }
        return present;
    }

    private static boolean isFromLoader(double[] values, Attribute attribute, Instances rows) {
        return attribute.isString()
                || present(values) >= MANY_NUMBERS
                || (present(values) > 0 && isInOrderOfAppearance(values, attribute, rows));
    }

    /** The loader lists just the values that it meets, as it meets them. Only a missing one may come out of turn. */
    private static boolean isInOrderOfAppearance(double[] values, Attribute attribute, Instances rows) {
        int next = nextPresent(values, 0);
        for (int row = 0; row < rows.size() && next < values.length; row++) {
            double label = rows.get(row).value(attribute.index());
            if (label > next && !Double.isNaN(values[(int) label])) {
                return false;
            }
            next = label == next ? nextPresent(values, next + 1) : next;
        }
        return next == values.length;
    }

    private static int nextPresent(double[] values, int from) {
        int next = from;
        while (next < values.length && Double.isNaN(values[next])) {
            next++;
        }
        return next;
    }

    private static @Nullable Mended withCleanLabels(Attribute attribute) {
        boolean isClean = attribute.isNominal();
        for (int value = 0; isClean && value < attribute.numValues(); value++) {
            String label = attribute.value(value);
            isClean = !RawLabels.isMissing(label) && Names.trim(label).equals(label);
        }
        if (isClean) {
            return null;
        }
        Map<String, Integer> codes = new HashMap<>();
        List<String> labels = new ArrayList<>();
        double[] values = new double[attribute.numValues()];
        for (int value = 0; value < values.length; value++) {
            String label = attribute.value(value);
            if (!RawLabels.isMissing(label) && codes.putIfAbsent(Names.trim(label), labels.size()) == null) {
                labels.add(label);
            }
            Integer code = codes.get(Names.trim(label));
            values[value] = code == null ? Double.NaN : code;
        }
        return attribute.isNominal() && labels.size() == values.length
                ? null
                : new Mended(new Attribute(attribute.name(), labels), values);
    }
}

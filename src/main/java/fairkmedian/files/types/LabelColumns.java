package fairkmedian.files.types;

import fairkmedian.files.cells.MissingWords;
import fairkmedian.files.cells.NumberStyle;
import fairkmedian.files.grid.ColumnCells;
import fairkmedian.support.message.NoteSink;
import fairkmedian.support.text.Names;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import weka.core.Attribute;

/** Reads text columns as labels or as strings. Both are numbered as they first appear. */
record LabelColumns(MissingWords missing, NoteSink notes) {
    /** More labels than this that start with a digit are not classes such as 18-24, but amounts or dates. */
    private static final int MOST_NUMBERED_LABELS = 20;

    TypedColumn asStrings(String name, ColumnCells column) {
        Attribute attribute = new Attribute(name, true);
        double[] values = new double[column.size()];
        for (int code = 0; code < values.length; code++) {
            String cell = column.cell(code);
            values[code] = missing.amongLabels(cell) ? Double.NaN : attribute.addStringValue(cell);
        }
        return new TypedColumn(attribute, values);
    }

    TypedColumn asLabels(String name, ColumnCells column) {
        List<String> labels = new ArrayList<>();
        double[] values = new double[column.size()];
        for (int code = 0; code < values.length; code++) {
            boolean isMissing = missing.amongLabels(column.cell(code));
            values[code] = isMissing ? Double.NaN : labels.size();
            if (!isMissing) {
                labels.add(column.cell(code));
            }
        }
        noteLookalikes(name, labels);
        noteQuantities(name, labels);
        return new TypedColumn(new Attribute(name, labels), values);
    }

    private void noteLookalikes(String name, List<String> labels) {
        Map<String, String> labelOfKey = new HashMap<>();
        for (String label : labels) {
            String key = Names.fold(Names.isAscii(label) ? label : Normalizer.normalize(label, Normalizer.Form.NFKC));
            String twin = labelOfKey.put(key.endsWith(".") ? key.substring(0, key.length() - 1) : key, label);
            if (twin != null) {
                notes.add("column " + Names.quote(name) + " has labels that look alike, such as " + Names.quote(twin)
                        + " and " + Names.quote(label) + ". If it is a feature, they count as different values.");
                return;
            }
        }
    }

    private void noteQuantities(String name, List<String> labels) {
        int withDigit = 0;
        for (String label : labels) {
            withDigit += Character.isDigit(label.charAt(0)) && !NumberStyle.isNumber(label) ? 1 : 0;
        }
        if (withDigit > MOST_NUMBERED_LABELS && 2 * withDigit > labels.size()) {
            notes.add("column " + Names.quote(name) + " is read as " + labels.size() + " unrelated labels, such as "
                    + Names.quote(labels.get(0)) + ". If it holds amounts, write them as bare numbers; if dates, as"
                    + " 2024-12-31.");
        }
    }
}

package fairkmedian.files;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import weka.core.Attribute;
import weka.core.Utils;

/** The cells of one column, packed into one text: a string per cell would take five times the memory. */
final class CsvColumn {
    /** More labels than this that start with a digit are not classes such as 18-24, but amounts or dates. */
    private static final int MOST_NUMBERED_LABELS = 20;

    private final String name;
    private final StringBuilder text = new StringBuilder();
    private int[] ends = new int[16];
    private int size;

    CsvColumn(String name) {
        this.name = name;
    }

    String name() {
        return name;
    }

    int size() {
        return size;
    }

    boolean isBlank() {
        return text.length() == 0;
    }

    boolean hasPointOrComma() {
        return text.indexOf(".") >= 0 || text.indexOf(",") >= 0;
    }

    void add(String cell) {
        if (size == ends.length) {
            ends = Arrays.copyOf(ends, size + size / 2);
        }
        ends[size++] = text.append(cell).length();
    }

    String cell(int row) {
        return text.substring(row == 0 ? 0 : ends[row - 1], ends[row]);
    }

    /** Writes each row's label index to {@code rows[row][index]}. Labels are numbered as they first appear. */
    Attribute asLabels(double[][] rows, int index, NoteSink notes) {
        List<String> labels = new ArrayList<>();
        Map<String, Integer> indexOfLabel = new HashMap<>();
        for (int row = 0; row < size; row++) {
            String cell = cell(row);
            if (Cells.isMissing(cell)) {
                rows[row][index] = Utils.missingValue();
            } else {
                Integer known = indexOfLabel.putIfAbsent(cell, labels.size());
                rows[row][index] = known == null ? labels.size() : known;
                if (known == null) {
                    labels.add(cell);
                }
            }
        }
        noteLookalikes(labels, notes);
        noteQuantities(labels, notes);
        return new Attribute(name, labels);
    }

    private void noteLookalikes(List<String> labels, NoteSink notes) {
        Map<String, String> labelOfKey = new HashMap<>();
        for (String label : labels) {
            String key = Cells.key(Cells.isAscii(label) ? label : Normalizer.normalize(label, Normalizer.Form.NFKC));
            String twin = labelOfKey.put(key.endsWith(".") ? key.substring(0, key.length() - 1) : key, label);
            if (twin != null) {
                notes.add("column " + Cells.shown(name) + " has labels that look alike, such as " + Cells.shown(twin)
                        + " and " + Cells.shown(label) + ". The distance takes them for different values.");
                return;
            }
        }
    }

    private void noteQuantities(List<String> labels, NoteSink notes) {
        int withDigit = 0;
        for (String label : labels) {
            withDigit += Character.isDigit(label.charAt(0)) && !NumberStyle.isNumber(label) ? 1 : 0;
        }
        if (withDigit > MOST_NUMBERED_LABELS && 2 * withDigit > labels.size()) {
            notes.add("column " + Cells.shown(name) + " is read as " + labels.size() + " unrelated labels, such as "
                    + Cells.shown(labels.get(0)) + ". If it holds dates or amounts, write them as bare numbers.");
        }
    }
}

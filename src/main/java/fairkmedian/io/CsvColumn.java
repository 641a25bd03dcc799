package fairkmedian.io;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import weka.core.Attribute;
import weka.core.Utils;

/** The cells of one column, packed into one text: a string per cell would take five times the memory. */
final class CsvColumn {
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
    Attribute asLabels(double[][] rows, int index, Notes notes) {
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
        noteCaseVariants(labels, notes);
        return new Attribute(name, labels);
    }

    private void noteCaseVariants(List<String> labels, Notes notes) {
        Map<String, String> labelOfKey = new HashMap<>();
        for (String label : labels) {
            String twin = labelOfKey.put(Cells.key(label), label);
            if (twin != null) {
                notes.add("column " + Cells.shown(name) + " has labels that differ only in case, such as "
                        + Cells.shown(twin) + " and " + Cells.shown(label)
                        + ". As groups they are one; in the distance they differ.");
                return;
            }
        }
    }
}

package fairkmedian.weka.data;

import fairkmedian.support.text.TextTable;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import weka.core.Instances;

/** Matches and quotes the names of attributes and labels. */
public final class Names {
    private static final int MOST_LISTED = 30;
    private static final int LONGEST_QUOTED = 80;

    private Names() {}

    /** A name without surrounding space or a byte-order mark. */
    public static String trim(String name) {
        return name.replace('\u00a0', ' ').replace('\ufeff', ' ').strip();
    }

    /** The form in which names that differ only in case or surrounding space are equal. */
    public static String fold(String name) {
        return trim(name).toLowerCase(Locale.ROOT);
    }

    /** The position of the attribute with this name, or else with this name when folded, or else -1. */
    public static int positionOf(String name, Instances header) {
        for (int position = 0; position < header.numAttributes(); position++) {
            if (header.attribute(position).name().equals(name)) {
                return position;
            }
        }
        String folded = fold(name);
        for (int position = 0; position < header.numAttributes(); position++) {
            if (fold(header.attribute(position).name()).equals(folded)) {
                return position;
            }
        }
        return -1;
    }

    public static String quote(String name) {
        String shown = name.length() > LONGEST_QUOTED ? name.substring(0, LONGEST_QUOTED) + "..." : name;
        return "'" + TextTable.oneLine(shown) + "'";
    }

    /** The names with commas between them; of a long list, the first few. */
    public static String list(List<String> names) {
        String shown = String.join(", ", names.subList(0, Math.min(names.size(), MOST_LISTED)));
        return TextTable.oneLine(shown)
                + (names.size() > MOST_LISTED ? " and " + (names.size() - MOST_LISTED) + " more" : "");
    }

    static String listAttributes(Instances header) {
        List<String> names = new ArrayList<>();
        for (int position = 0; position < header.numAttributes(); position++) {
            names.add(trim(header.attribute(position).name()));
        }
        return list(names);
    }

    /** The number that a label spells, or NaN. */
    static double numberIn(String label) {
        String text = trim(label);
        if (text.isEmpty() || "0123456789.".indexOf(text.charAt(text.length() - 1)) < 0) {
            return Double.NaN;
        }
        try {
            return Double.parseDouble(text) + 0.0;
        } catch (NumberFormatException e) {
            return Double.NaN;
        }
    }
}

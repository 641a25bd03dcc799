package fairkmedian.weka.data.columns;

import fairkmedian.files.types.LabelValues;
import fairkmedian.support.message.NoteSink;
import fairkmedian.support.text.Names;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import weka.core.Attribute;

/** What labels stand for where a loader has left a missing value or a date as it was typed. */
public final class RawLabels {
    private RawLabels() {}

    public static boolean isMissing(String label) {
        return LabelValues.isMissing(Names.trim(label));
    }

    static boolean isMissingNumber(String label) {
        return LabelValues.isMissingNumber(Names.trim(label));
    }

    /** The milliseconds of each label of an attribute, or null unless all are dates or missing. */
    static double @Nullable [] asDates(Attribute attribute, NoteSink notes) {
        List<String> labels = new ArrayList<>();
        for (int value = 0; value < attribute.numValues(); value++) {
            String label = Names.trim(attribute.value(value));
            if (!hasDigit(label) && !LabelValues.isMissingNumber(label)) {
                return null;
            }
            labels.add(label);
        }
        return LabelValues.asDates(attribute.name(), labels, notes);
    }

    /** The milliseconds of one label, or NaN. */
    static double asDate(String label) {
        double[] date = LabelValues.asDates("", List.of(Names.trim(label)), NoteSink.STANDARD_ERROR);
        return date == null ? Double.NaN : date[0];
    }

    private static boolean hasDigit(String label) {
        for (int i = 0; i < label.length(); i++) {
            if (Character.isDigit(label.charAt(i))) {
                return true;
            }
        }
        return false;
    }
}

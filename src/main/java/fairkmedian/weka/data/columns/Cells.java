package fairkmedian.weka.data.columns;

import fairkmedian.support.text.Names;
import fairkmedian.support.text.Numbers;
import weka.core.Attribute;
import weka.core.Instance;

/** A row's values as the user knows them, whichever type a loader gave their column. */
public final class Cells {
    private static final int ALL_DIGITS = 17;

    private Cells() {}

    /** Empty if it is missing. The row must belong to a dataset. */
    public static String text(Instance row, int position) {
        if (row.isMissing(position) || row.attribute(position).isRelationValued()) {
            return "";
        }
        return row.attribute(position).type() == Attribute.NUMERIC
                ? Numbers.brief(row.value(position), ALL_DIGITS)
                : Names.trim(row.stringValue(position));
    }

    /** NaN if it is missing, or no number. */
    public static double number(Instance row, int position) {
        return row.dataset() == null || row.attribute(position).type() == Attribute.NUMERIC
                ? row.value(position)
                : Names.numberIn(text(row, position));
    }

    /** For a message, as in "has '-3'" and "has no value". */
    public static String inWords(Instance row, int position) {
        if (row.isMissing(position)) {
            return "no value";
        }
        if (Double.isInfinite(row.value(position))) {
            return "an infinite value";
        }
        return Names.quote(row.dataset() == null ? Double.toString(row.value(position)) : text(row, position));
    }
}

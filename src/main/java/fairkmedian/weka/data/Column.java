package fairkmedian.weka.data;

import java.util.List;

/**
 * A column of the training data, as the model remembers it.
 *
 * @param position where it stood in the training data
 * @param labels what its codes stand for; empty if it is read as numbers
 * @param declaredCodes if the training attribute was nominal, the code of each label in header order
 */
public record Column(String name, int position, Kind kind, List<String> labels, int[] declaredCodes) {
    /** A numeric attribute with more values than this is a quantity, such as an age, and not a code. */
    public static final int MOST_WHOLE_VALUES = 32;

    /** How a column's values are read. Saved models hold these names. */
    public enum Kind {
        /** As numbers. */
        NUMBERS,
        /** As codes, from a nominal attribute. */
        NOMINAL,
        /** As codes, from a string attribute. */
        STRINGS,
        /** As codes, from a numeric attribute. */
        WHOLE_NUMBERS
    }

    public boolean isCoded() {
        return kind != Kind.NUMBERS;
    }

    /** The code of every label that the column does not know. */
    public int unknownCode() {
        return labels.size();
    }
}

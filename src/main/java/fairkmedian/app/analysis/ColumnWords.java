package fairkmedian.app.analysis;

import fairkmedian.files.rows.Headers;
import fairkmedian.support.text.Names;
import weka.core.Instances;

/** Names columns in the value of an option. */
public final class ColumnWords {
    private ColumnWords() {}

    /** The column's name, or its position from 1 if the name could be misread there. */
    public static String of(int position, Instances header) {
        String name = Names.trim(header.attribute(position).name());
        boolean isSafe = !name.isEmpty()
                && !name.startsWith("-")
                && name.chars().noneMatch(letter -> ",:;".indexOf(letter) >= 0 || Character.isISOControl(letter))
                && Names.positionOf(name, Headers.names(header)) == position;
        return isSafe ? name : Integer.toString(position + 1);
    }
}

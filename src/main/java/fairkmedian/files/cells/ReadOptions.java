package fairkmedian.files.cells;

import java.util.ArrayList;
import java.util.List;

/** What a user may say about a table, where its reader would otherwise guess or refuse. A new one says nothing. */
public final class ReadOptions implements Cloneable {
    /** The separator that stands for any run of spaces and tabs. */
    public static final char BLANKS = ' ';

    /** A separator or a decimal mark that the reader is to find. */
    public static final char UNSTATED = 0;

    /** Whether the first line is a row already. */
    public boolean noHeader;

    /** The line that names the columns, from 1, or 0 to find it. */
    public int headerLine;

    public char separator = UNSTATED;
    public char decimalMark = UNSTATED;

    /** dmy, mdy or ymd for dates such as 01/02/03, or empty to find it. */
    public String dateOrder = "";

    /** More words for a missing value, in any column and any case. */
    public List<String> missing = List.of();

    /** A workbook's sheet by name or position, or empty for the first visible one that has a table. */
    public String sheet = "";

    /** Columns that are string attributes whatever they hold, named as a user names them. An absent one is skipped. */
    public List<String> textColumns = List.of();

    /** The result is the same with any number. */
    public int threads = Runtime.getRuntime().availableProcessors();

    /** A copy that also reads this column, such as that of the IDs, as text. An empty name adds none. */
    public ReadOptions withText(String column) {
        ReadOptions copy = copy();
        if (!column.isEmpty()) {
            copy.textColumns = new ArrayList<>(textColumns);
            copy.textColumns.add(column);
        }
        return copy;
    }

    public ReadOptions copy() {
        try {
            return (ReadOptions) super.clone();
        } catch (CloneNotSupportedException e) {
            throw new AssertionError(e);
        }
    }
}

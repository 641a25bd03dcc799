package fairkmedian.weka.data.columns;

import fairkmedian.files.rows.Headers;
import fairkmedian.files.rows.ShapeColumns;
import fairkmedian.support.message.Refusal;
import fairkmedian.support.message.ShellWords;
import fairkmedian.support.text.Names;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.SortedSet;
import java.util.StringJoiner;
import weka.core.Instances;

/**
 * Finds the columns that an option lists, separated by commas: names in any case, positions from 1, {@code first},
 * {@code last}, and ranges of those, such as {@code 3-last}. A name wins over every other reading.
 */
public final class ColumnList {
    private static final int MOST_NAMED = 12;

    private ColumnList() {}

    /** The positions from 0, each once, in the order given. Blank text lists none. */
    public static int[] positions(String option, String text, Instances header) {
        Set<Integer> positions = new LinkedHashSet<>();
        List<String> names = Headers.names(header);
        for (String entry : entries(text, header)) {
            // The columns that come with shapes are not the user's last.
            int[] range = range(
                    entry,
                    names.subList(
                            0,
                            names.size()
                                    - (ShapeColumns.positionsIn(header).contains(names.size() - 1)
                                            ? ShapeColumns.COUNT
                                            : 0)));
            range = range.length == 0 ? range(entry, names) : range;
            if (range.length == 0) {
                throw new Refusal(option + " " + Names.quote(Names.trim(entry))
                        + " names no attribute. Give a position from 1 to " + header.numAttributes() + " or one of: "
                        + Headers.list(header) + "." + FilterTraces.remedyFor(entry, header));
            }
            for (int position = Math.min(range[0], range[1]); position <= Math.max(range[0], range[1]); position++) {
                positions.add(position);
            }
        }
        int[] listed = new int[positions.size()];
        int count = 0;
        for (int position : positions) {
            listed[count++] = position;
        }
        return listed;
    }

    /** The position from 0 of the one column that an option takes. */
    public static int position(String option, String text, Instances header) {
        int[] positions = positions(option, text, header);
        if (positions.length != 1) {
            throw new Refusal(option + " takes one column, but " + Names.quote(text) + " names " + positions.length
                    + ". Give its name or its position.");
        }
        return positions[0];
    }

    /** The inverse of {@link #positions}: names where they are few and need no quotes, and otherwise positions. */
    public static String text(SortedSet<Integer> positions, Instances header) {
        StringJoiner entries = new StringJoiner(",");
        int runStart = -1;
        for (int position : positions) {
            runStart = runStart < 0 ? position : runStart;
            if (positions.size()
                    <= MOST_NAMED) { // Weka's editor and a shell quote differently, and a position needs no quotes in
                // either.
                String word = wordFor(position, header);
                entries.add(ShellWords.of(List.of(word)).equals(word) ? word : Integer.toString(position + 1));
            } else if (!positions.contains(position + 1)) {
                entries.add((runStart == position ? "" : (runStart + 1) + "-") + (position + 1));
                runStart = -1;
            }
        }
        return entries.toString();
    }

    /** The column's name, or its position from 1 if the name could be misread in the value of an option. */
    public static String wordFor(int position, Instances header) {
        String name = Names.trim(header.attribute(position).name());
        boolean isSafe =
                !name.isEmpty() && !name.startsWith("-") && Names.positionOf(name, Headers.names(header)) == position;
        for (int at = 0; at < name.length(); at++) {
            char letter = name.charAt(at);
            isSafe &= ",:;".indexOf(letter) < 0 && !Character.isISOControl(letter);
        }
        return isSafe ? name : Integer.toString(position + 1);
    }

    /** Splits at commas, except those inside a column's name. */
    public static List<String> entries(String text, Instances header) {
        List<String> entries = new ArrayList<>();
        int longestName = 0;
        for (int position = 0; position < header.numAttributes(); position++) {
            String name = header.attribute(position).name();
            longestName = name.indexOf(',') < 0 ? longestName : Math.max(longestName, name.length());
        }
        for (int start = 0; start <= text.length() && !text.isBlank(); ) {
            int end = endOfPiece(text, start);
            for (int further = end; further < text.length() && further - start <= longestName; ) {
                further = endOfPiece(text, further + 1);
                end = Headers.positionOf(text.substring(start, further), header) >= 0 ? further : end;
            }
            entries.add(text.substring(start, end));
            start = end + 1;
        }
        return entries;
    }

    private static int endOfPiece(String text, int start) {
        int comma = text.indexOf(',', start);
        return comma < 0 ? text.length() : comma;
    }

    /** The two ends of an entry, or nothing if it names no column. */
    private static int[] range(String entry, List<String> names) {
        int whole = Names.columnOf(entry, names);
        if (whole >= 0) {
            return new int[] {whole, whole};
        }
        for (int dash = entry.indexOf('-'); dash >= 0; dash = entry.indexOf('-', dash + 1)) {
            int from = Names.columnOf(entry.substring(0, dash), names);
            int to = Names.columnOf(entry.substring(dash + 1), names);
            if (from >= 0 && to >= 0) {
                return new int[] {from, to};
            }
        }
        return new int[0];
    }
}

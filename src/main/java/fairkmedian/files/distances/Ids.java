package fairkmedian.files.distances;

import fairkmedian.files.grid.ColumnCells;
import fairkmedian.files.grid.GridBlock;
import fairkmedian.support.text.Names;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;

/** The distinct IDs in a column of a table of distances.
 *
 * @param lines the first line of each
 * @param counts the lines that name each
 * @param indexOfCode the ID of each of the column's distinct cells */
record Ids(List<String> ids, int[] lines, int[] counts, int[] indexOfCode) {
    /** Between the row and the center, where one column holds both. */
    static final String BETWEEN = " - ";

    /** Takes the ID in a cell, and the form in which two IDs are one. */
    static Ids of(ColumnCells column, String role, UnaryOperator<String> idIn, UnaryOperator<String> key)
            throws IOException {
        Ids all = new Ids(new ArrayList<>(), new int[column.size()], new int[column.size()], new int[column.size()]);
        Map<String, Integer> known = new HashMap<>();
        for (int code = 0; code < column.size(); code++) {
            String id = idIn.apply(column.cell(code));
            if (id.isEmpty() || id.equals("?")) {
                throw new IOException("line " + column.firstLine(code) + " has no ID of a " + role + ". Fill it in");
            }
            Integer earlier = known.putIfAbsent(key.apply(id), all.ids.size());
            all.indexOfCode[code] = earlier == null ? all.ids.size() : earlier;
            all.counts[all.indexOfCode[code]] += column.rowsWith(code);
            if (earlier == null) {
                all.lines[all.ids.size()] = column.firstLine(code);
                all.ids.add(id);
            }
        }
        return all;
    }

    static String rowIn(String both) {
        return both.contains(BETWEEN) ? Names.trim(both.substring(0, both.indexOf(BETWEEN))) : both;
    }

    static String centerIn(String both) {
        return both.contains(BETWEEN) ? Names.trim(both.substring(both.indexOf(BETWEEN) + BETWEEN.length())) : "";
    }

    int in(GridBlock block, int row, int column) {
        return indexOfCode[(int) block.cell(row, column)];
    }
}

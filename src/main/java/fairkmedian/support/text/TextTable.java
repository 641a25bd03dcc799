package fairkmedian.support.text;

import java.util.ArrayList;
import java.util.List;

/** A table in fixed-width text. One that is too wide for a page continues below, with its first column repeated. */
public final class TextTable {
    private static final int PAGE_WIDTH = 110;
    private static final int GAP = 2;

    private final List<List<String>> rows = new ArrayList<>();

    /** Starts a row. The first row is the heading, and no later one may be longer. */
    public void row(String firstCell) {
        rows.add(new ArrayList<>());
        cell(firstCell);
    }

    /** Adds a right-aligned cell to the current row. */
    public void cell(String text) {
        rows.get(rows.size() - 1).add(oneLine(text));
    }

    /** Replaces control characters, so that a label cannot break a layout or pass for a line of the report. */
    public static String oneLine(String text) {
        char[] characters = text.toCharArray();
        for (int i = 0; i < characters.length; i++) {
            if (Character.isISOControl(characters[i])) {
                characters[i] = ' ';
            }
        }
        return new String(characters);
    }

    @Override
    public String toString() {
        int[] widths = new int[rows.get(0).size()];
        for (List<String> row : rows) {
            for (int column = 0; column < row.size(); column++) {
                widths[column] = Math.max(widths[column], row.get(column).length());
            }
        }
        StringBuilder text = new StringBuilder();
        int from = 1;
        do {
            int to = from;
            int used = GAP + widths[0];
            while (to < widths.length && (to == from || used + GAP + widths[to] <= PAGE_WIDTH)) {
                used += GAP + widths[to++];
            }
            text.append(from == 1 ? "" : "\n");
            for (List<String> row : rows) {
                text.append(line(row, widths, from, to)).append('\n');
            }
            from = to;
        } while (from < widths.length);
        return text.toString();
    }

    private static String line(List<String> row, int[] widths, int from, int to) {
        StringBuilder line = new StringBuilder(" ".repeat(GAP)).append(row.get(0));
        line.append(" ".repeat(widths[0] - row.get(0).length()));
        for (int column = from; column < Math.min(to, row.size()); column++) {
            line.append(" ".repeat(GAP + widths[column] - row.get(column).length()))
                    .append(row.get(column));
        }
        return line.toString().stripTrailing();
    }
}

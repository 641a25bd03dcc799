package fairkmedian.support.text;

import java.util.List;

/**
 * Sets a table in fixed-width text. One that is too wide for a page continues below, with its first column repeated.
 */
public final class TextTable {
    private static final int PAGE_WIDTH = 110;
    private static final String GAP = "  ";

    private TextTable() {}

    public static String of(Table table) {
        List<List<String>> lines = table.lines();
        int[] widths = new int[lines.get(0).size()];
        for (List<String> line : lines) {
            for (int column = 0; column < line.size(); column++) {
                widths[column] = Math.max(widths[column], line.get(column).length());
            }
        }
        StringBuilder text = new StringBuilder(table.title()).append('\n');
        int from = 1;
        do {
            int to = from;
            int used = GAP.length() + widths[0];
            while (to < widths.length && (to == from || used + GAP.length() + widths[to] <= PAGE_WIDTH)) {
                used += GAP.length() + widths[to++];
            }
            text.append('\n');
            for (int line = 0; line < lines.size(); line++) {
                text.append(set(lines.get(line), widths, from, to)).append('\n');
                text.append(from > 1 || table.detail(line).isEmpty() ? "" : GAP + GAP + table.detail(line) + '\n');
            }
            from = to;
        } while (from < widths.length);
        return text + (table.footnote().isEmpty() ? "" : '\n' + GAP + table.footnote() + '\n');
    }

    private static String set(List<String> cells, int[] widths, int from, int to) {
        StringBuilder line = new StringBuilder(GAP)
                .append(cells.get(0))
                .append(" ".repeat(widths[0] - cells.get(0).length()));
        for (int column = from; column < Math.min(to, cells.size()); column++) {
            line.append(GAP)
                    .append(" ".repeat(widths[column] - cells.get(column).length()))
                    .append(cells.get(column));
        }
        return line.toString().stripTrailing();
    }
}

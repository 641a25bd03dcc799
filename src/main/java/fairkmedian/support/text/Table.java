package fairkmedian.support.text;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A table, whatever shows it. The first column names the lines, and the others are set to the right. */
public final class Table {
    private final String title;
    private final List<List<String>> lines = new ArrayList<>();
    private final Map<Integer, String> details = new HashMap<>();
    private String footnote = "";

    /** Starts the line of headings. */
    public Table(String title, String... headings) {
        this.title = Names.oneLine(title);
        line(headings);
    }

    /** Starts a line. It may not be longer than the headings. */
    public void line(String... cells) {
        lines.add(new ArrayList<>());
        cells(cells);
    }

    /** Goes on with the last line. */
    public void cells(String... cells) {
        for (String cell : cells) {
            lines.get(lines.size() - 1).add(Names.oneLine(cell));
        }
    }

    /** Adds a column, with a cell for each of the first lines. */
    public void addColumn(String heading, List<String> cells) {
        lines.get(0).add(Names.oneLine(heading));
        for (int line = 1; line < lines.size(); line++) {
            lines.get(line).add(line <= cells.size() ? Names.oneLine(cells.get(line - 1)) : "");
        }
    }

    /** Sets a longer text below one of the lines, which count from 0 after the headings. */
    public void describe(int line, String detail) {
        details.put(line + 1, Names.oneLine(detail));
    }

    /** Names the first column. */
    public Table headed(String heading) {
        lines.get(0).set(0, heading);
        return this;
    }

    public void setFootnote(String text) {
        footnote = text;
    }

    public String title() {
        return title;
    }

    /** The headings come first. */
    public List<List<String>> lines() {
        return lines;
    }

    /** What stands below one of the {@link #lines}, or nothing. */
    public String detail(int line) {
        return details.getOrDefault(line, "");
    }

    public String footnote() {
        return footnote;
    }
}

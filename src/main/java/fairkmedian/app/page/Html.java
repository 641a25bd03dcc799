package fairkmedian.app.page;

import fairkmedian.support.text.Table;
import java.util.Base64;
import java.util.List;

/** A piece of HTML, simple enough for Swing to show. All text is escaped on its way in, so a label stays text. */
public final class Html {
    private final StringBuilder markup = new StringBuilder();

    Html element(String tag, String text) {
        markup.append("<" + tag + ">" + escaped(text) + "</" + tag + ">\n");
        return this;
    }

    Html paragraph(String styleClass, String text) {
        markup.append("<p class=\"" + styleClass + "\">" + escaped(text) + "</p>\n");
        return this;
    }

    Html image(String description, byte[] png) {
        markup.append("<img alt=\"" + escaped(description) + "\" src=\"data:image/png;base64,")
                .append(Base64.getEncoder().encodeToString(png))
                .append("\">\n");
        return this;
    }

    Html table(Table table) {
        element("h2", table.title()).markup.append("<table cellspacing=\"0\" width=\"100%\">\n");
        for (int line = 0; line < table.lines().size(); line++) {
            List<String> cells = table.lines().get(line);
            String tag = line == 0 ? "th" : "td";
            markup.append(line == 0 ? "<thead><tr>" : "<tr>");
            for (int column = 0; column < cells.size(); column++) {
                // The spaces within a figure line its parts up.
                String cell = line == 0 || column == 0
                        ? cells.get(column)
                        : cells.get(column).replace(' ', '\u00A0');
                markup.append("<" + tag + " class=\"cell\" valign=\"top\" align=\"" + (column == 0 ? "left" : "right")
                        + "\">" + escaped(cell) + "</" + tag + ">");
            }
            markup.append(line == 0 ? "</tr></thead>\n" : "</tr>\n");
            if (!table.detail(line).isEmpty()) {
                markup.append("<tr><td class=\"more\" colspan=\"" + cells.size() + "\">" + escaped(table.detail(line))
                        + "</td></tr>\n");
            }
        }
        markup.append("</table>\n");
        return table.footnote().isEmpty() ? this : paragraph("note", table.footnote());
    }

    /** Lists that a browser sets side by side, each under its heading. */
    Html lists(List<String> headings, List<List<String>> items) {
        markup.append("<div class=\"lists\">\n");
        for (int list = 0; list < headings.size(); list++) {
            markup.append("<div>");
            element("h3", headings.get(list)).markup.append("<ul>");
            items.get(list).forEach(item -> element("li", item));
            markup.append("</ul></div>\n");
        }
        markup.append("</div>\n");
        return this;
    }

    /** Text that is shown, and printed, only once it is unfolded. */
    Html folded(String summary, String text) {
        markup.append("<details>");
        element("summary", summary).element("pre", text).markup.append("</details>\n");
        return this;
    }

    Html add(Html part) {
        markup.append(part.markup);
        return this;
    }

    /** A whole page, with the rules of its style sheet after the common ones. */
    public String toPage(String title, String style) {
        return "<!DOCTYPE html>\n<html lang=\"en\"><head><meta charset=\"utf-8\"><title>" + escaped(title)
                + "</title><style>\n" + """
                body { font-family: sans-serif; }
                th { background-color: #f0f0f0; }
                .cell { border-top: 1px solid #e4e4e4; padding: 2px 4px; }
                .more { color: #595959; padding: 0 4px 3px 20px; }
                .note { color: #595959; margin: 3px 0; }
                """ + style + "</style></head><body>\n" + markup + "</body></html>\n";
    }

    private static String escaped(String text) {
        return text.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;");
    }
}

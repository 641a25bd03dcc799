package fairkmedian.app.page;

import java.util.Base64;
import java.util.List;

/** A piece of HTML, simple enough for Swing to show. All text is escaped on its way in, so a label stays text. */
public final class Html {
    private final StringBuilder markup = new StringBuilder();

    /** A table's column. Numbers are set to the right. */
    record Heading(String text, boolean holdsNumbers) {
        static Heading ofText(String text) {
            return new Heading(text, false);
        }

        static Heading ofNumbers(String text) {
            return new Heading(text, true);
        }
    }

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

    /** A cell beyond the last heading is a longer text, which gets a line of its own below the others. */
    Html table(List<Heading> headings, List<List<String>> lines) {
        markup.append("<table cellspacing=\"0\" width=\"100%\">\n");
        line("th", headings.stream().map(Heading::text).toList(), headings);
        for (List<String> cells : lines) {
            line("td", cells.subList(0, headings.size()), headings);
            if (cells.size() > headings.size()) {
                markup.append("<tr><td></td><td class=\"more\" colspan=\"" + (headings.size() - 1) + "\">"
                        + escaped(cells.get(headings.size())) + "</td></tr>\n");
            }
        }
        markup.append("</table>\n");
        return this;
    }

    private void line(String tag, List<String> cells, List<Heading> headings) {
        markup.append("<tr>");
        for (int column = 0; column < cells.size(); column++) {
            boolean isNumber = headings.get(column).holdsNumbers();
            markup.append("<" + tag + " class=\"cell\" valign=\"top\" align=\"" + (isNumber ? "right" : "left") + "\">"
                    + escaped(cells.get(column)) + "</" + tag + ">");
        }
        markup.append("</tr>\n");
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
                .more { color: #595959; padding: 0 4px 3px 4px; }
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

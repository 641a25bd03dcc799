package fairkmedian.support.text;

/** Breaks text into lines. */
public final class Paragraphs {
    private Paragraphs() {}

    /** Breaks at spaces so that lines keep to the width where they can. There is no line break at the end. */
    public static String wrap(String text, String firstIndent, String indent, int width) {
        StringBuilder lines = new StringBuilder(firstIndent);
        int lineStart = 0;
        int from = 0;
        while (from < text.length()) {
            int space = text.indexOf(' ', from);
            int to = space < 0 ? text.length() : space;
            if (from > 0 && lines.length() - lineStart + 1 + to - from > width) {
                lineStart = lines.append('\n').length();
                lines.append(indent);
            } else if (from > 0) {
                lines.append(' ');
            }
            lines.append(text, from, to);
            from = to + 1;
        }
        return lines.toString();
    }
}

package fairkmedian.support.text;

import java.util.List;

/** Breaks text into lines. */
public final class Paragraphs {
    private Paragraphs() {}

    /** Breaks between words so that lines keep to the width where they can. There is no line break at the end. */
    public static String wrap(List<String> words, String firstIndent, String indent, int width) {
        StringBuilder lines = new StringBuilder(firstIndent).append(words.get(0));
        int lineStart = 0;
        for (String word : words.subList(1, words.size())) {
            if (lines.length() - lineStart + 1 + word.length() > width) {
                lineStart = lines.append('\n').length();
                lines.append(indent);
            } else {
                lines.append(' ');
            }
            lines.append(word);
        }
        return lines.toString();
    }

    public static String wrap(String text, String firstIndent, String indent, int width) {
        return wrap(List.of(text.split(" ", -1)), firstIndent, indent, width);
    }
}

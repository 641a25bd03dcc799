package fairkmedian.files.grid;

import fairkmedian.options.ReadOptions;
import fairkmedian.support.message.Message;
import fairkmedian.support.message.NoteSink;
import fairkmedian.support.text.Names;
import java.util.List;

/** Tells of lines that are taken for no rows, with the option that keeps them. */
final class SkippedLines {
    private static final int WORDS_OF_A_SENTENCE = 6;

    private SkippedLines() {}

    /** The reason is a predicate, such as "holds totals". */
    static void note(List<Line> lines, String reason, NoteSink notes) {
        Line first = lines.get(0);
        String which = lines.size() == 1
                ? "line " + first.number()
                : "each of lines " + first.number() + " to "
                        + lines.get(lines.size() - 1).number();
        String start = first.cell(0).isEmpty() ? "" : " (" + Names.quote(first.cell(0)) + ")";
        notes.add(Message.of(
                        Message.Kind.SKIPPED_LINES,
                        which + start + " " + reason + ", and is skipped. If it is a row of data, give ")
                .offering(ReadOptions.KEEP_ALL_ROWS.setTo(true))
                .then("."));
    }

    /** Whether a line's only cell reads as a footnote, and not as the name of a row that lacks all its values. */
    static boolean isFootnote(Line line) {
        String cell = line.cell(0);
        return cell.contains(": ")
                || cell.endsWith(":")
                || "*(\u00A9\u2020".indexOf(cell.charAt(0)) >= 0
                || cell.split(" ", -1).length >= WORDS_OF_A_SENTENCE;
    }
}

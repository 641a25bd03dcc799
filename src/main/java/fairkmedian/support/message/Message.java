package fairkmedian.support.message;

import fairkmedian.support.message.Phrase.Remedy;
import fairkmedian.support.message.Phrase.Words;
import fairkmedian.support.text.Names;
import fairkmedian.support.text.Paragraphs;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/**
 * Something that the user is told. Code asks for its kind, its rows and its remedies, and never looks at its words.
 *
 * @param rows those that it names, from 0. Whoever read their file can tell their lines.
 */
public record Message(Kind kind, List<Phrase> phrases, List<Integer> rows) {
    /** What a message is about. Only one of a particular kind may offer a remedy. Saved models hold these names. */
    public enum Kind {
        PLAIN,
        STOPPED,
        UNKNOWN_OPTION,
        NO_HEADER(true),
        MAYBE_NO_HEADER(true),
        STRAY_CELLS(true),
        SKIPPED_LINES(true),
        DECIMAL_MARK(true),
        DATE_ORDER(true),
        /** It names an option on reading whose value only the user knows, such as the sheet. */
        OTHER_READING(true),
        UNKNOWN_IDS,
        NEGATIVE_DISTANCE,
        EXTREME_VALUES,
        PLACES_AS_FEATURES,
        SWAPPED_PLACES,
        DOUBTFUL_FEATURES,
        LEFT_OUT_BY_DEFAULT,
        NOTHING_PROTECTED,
        CONTINUOUS_GROUPS,
        COUNTS_AS_GROUPS,
        EXCLUDED_SHARE,
        IGNORED_WEIGHTS,
        BEYOND_THE_METHOD,
        FEWER_CLUSTERS,
        NO_PLAN;

        private final boolean advisesOnReading;

        Kind() {
            this(false);
        }

        Kind(boolean advisesOnReading) {
            this.advisesOnReading = advisesOnReading;
        }

        /** Whether its advice is to read a file with other options. */
        public boolean advisesOnReading() {
            return advisesOnReading;
        }
    }

    public static Message of(String text) {
        return of(Kind.PLAIN, text);
    }

    public static Message of(Kind kind, String text) {
        return new Message(kind, List.of(new Words(text)), List.of());
    }

    /** This message, and then more words. */
    public Message then(String text) {
        return then(of(text));
    }

    /** This message and then another, whose kind counts if this one is plain. */
    public Message then(Message next) {
        return new Message(
                kind == Kind.PLAIN ? next.kind : kind, joined(phrases, next.phrases), joined(rows, next.rows));
    }

    /** This message, and then a remedy of these changes. */
    public Message offering(Change... changes) {
        if (kind == Kind.PLAIN) {
            throw new IllegalStateException("A message with a remedy needs a kind");
        }
        return new Message(kind, joined(phrases, List.of(new Remedy(List.of(changes)))), rows);
    }

    public Message aboutRows(int... named) {
        return new Message(kind, phrases, Arrays.stream(named).boxed().toList());
    }

    /** The same words, where the remedies would not work. */
    public Message withoutRemedies() {
        return new Message(kind, List.of(new Words(toString())), rows);
    }

    public List<Remedy> remedies() {
        List<Remedy> remedies = new ArrayList<>();
        for (Phrase phrase : phrases) {
            if (phrase instanceof Remedy remedy) {
                remedies.add(remedy);
            }
        }
        return remedies;
    }

    /** In lines of about the given width, the last one ended too. No remedy is broken, so that each can be pasted. */
    public String toParagraph(String prefix, int width) {
        List<String> words = new ArrayList<>(List.of(""));
        for (Phrase phrase : phrases) {
            String[] pieces = phrase instanceof Remedy
                    ? new String[] {phrase.toString()}
                    : Names.oneLine(phrase.toString()).split(" ", -1);
            pieces[0] = words.remove(words.size() - 1) + pieces[0];
            Collections.addAll(words, pieces);
        }
        return Paragraphs.wrap(words, prefix, "  ", width) + '\n';
    }

    @Override
    public String toString() {
        StringBuilder text = new StringBuilder();
        for (Phrase phrase : phrases) {
            text.append(phrase);
        }
        return text.toString();
    }

    private static <T> List<T> joined(List<T> first, List<T> second) {
        List<T> both = new ArrayList<>(first);
        both.addAll(second);
        return both;
    }
}

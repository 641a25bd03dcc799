package fairkmedian.app.gui;

import fairkmedian.support.message.Change;
import fairkmedian.support.message.Message;
import fairkmedian.support.message.Phrase;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Shows a message as the tab speaks: by the names of its fields, where a terminal has flags.
 *
 * @param labels of the fields, by their options' flags. An option without a field keeps its flag. */
record FieldWords(Function<String, Optional<String>> labels) {
    /** What stands in quotes is the user's own text. */
    private static final Pattern FLAG_OR_QUOTED = Pattern.compile("(?<![^ (])(?:-[A-Za-z][a-z-]*(?![\\w/])|'[^']*')");

    String of(Message message) {
        return message.phrases().stream().map(this::of).collect(Collectors.joining());
    }

    private String of(Phrase phrase) {
        if (phrase instanceof Phrase.Remedy remedy) {
            return remedy.changes().stream().map(this::asState).collect(Collectors.joining(" and "));
        }
        return FLAG_OR_QUOTED
                .matcher(phrase.toString())
                .replaceAll(found -> Matcher.quoteReplacement(quoted(found.group())));
    }

    private String quoted(String flag) {
        return labels.apply(flag).map(label -> "\u201C" + label + "\u201D").orElse(flag);
    }

    private String asState(Change change) {
        return quoted(change.flag())
                + (change.words().isEmpty()
                        ? " cleared"
                        : change.value().isEmpty() ? " set" : " set to " + change.value());
    }

    /** For a button. */
    String asOrder(Change change) {
        String field = labels.apply(change.flag()).orElse(change.flag());
        return change.words().isEmpty()
                ? "Clear " + field
                : "Set " + field + (change.value().isEmpty() ? "" : " to " + change.value());
    }
}

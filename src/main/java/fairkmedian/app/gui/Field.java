package fairkmedian.app.gui;

import fairkmedian.options.Option;
import fairkmedian.support.message.Change;
import java.util.List;
import java.util.Optional;
import javax.swing.JComponent;

/** A part of the form that stands for one or more options. */
interface Field {
    /** Hears the user's edits. */
    record Listener(Runnable onChange, Runnable onEnter) {}

    JComponent component();

    /** The options as on a command line; none while the field is empty. Refuses what cannot be put into words. */
    List<String> words();

    /** Makes the change, and returns true, if its option is this field's. */
    boolean apply(Change change);

    /** What the form calls an option, if it is this field's. */
    Optional<String> labelOf(String flag);

    /** Hears which columns there are. */
    default void offer(Offer columns) {}

    /** The words of an option, or none if its value is blank. */
    static List<String> wordsOf(Option<?> option, String value) {
        return value.isBlank() ? List.of() : List.of(option.flag(), value.strip());
    }
}

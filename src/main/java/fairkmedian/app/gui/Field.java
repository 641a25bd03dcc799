package fairkmedian.app.gui;

import java.util.List;
import javax.swing.JComponent;

/** A part of the form that stands for one or more options. */
interface Field {
    /** Hears the user's edits. */
    record Listener(Runnable onChange, Runnable onEnter) {}

    JComponent component();

    /** The options as on a command line; none while the field is empty. Refuses what cannot be put into words. */
    List<String> words();

    /** Takes the value, which is empty for a flag, and returns true if the option is this field's. */
    boolean set(String option, String value);

    /** The words of an option, or none if its value is blank. */
    static List<String> wordsOf(String option, String value) {
        return value.isBlank() ? List.of() : List.of(option, value.strip());
    }
}

package fairkmedian.support.message;

import java.util.ArrayList;
import java.util.List;

/** A piece of a {@link Message}. Its {@code toString} is what a terminal shows. */
public sealed interface Phrase {
    /** Prose, which is shown and never read back. */
    record Words(String text) implements Phrase {
        @Override
        public String toString() {
            return text;
        }
    }

    /** Changes to the options that help if they are made together. */
    record Remedy(List<Change> changes) implements Phrase {
        /** Ready to paste, and followed by any options that must go. */
        @Override
        public String toString() {
            List<String> given = new ArrayList<>();
            List<String> dropped = new ArrayList<>();
            for (Change change : changes) {
                given.addAll(change.words());
                if (change.words().isEmpty()) {
                    dropped.add(change.flag());
                }
            }
            return ShellWords.of(given)
                    + (dropped.isEmpty()
                            ? ""
                            : (given.isEmpty() ? "no " : " in place of ") + String.join(" and ", dropped));
        }
    }
}

package fairkmedian.support.message;

/** Hears what a reader assumed or skipped, so that nothing is guessed in silence. */
@FunctionalInterface
public interface NoteSink {
    NoteSink STANDARD_ERROR = note -> System.err.println("Note: " + note);

    String CODE_PAGE = "it is not UTF-8, and is read as Windows-1252. If labels look wrong, save it as UTF-8.";

    void add(Message note);

    default void add(String note) {
        add(Message.of(note));
    }
}

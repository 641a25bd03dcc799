package fairkmedian.io;

/** Hears what a reader assumed or skipped, so that nothing is guessed in silence. */
@FunctionalInterface
public interface Notes {
    Notes STANDARD_ERROR = new Notes() {
        @Override
        public void add(String note) {
            System.err.println("Note: " + note);
        }
    };

    void add(String note);
}

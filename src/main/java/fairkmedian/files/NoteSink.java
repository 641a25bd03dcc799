package fairkmedian.files;

/** Hears what a reader assumed or skipped, so that nothing is guessed in silence. */
@FunctionalInterface
public interface NoteSink {
    NoteSink STANDARD_ERROR = new NoteSink() {
        @Override
        public void add(String note) {
            System.err.println("Note: " + note);
        }
    };

    void add(String note);
}

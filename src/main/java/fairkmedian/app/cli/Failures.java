package fairkmedian.app.cli;

import fairkmedian.support.text.MemoryAdvice;
import java.util.concurrent.CancellationException;

/** Puts a failure into words for the user. */
public final class Failures {
    private Failures() {}

    public static String describe(Throwable failure) {
        if (failure instanceof OutOfMemoryError) {
            return MemoryAdvice.ranOut();
        }
        if (failure instanceof CancellationException || failure instanceof InterruptedException) {
            return "Stopped.";
        }
        String message = failure.getMessage();
        // Weka reports bad input with plain exceptions; the other unchecked ones are faults.
        boolean isAboutInput = failure instanceof IllegalArgumentException
                || !(failure instanceof RuntimeException || failure instanceof Error);
        if (isAboutInput && message != null && !message.isBlank()) {
            return message.strip();
        }
        return "Internal fault, not caused by your input: " + failure
                + ". Start Java with -Dfairkmedian.trace=true to see where.";
    }
}

package fairkmedian.app.cli;

import java.util.concurrent.CancellationException;

/** Puts a failure into words for the user. */
public final class Failures {
    private static final int BYTES_PER_MEGABYTE = 1 << 20;

    private Failures() {}

    public static String describe(Throwable failure) {
        if (failure instanceof OutOfMemoryError) {
            return "Java ran out of memory at " + Runtime.getRuntime().maxMemory() / BYTES_PER_MEGABYTE
                    + " MB. Give it more with -Xmx, or use fewer rows or attributes.";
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

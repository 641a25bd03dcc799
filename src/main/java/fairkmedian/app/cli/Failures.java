package fairkmedian.app.cli;

import fairkmedian.support.message.Refusal;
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
        if (!isInternal(failure)) {
            return String.valueOf(failure.getMessage()).strip();
        }
        return "Internal fault, not caused by your input: " + failure
                + ". Start Java with -Dfairkmedian.trace=true to see where.";
    }

    /**
     * Our code blames the input only with a {@link Refusal}. Weka does so with checked exceptions, and with an {@link
     * IllegalArgumentException}, which from anywhere else is a broken precondition.
     */
    static boolean isInternal(Throwable failure) {
        if (failure.getMessage() == null || failure.getMessage().isBlank() || failure instanceof Error) {
            return true;
        }
        if (failure instanceof IllegalArgumentException && !(failure instanceof Refusal)) {
            for (StackTraceElement frame : failure.getStackTrace()) {
                if (!frame.getClassName().startsWith("java.")
                        && !frame.getClassName().startsWith("jdk.")) {
                    return frame.getClassName().startsWith("fairkmedian.");
                }
            }
        }
        return failure instanceof RuntimeException && !(failure instanceof IllegalArgumentException);
    }
}

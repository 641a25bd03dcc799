package fairkmedian.app.cli;

import fairkmedian.support.message.Message;
import fairkmedian.support.message.Refusal;
import fairkmedian.support.text.MemoryAdvice;
import java.util.Objects;
import java.util.concurrent.CancellationException;

/** Puts a failure into words for the user. */
public final class Failures {
    public static final Message STOPPED = Message.of(Message.Kind.STOPPED, "Stopped.");

    private Failures() {}

    /** Our code blames the input only with a {@link Refusal}, and Weka's with checked exceptions. */
    public static Message describe(Throwable failure) {
        if (failure instanceof Refusal refusal) {
            return refusal.message();
        }
        if (failure instanceof OutOfMemoryError) {
            return Message.of(MemoryAdvice.ranOut());
        }
        if (failure instanceof CancellationException || failure instanceof InterruptedException) {
            return STOPPED;
        }
        String words = Objects.toString(failure.getMessage(), "").strip();
        boolean isInternal = failure instanceof RuntimeException || failure instanceof Error || words.isEmpty();
        return Message.of(
                isInternal
                        ? "Internal fault, not caused by your input: " + failure
                                + ". Start Java with -Dfairkmedian.trace=true to see where."
                        : words);
    }
}

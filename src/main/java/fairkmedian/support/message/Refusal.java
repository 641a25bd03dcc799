package fairkmedian.support.message;

import org.jspecify.annotations.Nullable;

/** Input that cannot be used. The message is for the user, and names the cause and the remedy. */
public final class Refusal extends IllegalArgumentException {
    private static final long serialVersionUID = 1L;

    private final transient Message message;

    public Refusal(String text) {
        this(Message.of(text), null);
    }

    public Refusal(String text, Throwable cause) {
        this(Message.of(text), cause);
    }

    public Refusal(Message message) {
        this(message, null);
    }

    public Refusal(Message message, @Nullable Throwable cause) {
        super(message.toString(), cause);
        this.message = message;
    }

    public Message message() {
        return message;
    }
}

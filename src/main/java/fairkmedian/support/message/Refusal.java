package fairkmedian.support.message;

/** Input that cannot be used. The message is for the user, and names the cause and the remedy. */
public final class Refusal extends IllegalArgumentException {
    private static final long serialVersionUID = 1L;

    public Refusal(String message) {
        super(message);
    }

    public Refusal(String message, Throwable cause) {
        super(message, cause);
    }
}

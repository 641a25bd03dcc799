package fairkmedian.support.message;

import java.io.IOException;

/** Why a table cannot be read, where an option on reading may help. Its words complete "Cannot read FILE: ". */
public final class Unreadable extends IOException {
    private static final long serialVersionUID = 1L;

    private final transient Message message;

    public Unreadable(Message message) {
        super(message.toString());
        this.message = message;
    }

    public Message message() {
        return message;
    }
}

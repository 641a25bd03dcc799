package fairkmedian.files.records;

import java.io.IOException;

/** What a {@link BlockPass} does with each block. */
public interface BlockWork<T> {
    /** Runs on any thread, beside other calls. The result must not keep the records. */
    T read(Records block) throws IOException;

    /** Gets the results one at a time, in the order of the text. */
    void collect(T result) throws IOException;
}

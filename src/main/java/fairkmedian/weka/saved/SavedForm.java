package fairkmedian.weka.saved;

import java.io.IOException;
import java.io.InvalidObjectException;
import java.io.ObjectInput;
import java.io.ObjectOutput;

/**
 * What a clusterer writes into Java's serialization stream: a format number, its settings, and its model if it has one.
 *
 * <p>The stream holds numbers, strings, arrays of them and Weka's own objects. It names no class of ours but the
 * clusterer, so the others can change freely. Every later release must read format 1: to change what is written, raise
 * {@link #FORMAT} and keep {@link FormatOneReader}.
 */
public final class SavedForm {
    static final int FORMAT = 1;

    private SavedForm() {}

    public static void write(SavedState state, ObjectOutput out) throws IOException {
        out.writeInt(FORMAT);
        new FormatOneWriter(out).write(state);
    }

    public static SavedState read(ObjectInput in) throws IOException, ClassNotFoundException {
        int format = in.readInt();
        if (format > FORMAT) {
            throw new InvalidObjectException("This model is in fairKMedian's model format " + format
                    + ", and the installed release reads only up to format " + FORMAT + ". Install a newer release.");
        }
        try {
            if (format < 1) {
                throw new IllegalArgumentException("There is no format " + format);
            }
            return new FormatOneReader(in).read();
        } catch (RuntimeException e) {
            InvalidObjectException damaged =
                    new InvalidObjectException("This fairKMedian model is damaged. Build and save it again.");
            damaged.initCause(e);
            throw damaged;
        }
    }
}

package fairkmedian.weka.saved;

import fairkmedian.weka.fit.MixtureDensity;
import java.io.IOException;
import java.io.InvalidObjectException;
import java.io.ObjectInput;
import java.io.ObjectOutput;
import org.jspecify.annotations.Nullable;

/**
 * What a clusterer writes into Java's serialization stream: a format number, its settings, and its model if it has one.
 *
 * <p>The stream holds numbers, strings, arrays of them and Weka's own objects. It names no class of ours but the
 * clusterer, so the others can change freely. Every later release must read every released format: to change what is
 * written, raise {@link #FORMAT}, and let {@link ModelReader} skip the new fields in older streams.
 */
public final class SavedForm {
    static final int FORMAT = 3;

    private SavedForm() {}

    public static void write(SavedState state, ObjectOutput out) throws IOException {
        out.writeInt(FORMAT);
        new ModelWriter(out).write(state);
    }

    /** Follows the saved state of a density-based clusterer, and is part of its format. */
    public static void writeDensity(@Nullable MixtureDensity density, ObjectOutput out) throws IOException {
        out.writeBoolean(density != null);
        if (density != null) {
            out.writeObject(density.priors());
            out.writeObject(density.locations());
            out.writeObject(density.spreads());
            out.writeObject(density.labelCounts());
        }
    }

    public static @Nullable MixtureDensity readDensity(ObjectInput in) throws IOException, ClassNotFoundException {
        return in.readBoolean()
                ? new MixtureDensity(
                        (double[]) in.readObject(), (double[][]) in.readObject(), (double[][]) in.readObject(), (int[])
                                in.readObject())
                : null;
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
            return new ModelReader(in, format).read();
        } catch (RuntimeException e) {
            InvalidObjectException damaged =
                    new InvalidObjectException("This fairKMedian model is damaged. Build and save it again.");
            damaged.initCause(e);
            throw damaged;
        }
    }
}

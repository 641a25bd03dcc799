package fairkmedian.api;

/** Hears how far a build is. Callers implement this one interface. It is called often, and from any thread. */
@FunctionalInterface
public interface ProgressListener {
    /** The build is in the named stage, of which a fraction from 0 to 1 is done. The names are only for display. */
    void report(String stage, double fraction);
}

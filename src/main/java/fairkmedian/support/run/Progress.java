package fairkmedian.support.run;

/** Hears how far a run is. It may be called from any thread, and often. */
@FunctionalInterface
public interface Progress {
    Progress SILENT = (stage, fraction) -> {};

    /** The run is in the named stage, of which a fraction from 0 to 1 is done. */
    void report(String stage, double fraction);
}

package fairkmedian.weka.data.features;

/** What measures the distances. Saved models hold these names. */
public enum DistanceKind {
    /** One of Weka's four functions, which have array kernels here. */
    NORM,
    /** Any other function of Weka's, or of the user's. */
    FUNCTION,
    GREAT_CIRCLE,
    TABLE;

    /** Whether the options that choose and scale the features apply. */
    public boolean usesFeatures() {
        return this == NORM || this == FUNCTION;
    }
}

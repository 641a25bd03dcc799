package fairkmedian.weka.data.features;

/**
 * A sign that a column is not meant to be clustered on.
 *
 * @param isSure whether it is plain enough to leave the column out, and not only to warn
 * @param words complete a sentence that starts with the column's name
 */
record Suspicion(LeftOut.Reason reason, boolean isSure, String words) {}

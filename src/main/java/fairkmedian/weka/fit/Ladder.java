package fairkmedian.weka.fit;

import java.util.List;

/**
 * Changes of one kind, from the mildest to the most drastic.
 *
 * @param isOrdered whether each allows every clustering that the one before does
 */
record Ladder(List<Easing> rungs, boolean isOrdered) {}

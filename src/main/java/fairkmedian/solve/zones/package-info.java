/** Keeps every cluster in one piece: zones grow from their centers, and then only their borders move. */
@NullMarked
package fairkmedian.solve.zones;

import org.jspecify.annotations.NullMarked;

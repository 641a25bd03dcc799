/** Reads tables of distances. */
@NullMarked
package fairkmedian.files.distances;

import org.jspecify.annotations.NullMarked;

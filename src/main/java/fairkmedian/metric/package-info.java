/** Distances over primitive arrays, one center against many rows. */
@NullMarked
package fairkmedian.metric;

import org.jspecify.annotations.NullMarked;

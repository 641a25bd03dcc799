/** Local search within one part: exchanges of rows between clusters, and swaps of centers. */
@NullMarked
package fairkmedian.solve.exchange;

import org.jspecify.annotations.NullMarked;

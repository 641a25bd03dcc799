/** Lower bounds that prune the table, and the limits on its work and memory. */
@NullMarked
package fairkmedian.method.qptas.pruning;

import org.jspecify.annotations.NullMarked;

/** The states of the paper's table: who leaves and enters a block, and at which portals. */
@NullMarked
package fairkmedian.method.qptas.state;

import org.jspecify.annotations.NullMarked;

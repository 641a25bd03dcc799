/** The paper's dynamic program: leaves, merges of siblings, and the climb to a block's portals. */
@NullMarked
package fairkmedian.method.qptas.table;

import org.jspecify.annotations.NullMarked;

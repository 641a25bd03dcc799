/** The paper's first steps: aspect-ratio reduction, nets, the split tree, and routes through its portals. */
@NullMarked
package fairkmedian.method.qptas.tree;

import org.jspecify.annotations.NullMarked;

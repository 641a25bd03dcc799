/** The matchings between the portals of sibling blocks, whose cost is the paper's τ. */
@NullMarked
package fairkmedian.method.qptas.matching;

import org.jspecify.annotations.NullMarked;

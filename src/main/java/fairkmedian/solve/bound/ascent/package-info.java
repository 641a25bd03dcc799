/** Raises the Lagrangian bound by a subgradient method, on data of any size. */
@NullMarked
package fairkmedian.solve.bound.ascent;

import org.jspecify.annotations.NullMarked;

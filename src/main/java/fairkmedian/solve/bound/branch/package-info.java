/** Closes the gap on small data, by branch and price. */
@NullMarked
package fairkmedian.solve.bound.branch;

import org.jspecify.annotations.NullMarked;

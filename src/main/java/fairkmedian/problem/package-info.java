/** The mathematics of fair k-median: groups, bounds, the one exact check, and solutions. */
@NullMarked
package fairkmedian.problem;

import org.jspecify.annotations.NullMarked;

/** One facility's value: the cost of its cheapest fair set of rows, under multipliers on the rows. */
@NullMarked
package fairkmedian.solve.bound.value;

import org.jspecify.annotations.NullMarked;

/** Fair counts for fixed centers, and the assignment for fixed counts. */
@NullMarked
package fairkmedian.solve.assign;

import org.jspecify.annotations.NullMarked;

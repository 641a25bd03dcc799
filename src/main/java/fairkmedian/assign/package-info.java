/** Fair counts for fixed centers, and the assignment for fixed counts. */
@NullMarked
package fairkmedian.assign;

import org.jspecify.annotations.NullMarked;

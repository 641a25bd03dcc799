/** Helpers on primitive arrays. */
@NullMarked
package fairkmedian.support.arrays;

import org.jspecify.annotations.NullMarked;

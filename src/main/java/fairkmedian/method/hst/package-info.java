/** The O(log k) method of Wu, Feng and Wang: counts from a dynamic program over a random tree on k centers. */
@NullMarked
package fairkmedian.method.hst;

import org.jspecify.annotations.NullMarked;

/** A clustering under improvement, and the search that solves a few neighbouring clusters of it again at a time. */
@NullMarked
package fairkmedian.solve.parts;

import org.jspecify.annotations.NullMarked;

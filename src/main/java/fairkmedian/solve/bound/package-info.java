/** Lagrangian lower bounds, and the certificate that rests on them. */
@NullMarked
package fairkmedian.solve.bound;

import org.jspecify.annotations.NullMarked;

/** Lagrangian multipliers for "each row is served once", and the lower bound on the optimum that they prove. */
@NullMarked
package fairkmedian.dual;

import org.jspecify.annotations.NullMarked;

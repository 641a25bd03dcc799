/** Whether any clustering keeps the limits, and if none does, why. */
@NullMarked
package fairkmedian.solve.feasible;

import org.jspecify.annotations.NullMarked;

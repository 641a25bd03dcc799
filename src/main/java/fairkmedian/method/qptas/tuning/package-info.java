/** The numbers that steer the (1 + ε) method, and the work and memory that its steps are counted at. */
@NullMarked
package fairkmedian.method.qptas.tuning;

import org.jspecify.annotations.NullMarked;

/** What fairness costs: one fit for each delta and each k, and their table. */
@NullMarked
package fairkmedian.tradeoff;

import org.jspecify.annotations.NullMarked;

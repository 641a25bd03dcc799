/** Fairness statistics of any clustering, and their text. */
@NullMarked
package fairkmedian.audit;

import org.jspecify.annotations.NullMarked;

/** What one run may use, and how it ends early: budgets, threads, progress and refusals. */
@NullMarked
package fairkmedian.support.run;

import org.jspecify.annotations.NullMarked;

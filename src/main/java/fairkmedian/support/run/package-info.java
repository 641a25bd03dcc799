/** What one run may use, and how it ends early: budgets, threads and progress. */
@NullMarked
package fairkmedian.support.run;

import org.jspecify.annotations.NullMarked;

/** The problem, its exact fairness check, its solutions, and what every method is given to run with. */
@NullMarked
package fairkmedian.problem;

import org.jspecify.annotations.NullMarked;

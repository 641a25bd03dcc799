/** Assigns rows to fixed centers under any linear rules, by annealing where the prices leave a row in doubt. */
@NullMarked
package fairkmedian.solve.anneal;

import org.jspecify.annotations.NullMarked;

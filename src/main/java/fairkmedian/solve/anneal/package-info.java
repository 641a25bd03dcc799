/** Simulated annealing on single rows, under fines for the rules that are broken. It takes any rule and any cost. */
@NullMarked
package fairkmedian.solve.anneal;

import org.jspecify.annotations.NullMarked;

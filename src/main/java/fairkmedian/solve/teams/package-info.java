/** Spreads the features over teams, by swaps of rows. */
@NullMarked
package fairkmedian.solve.teams;

import org.jspecify.annotations.NullMarked;

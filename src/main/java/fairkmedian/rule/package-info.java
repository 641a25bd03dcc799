/** The rule that sends a row, old or new, to one of the fitted centers. */
@NullMarked
package fairkmedian.rule;

import org.jspecify.annotations.NullMarked;

/** The rule that sends a row, old or new, to one of the fitted centers. */
@NullMarked
package fairkmedian.model;

import org.jspecify.annotations.NullMarked;

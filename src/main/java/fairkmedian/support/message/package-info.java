/** What the user is told, as values: messages, their remedies, and refusals. */
@NullMarked
package fairkmedian.support.message;

import org.jspecify.annotations.NullMarked;

/** Writes a file whole or not at all, and spells figures as CSV or JSON. */
@NullMarked
package fairkmedian.files.output;

import org.jspecify.annotations.NullMarked;

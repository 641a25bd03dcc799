/** Writes rows back with their clusters. */
@NullMarked
package fairkmedian.files.write;

import org.jspecify.annotations.NullMarked;

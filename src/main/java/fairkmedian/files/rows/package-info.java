/** Rows that were read, and the way back to their cells as they were typed. */
@NullMarked
package fairkmedian.files.rows;

import org.jspecify.annotations.NullMarked;

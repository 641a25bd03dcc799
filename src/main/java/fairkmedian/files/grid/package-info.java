/** Finds a table in a text: its separator, its header, its cells, and any rows of totals. */
@NullMarked
package fairkmedian.files.grid;

import org.jspecify.annotations.NullMarked;

/** What one cell may spell: numbers, dates and missing values, and what the user has said of them. */
@NullMarked
package fairkmedian.files.cells;

import org.jspecify.annotations.NullMarked;

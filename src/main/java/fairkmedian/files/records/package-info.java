/** Text cut into records and cells, a block at a time and on several threads. */
@NullMarked
package fairkmedian.files.records;

import org.jspecify.annotations.NullMarked;

/** Every option in one table, and the settings that a command line or a bean gives them. */
@NullMarked
package fairkmedian.options;

import org.jspecify.annotations.NullMarked;

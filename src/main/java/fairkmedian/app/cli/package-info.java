/** The command lines: their options, their output, and how they fail. */
@NullMarked
package fairkmedian.app.cli;

import org.jspecify.annotations.NullMarked;

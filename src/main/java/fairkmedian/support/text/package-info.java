/** Numbers, names and tables as text. */
@NullMarked
package fairkmedian.support.text;

import org.jspecify.annotations.NullMarked;

/** Gives a table's columns their types, and makes Weka's rows of them. */
@NullMarked
package fairkmedian.files.types;

import org.jspecify.annotations.NullMarked;

/** Finds and reads columns, whichever loader or filter made them. */
@NullMarked
package fairkmedian.weka.data.columns;

import org.jspecify.annotations.NullMarked;

/** Turns columns into groups, their bounds, and weights. */
@NullMarked
package fairkmedian.weka.data.groups;

import org.jspecify.annotations.NullMarked;

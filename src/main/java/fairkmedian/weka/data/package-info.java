/** Turns Weka's Instances into groups, bounds, encoded points and a distance. */
@NullMarked
package fairkmedian.weka.data;

import org.jspecify.annotations.NullMarked;

/** Turns rows and sites into points with a distance. */
@NullMarked
package fairkmedian.weka.data.encoding;

import org.jspecify.annotations.NullMarked;

/** One build, from Weka's rows to a fitted model, and the use of that model. */
@NullMarked
package fairkmedian.weka.fit;

import org.jspecify.annotations.NullMarked;

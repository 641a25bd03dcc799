/** The clusterer's options: their values, syntax and help text. */
@NullMarked
package fairkmedian.weka.options;

import org.jspecify.annotations.NullMarked;

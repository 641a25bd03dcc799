/** The text that describes a fitted model. */
@NullMarked
package fairkmedian.weka.report;

import org.jspecify.annotations.NullMarked;

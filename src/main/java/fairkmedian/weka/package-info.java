/** From Weka's Instances to a fitted model: the pipeline, its limits, and the saved form. */
@NullMarked
package fairkmedian.weka;

import org.jspecify.annotations.NullMarked;

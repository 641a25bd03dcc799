/** Chooses and scales the columns that count in the distance. */
@NullMarked
package fairkmedian.weka.data.features;

import org.jspecify.annotations.NullMarked;

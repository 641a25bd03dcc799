/** The audit of any clusterer, plain beside fair, and the trade-off of cost against delta and k. */
@NullMarked
package fairkmedian.app.analysis;

import org.jspecify.annotations.NullMarked;

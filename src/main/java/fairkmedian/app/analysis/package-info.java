/** The audit of any clusterer, any baseline beside fair k-median, and the trade-off of cost against delta and k. */
@NullMarked
package fairkmedian.app.analysis;

import org.jspecify.annotations.NullMarked;

/** The audit of any clusterer as text, JSON and CSV, and the comparison of plain with fair k-median. */
@NullMarked
package fairkmedian.evaluation;

import org.jspecify.annotations.NullMarked;

/** Where centers can stand and how they move: samples, swaps, medoids, and plain k-median. */
@NullMarked
package fairkmedian.solve.centers;

import org.jspecify.annotations.NullMarked;

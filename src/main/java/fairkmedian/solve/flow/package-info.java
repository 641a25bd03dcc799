/** Min-cost flow from many rows to few centers, on a graph whose size does not depend on the rows. */
@NullMarked
package fairkmedian.solve.flow;

import org.jspecify.annotations.NullMarked;

/** Charts of group shares, the map and the trade-off, for the screen and for PNG files. */
@NullMarked
package fairkmedian.app.chart;

import org.jspecify.annotations.NullMarked;

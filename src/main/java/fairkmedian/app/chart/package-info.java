/** Charts of group shares and of the trade-off, for the screen and for PNG files. */
@NullMarked
package fairkmedian.app.chart;

import org.jspecify.annotations.NullMarked;

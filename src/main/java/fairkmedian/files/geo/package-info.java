/** Reads GeoJSON, and lists of the rows that border on each other. */
@NullMarked
package fairkmedian.files.geo;

import org.jspecify.annotations.NullMarked;

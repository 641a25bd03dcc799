/** The public view of a fitted clustering. Use these interfaces; do not implement them, as they may gain methods. */
@NullMarked
package fairkmedian.api;

import org.jspecify.annotations.NullMarked;

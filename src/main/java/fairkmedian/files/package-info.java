/** Reading data files as people really save them, and writing files whole or not at all. */
@NullMarked
package fairkmedian.files;

import org.jspecify.annotations.NullMarked;

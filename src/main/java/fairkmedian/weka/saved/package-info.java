/** The formats in which a clusterer is written to Java's serialization stream. */
@NullMarked
package fairkmedian.weka.saved;

import org.jspecify.annotations.NullMarked;

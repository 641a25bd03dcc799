/** Proves how far a clustering can be from the optimum, within a work budget. */
@NullMarked
package fairkmedian.certify;

import org.jspecify.annotations.NullMarked;

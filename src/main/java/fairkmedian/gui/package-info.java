/** The parts of the Explorer's Fairness tab. */
@NullMarked
package fairkmedian.gui;

import org.jspecify.annotations.NullMarked;

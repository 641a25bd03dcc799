/** The parts of the Explorer's Fairness tab. */
@NullMarked
package fairkmedian.app.gui;

import org.jspecify.annotations.NullMarked;

/** The parts of the Fairness tab. */
@NullMarked
package fairkmedian.app.gui;

import org.jspecify.annotations.NullMarked;

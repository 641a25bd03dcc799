/**
 * Reads the rules about particular rows: who is together, apart or pinned, who is where today, and who borders whom.
 */
@NullMarked
package fairkmedian.weka.data.rules;

import org.jspecify.annotations.NullMarked;

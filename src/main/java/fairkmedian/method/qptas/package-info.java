/**
 * The (1 + ε) method of Wu, Feng and Wang (arXiv:2202.06259, section 4): a dynamic program over the rows that enter and
 * leave the blocks of a random split tree through portals.
 */
@NullMarked
package fairkmedian.method.qptas;

import org.jspecify.annotations.NullMarked;

package fairkmedian.method.qptas;

import fairkmedian.problem.Solution;

/**
 * What the (1 + ε) method found.
 *
 * @param solution the cheaper of the bounding solution and the dynamic program's
 * @param ownCost of the dynamic program's clustering; infinite if it needed a forbidden pair
 */
public record QptasResult(Solution solution, double boundingCost, double ownCost, Trials whole) {}

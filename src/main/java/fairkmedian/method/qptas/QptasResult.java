package fairkmedian.method.qptas;

import fairkmedian.problem.Solution;
import java.util.List;
import java.util.Optional;

/**
 * What the (1 + ε) method found.
 *
 * @param solution the cheaper of the bounding solution and the dynamic program's
 * @param ownCost of the dynamic program's clustering; infinite if it has none
 * @param whole the trees over all rows, if those are few enough
 * @param parts the tree of each part that was solved, in no order
 */
public record QptasResult(
        Solution solution, double boundingCost, double ownCost, Optional<Trials> whole, List<Trials> parts) {}

package fairkmedian.solve.parts;

import fairkmedian.support.run.Budget;
import java.util.SplittableRandom;

/** Solves a part again. It is called from several threads at once. */
public interface PartSolver {
    /** The clusters with rows that a part should have, given the mean rows of one. */
    int clustersPerPart(double meanRows, SplittableRandom random);

    /**
     * New clusters for the part's rows, as many as it has, spare ones included.
     *
     * @param heat from 1 at the start of the search to 0 at its end: how freely a dearer result may be returned
     */
    Plan solve(Part part, double heat, SplittableRandom random, Budget budget);
}

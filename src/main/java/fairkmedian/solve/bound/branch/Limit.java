package fairkmedian.solve.bound.branch;

import fairkmedian.solve.bound.value.FairSet;
import java.util.BitSet;

/**
 * A whole-number limit on what a region of facilities does: on the rows that it serves among the given positions, or if
 * none is given, on the clusters that it has.
 */
record Limit(BitSet facilities, BitSet positions, boolean isUpper, int bound) {
    static Limit onClusters(BitSet facilities, boolean isUpper, int bound) {
        return new Limit(facilities, new BitSet(), isUpper, bound);
    }

    static BitSet only(int index) {
        BitSet only = new BitSet();
        only.set(index);
        return only;
    }

    boolean countsClusters() {
        return positions.isEmpty();
    }

    /** What one cluster adds to the limited count. */
    double countIn(FairSet set) {
        if (!facilities.get(set.facility())) {
            return 0;
        }
        double count = countsClusters() ? 1 : 0;
        for (int i = 0; !countsClusters() && i < set.positions().length; i++) {
            count += positions.get(set.positions()[i]) ? set.parts()[i] : 0;
        }
        return count;
    }
}

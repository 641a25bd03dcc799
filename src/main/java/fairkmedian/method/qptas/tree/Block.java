package fairkmedian.method.qptas.tree;

import java.util.List;

/**
 * A node of the split tree. A block that stays whole over several levels is kept once, at the lowest of them.
 *
 * @param scale 2^i for a block of level i; the block's diameter is at most twice this
 * @param locations those of its children, in order; a leaf has one
 * @param portals they include a 2ρ·scale-net of the locations, and each is a portal of a child too; the root has none
 */
public record Block(double scale, int[] locations, int[] portals, List<Block> children) {
    public boolean isLeaf() {
        return children.isEmpty();
    }

    /** The most portals of any block from this one down. */
    public int mostPortals() {
        int most = portals.length;
        for (Block child : children) {
            most = Math.max(most, child.mostPortals());
        }
        return most;
    }

    /** The portals of all blocks from this one down. */
    public int totalPortals() {
        int total = portals.length;
        for (Block child : children) {
            total += child.totalPortals();
        }
        return total;
    }
}

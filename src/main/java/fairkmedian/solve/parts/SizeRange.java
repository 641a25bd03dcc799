package fairkmedian.solve.parts;

/** The sizes that one cluster may have, in the units of the rows' weights. */
public record SizeRange(long least, long most, boolean mayBeEmpty) {
    /** By how much a size is outside the range. */
    public long excess(long size) {
        return size == 0 && mayBeEmpty ? 0 : Math.max(0, least - size) + Math.max(0, size - most);
    }
}

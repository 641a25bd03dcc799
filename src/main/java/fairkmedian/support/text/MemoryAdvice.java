package fairkmedian.support.text;

/** What to tell a user whose heap is too small. */
public final class MemoryAdvice {
    private static final long MEGABYTE = 1 << 20;
    private static final long GIGABYTE = 1 << 30;

    private MemoryAdvice() {}

    /** For an {@link OutOfMemoryError}. */
    public static String ranOut() {
        return "The memory ran out. " + remedy(Runtime.getRuntime().maxMemory());
    }

    /** For work that is refused beforehand. The subject is plural, as in "9 rows in 3 clusters". */
    public static String needed(String subject, long bytes) {
        return subject + " need about " + megabytes(bytes) + " MB of memory. " + remedy(bytes);
    }

    private static String remedy(long tooLittle) {
        return "Java may use " + megabytes(Runtime.getRuntime().maxMemory()) + " MB. Allow it more, as with java -Xmx"
                + (2 * tooLittle / GIGABYTE + 1) + "g, or use fewer rows, columns or clusters.";
    }

    private static long megabytes(long bytes) {
        return (bytes + MEGABYTE - 1) / MEGABYTE;
    }
}

package fairkmedian.method.hst;

import fairkmedian.problem.Problem;
import java.util.Optional;

/** The sizes beyond which the tree method cannot run. They cost nothing to check, so that is done before any work. */
public final class HstLimits {
    private HstLimits() {}

    /** A limit that a problem exceeds. */
    public sealed interface Exceeded {}

    /** The flows keep an arc for each type and each pair of centers, which allows at most {@code most} centers. */
    public record TooManyClusters(int clusters, int types, int most) implements Exceeded {}

    /** The distances from every center to every row do not fit. */
    public record TooManyDistances(long neededBytes) implements Exceeded {}

    public static Optional<Exceeded> exceededBy(Problem problem, long heapBytes) {
        double k = Math.min(problem.k(), problem.facilityCount());
        int types = problem.groups().typeCount();
        if (k * k * types > HstTuning.MOST_ARCS) {
            return Optional.of(new TooManyClusters((int) k, types, (int) Math.sqrt(HstTuning.MOST_ARCS / types)));
        }
        double bytes = problem.rowCount() * (Double.BYTES * k + HstTuning.BYTES_PER_ROW)
                + HstTuning.BYTES_PER_ARC * k * k * types;
        return bytes > heapBytes ? Optional.of(new TooManyDistances((long) bytes)) : Optional.empty();
    }
}

package fairkmedian.solve.bound;

import java.util.List;
import java.util.OptionalDouble;

/**
 * What could be proved about the optimum.
 *
 * @param lowerBound no fair clustering costs less; round it down to print it
 * @param reportLines why there is no bound, or why it may be weak; the same in every locale
 */
public record Certificate(OptionalDouble lowerBound, List<String> reportLines) {}

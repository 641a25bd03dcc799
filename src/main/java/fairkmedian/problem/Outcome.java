package fairkmedian.problem;

import java.util.List;

/**
 * What a method found.
 *
 * @param reportLines what the report says about the run, such as which guarantee it earned; the same in every locale
 */
public record Outcome(Solution solution, List<String> reportLines) {}

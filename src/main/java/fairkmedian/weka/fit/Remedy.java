package fairkmedian.weka.fit;

import fairkmedian.problem.Problem;
import java.util.function.Supplier;

/**
 * A change to the options that may leave a clustering.
 *
 * @param words the options as they can be pasted, where the change is one of options
 * @param changed makes the problem with that change
 */
record Remedy(String words, Supplier<Problem> changed) {}

package fairkmedian.weka.fit;

import fairkmedian.problem.Problem;
import fairkmedian.support.message.Message;
import java.util.function.Supplier;

/**
 * A change that may leave a clustering.
 *
 * @param words complete "there is one with", and offer the change as a remedy where it is one of options
 * @param problem makes the problem with that change
 */
record Easing(Message words, Supplier<Problem> problem) {}

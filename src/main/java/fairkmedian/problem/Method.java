package fairkmedian.problem;

import fairkmedian.support.run.Run;

/** One way to find centers and counts. */
@FunctionalInterface
public interface Method {
    Outcome solve(Problem problem, PlainCenters plain, Run run);
}

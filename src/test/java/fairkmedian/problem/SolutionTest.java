package fairkmedian.problem;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import fairkmedian.testing.BruteForce;
import fairkmedian.testing.RandomProblems;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class SolutionTest {
    @Property(seed = "18", tries = 400)
    void canBeMadeExactlyWhenTheAssignmentIsFair(@ForAll long seed) {
        Random random = new Random(seed);
        Problem problem = RandomProblems.of(random, 2 + random.nextInt(40), 0, 2, 2, 1 + random.nextInt(2));
        int[] assignment = random.ints(problem.rowCount(), 0, 2).toArray();
        assignment[0] = 0;
        assignment[1] = 1;

        Throwable refusal = catchThrowable(() -> new Solution(problem, new int[] {0, 1}, assignment, new double[2][]));

        assertThat(refusal == null).isEqualTo(BruteForce.isFair(problem.fairness(), assignment));
        if (refusal == null) {
            assertThat(problem.fairness().mostClusters()).isGreaterThanOrEqualTo(2);
        }
    }
}

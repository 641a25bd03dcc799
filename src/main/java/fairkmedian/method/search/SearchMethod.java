package fairkmedian.method.search;

import fairkmedian.problem.Method;
import fairkmedian.problem.Outcome;
import fairkmedian.problem.PlainCenters;
import fairkmedian.problem.Problem;
import fairkmedian.problem.Solution;
import fairkmedian.solve.centers.FacilitySpace;
import fairkmedian.solve.centers.Sample;
import fairkmedian.support.run.Run;
import java.util.ArrayList;
import java.util.List;

/**
 * The default method: move the plain centers to suit the fair assignment LP, round that to whole fair counts, and
 * improve the result by local search. It carries no approximation guarantee.
 */
public final class SearchMethod implements Method {
    @Override
    public Outcome solve(Problem problem, PlainCenters plain, Run run) {
        List<Integer> centers = new ArrayList<>();
        addWhileThereIsRoom(problem, plain.centers(), centers);
        return new Outcome(search(problem, centers, run), List.of());
    }

    /** Searches from another method's solution, with plain centers for any that it lacks. It is never dearer. */
    public Solution improve(Problem problem, Solution start, PlainCenters plain, Run run) {
        List<Integer> centers = new ArrayList<>();
        addWhileThereIsRoom(problem, start.centers(), centers);
        addWhileThereIsRoom(problem, plain.centers(), centers);
        Solution found = search(problem, centers, run);
        return found.cost() < start.cost() ? found : start;
    }

    private static Solution search(Problem problem, List<Integer> centers, Run run) {
        Sample rows = Sample.of(problem.groups(), centers.size(), run.random(RandomStreams.SAMPLE));
        FacilitySpace space = FacilitySpace.of(problem, rows);
        StageBudgets allowance = StageBudgets.of(problem, rows.size(), centers.size(), run.effort());
        Layout<Integer> layout = new RelaxedSearch(problem, space, centers, allowance, run).search();
        return new ExactSearch(problem, space, allowance, run).from(layout, centers);
    }

    private static void addWhileThereIsRoom(Problem problem, int[] candidates, List<Integer> centers) {
        int room = problem.usableCenters();
        for (int candidate : candidates) {
            if (centers.size() < room && !centers.contains(candidate)) {
                centers.add(candidate);
            }
        }
    }
}

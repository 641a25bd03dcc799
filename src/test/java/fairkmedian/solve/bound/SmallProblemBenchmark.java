package fairkmedian.solve.bound;

import fairkmedian.method.hst.HstMethod;
import fairkmedian.method.search.SearchMethod;
import fairkmedian.problem.PlainCenters;
import fairkmedian.problem.Problem;
import fairkmedian.problem.Solution;
import fairkmedian.support.run.Run;
import fairkmedian.testing.SmallProblems;
import java.util.Arrays;

/** Prints the figures on small problems of docs/lower-bound.md and docs/hst.md. */
public final class SmallProblemBenchmark {
    private static final int PROBLEMS = 200;
    private static final int MOST_ROWS = 40;
    private static final double FAR = 1.05;

    private SmallProblemBenchmark() {}

    public static void main(String[] arguments) {
        int proved = 0;
        int improved = 0;
        double[] seconds = new double[PROBLEMS];
        double[] gaps = new double[PROBLEMS];
        double[] ofHst = new double[PROBLEMS];
        Run run = Run.seeded(1);
        for (int seed = 0; seed < PROBLEMS; seed++) {
            Problem problem = SmallProblems.of(seed, MOST_ROWS);
            SearchMethod.Solutions searched = SearchMethod.solveWithBaseline(problem, run);
            long start = System.nanoTime();
            Certificate.Bound bound = (Certificate.Bound) Certifier.certify(problem, searched.fair(), run);
            seconds[seed] = (System.nanoTime() - start) / 1e9;
            proved += bound.ending() == Certificate.Ending.OPTIMAL ? 1 : 0;
            improved += bound.solution().cost() < searched.fair().cost() ? 1 : 0;
            gaps[seed] = ratio(bound.solution(), bound);
            PlainCenters plain = new PlainCenters(
                    searched.plain().centers(), searched.plain().cost());
            ofHst[seed] =
                    ratio(HstMethod.solve(problem, plain, 0, run).orElseThrow().solution(), bound);
        }
        System.out.println("Proved optimal: " + proved + " of " + PROBLEMS + "; cheaper than the search: " + improved);
        System.out.println("Cost / bound: " + Arrays.stream(gaps).summaryStatistics());
        System.out.println("Seconds: " + Arrays.stream(seconds).summaryStatistics());
        System.out.println("hst / bound: " + Arrays.stream(ofHst).summaryStatistics());
        System.out.println("hst above " + FAR + ": "
                + Arrays.stream(ofHst).filter(ratio -> ratio > FAR).count());
    }

    private static double ratio(Solution solution, Certificate.Bound bound) {
        return solution.cost() == 0 ? 1 : solution.cost() / bound.lowerBound();
    }
}

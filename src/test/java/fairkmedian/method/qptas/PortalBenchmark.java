package fairkmedian.method.qptas;

import fairkmedian.method.qptas.pruning.MemoryGuard;
import fairkmedian.method.search.SearchMethod;
import fairkmedian.problem.Problem;
import fairkmedian.problem.Solution;
import fairkmedian.support.run.Run;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;

/** Prints the table of docs/qptas.md. The arguments are numbers of rows, and replace the usual ones. */
public final class PortalBenchmark {
    private static final int[] ROWS = {12, 24, 60, 100, 200, 1000};
    private static final double[] EPSILONS = {1, 0.5, 0.1};
    private static final int DATA_SETS = 3;
    private static final int K = 4;
    private static final int GROUPS = 3;

    /** Makes every location a portal of every block, so that routed distances are true ones. */
    private static final double NO_DETOURS = 1e-9;

    /** A data set, the search's solution, and a proved lower bound on its optimum. */
    private record Case(Problem problem, Solution bounding, double optimum, boolean isOptimumExact, Run run) {}

    private record Measurement(Trial trial, double seconds, double ratio) {}

    private PortalBenchmark() {}

    public static void main(String[] arguments) {
        int[] sizes = arguments.length == 0
                ? ROWS
                : Arrays.stream(arguments).mapToInt(Integer::parseInt).toArray();
        System.out.println("| Rows | Epsilon | Portals | Complete | States | Seconds | Cost / optimum |");
        System.out.println("| ---: | ---: | ---: | ---: | ---: | ---: | ---: |");
        for (int rows : sizes) {
            List<Case> cases = new ArrayList<>();
            for (int seed = 1; seed <= DATA_SETS; seed++) {
                cases.add(prepare(rows, seed));
            }
            for (double epsilon : EPSILONS) {
                print(rows, epsilon, cases);
            }
        }
    }

    private static Case prepare(int rows, int seed) {
        Problem problem = Fixtures.uniform(seed, rows, K, GROUPS);
        Run run = Run.seeded(seed);

        Solution searched = SearchMethod.solve(problem, run);
        TreeSolver.Result exact = oneTree(problem, NO_DETOURS, searched, run).table();
        return new Case(problem, searched, exact.routedBound(), exact.isComplete(), run);
    }

    private static Measurement measure(Case data, double epsilon) {
        long start = System.nanoTime();
        Trial trial = oneTree(data.problem(), epsilon, data.bounding(), data.run());
        return new Measurement(trial, (System.nanoTime() - start) / 1e9, trial.cost() / data.optimum());
    }

    private static Trial oneTree(Problem problem, double epsilon, Solution bounding, Run run) {
        return Trials.run(problem, bounding, epsilon, 1, MemoryGuard.ofThisJvm(), run)
                .cheapest();
    }

    private static void print(int rows, double epsilon, List<Case> cases) {
        List<Measurement> runs =
                cases.stream().map(data -> measure(data, epsilon)).toList();
        System.out.printf(
                Locale.ROOT,
                "| %,d | %s | %.0f | %d of %d | %,.0f | %.2f | %s%.4f |%n",
                rows,
                epsilon,
                mean(runs, run -> run.trial().mostPortals()),
                runs.stream().filter(run -> run.trial().table().isComplete()).count(),
                runs.size(),
                mean(runs, run -> (double) run.trial().table().states()),
                mean(runs, Measurement::seconds),
                cases.stream().allMatch(Case::isOptimumExact) ? "" : "at most ",
                mean(runs, Measurement::ratio));
    }

    private static double mean(List<Measurement> runs, ToDoubleFunction<Measurement> figure) {
        return runs.stream().mapToDouble(figure).average().orElseThrow();
    }
}

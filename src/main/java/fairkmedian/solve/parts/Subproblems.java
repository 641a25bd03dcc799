package fairkmedian.solve.parts;

import fairkmedian.metric.SelectedMetric;
import fairkmedian.problem.Fairness;
import fairkmedian.problem.Problem;
import fairkmedian.problem.SizeLimits;
import fairkmedian.problem.Solution;
import fairkmedian.support.run.Budget;
import fairkmedian.support.run.Pace;
import fairkmedian.support.run.Run;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** Hands each part, as a small problem of its own, to any solver. It takes no limits on size. */
public final class Subproblems implements PartSolver {
    private static final int RANDOM_STREAM = 0x70617274;

    private final int mostRows;
    private final Solver solver;

    /** Solves one part. It is called from several threads at once. */
    public interface Solver {
        /**
         * A solution of the part's problem, whose facilities are not its rows. A dearer one than the present is
         * ignored.
         */
        Solution solve(Problem part, Solution present, SplittableRandom random, Budget budget);
    }

    private Subproblems(int mostRows, Solver solver) {
        this.mostRows = mostRows;
        this.solver = solver;
    }

    /**
     * Improves a solution at a pace. A part has about
     * the most rows given, but at least two clusters, and is passed over if that makes it twice as large.
     */
    public static Solution improve(Problem problem, Solution start, int mostRows, Solver solver, Pace pace, Run run) {
        ClusterRules rules = new ClusterRules(problem);
        Plan plan = Plan.of(rules, start.centers(), start.assignment());
        Plan improved = new PartSearch(rules, new Subproblems(mostRows, solver), run.random(RANDOM_STREAM), run)
                .improve(plan, pace);
        return improved.isBetterThan(plan) ? Pricing.solution(problem, improved, run) : start;
    }

    @Override
    public int clustersPerPart(double meanRows, SplittableRandom random) {
        return (int) Math.max(2, mostRows / meanRows);
    }

    @Override
    public Plan solve(Part part, double heat, SplittableRandom random, Budget budget) {
        int[] rows = part.rows();
        if (rows.length > 2 * mostRows) {
            return part.plan();
        }
        Problem whole = part.rules().problem();
        int[] candidates = part.candidates(rows.length, random, budget);
        int[] points = Arrays.copyOf(rows, rows.length + candidates.length);
        System.arraycopy(candidates, 0, points, rows.length, candidates.length);
        Fairness fairness = whole.fairness().on(whole.groups().select(rows), SizeLimits.NONE);
        Problem problem = new Problem(
                new SelectedMetric(whole.metric(), points),
                fairness,
                part.plan().clusters().size());
        Solution solved = solver.solve(problem, present(part, problem), random, budget);
        Plan plan = part.toPlan(
                Arrays.stream(solved.centers()).map(center -> points[center]).toArray(), solved.assignment());
        return plan.isBetterThan(part.plan()) ? plan : part.plan();
    }

    /** The part's rows are in the order of its clusters, and its centers are the first facilities. */
    private static Solution present(Part part, Problem problem) {
        List<Cluster> clusters = new ArrayList<>();
        int from = 0;
        for (Cluster cluster : part.plan().inUse()) {
            int[] rows = IntStream.range(from, from + cluster.rows().length).toArray();
            clusters.add(new Cluster(problem.firstFacility() + clusters.size(), rows, cluster.cost(), 0, 0));
            from += rows.length;
        }
        return Pricing.solution(problem, new Plan(clusters), Run.seeded(0));
    }
}

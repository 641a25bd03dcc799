package fairkmedian.method.search;

import fairkmedian.metric.CachedMetric;
import fairkmedian.problem.Centroids;
import fairkmedian.problem.Fairness;
import fairkmedian.problem.Problem;
import fairkmedian.problem.Solution;
import fairkmedian.problem.Spread;
import fairkmedian.solve.anneal.RelaxedAssignment;
import fairkmedian.solve.anneal.Scope;
import fairkmedian.solve.exchange.ExchangeSearch;
import fairkmedian.solve.exchange.SwapSearch;
import fairkmedian.solve.feasible.Backtracking;
import fairkmedian.solve.feasible.Dealing;
import fairkmedian.solve.feasible.NoSolution;
import fairkmedian.solve.feasible.Obstacle;
import fairkmedian.solve.feasible.Obstacles;
import fairkmedian.solve.parts.Cluster;
import fairkmedian.solve.parts.ClusterRules;
import fairkmedian.solve.parts.PartSearch;
import fairkmedian.solve.parts.PartSolver;
import fairkmedian.solve.parts.Plan;
import fairkmedian.solve.parts.Pricing;
import fairkmedian.solve.teams.TeamSearch;
import fairkmedian.solve.zones.ZoneSearch;
import fairkmedian.support.run.Budget;
import fairkmedian.support.run.Run;
import fairkmedian.support.run.Step;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The default method: draft clusters from the fair assignment LP, make them keep every rule, and then solve a few
 * neighbouring ones again and again. It carries no approximation guarantee.
 *
 * <p>Where limits or forbidden pairs leave it without a clustering, it throws {@link NoSolution}.
 */
public final class SearchMethod {

    // The annealing of a whole plan tries twice as many moves for each cluster after each failure.
    private static final int FEWEST_DOUBTS = 60;
    private static final int MOST_DOUBTS = 240;
    private static final int SWEEPS = 2000;

    private static final long BYTES_PER_ROW = 80;
    private static final long BYTES_PER_PRICE = 32;

    private final ClusterRules rules;
    private final Problem problem;
    private final Run run;
    private final PartSearch parts;
    private final SplittableRandom annealing;

    /**
     * A fair clustering, and the baseline for its price.
     *
     * @param plain keeps all rules but the bounds, and is null if none was found. Its counts and prices need not be by
     *     the problem's types.
     */
    public record Solutions(Solution fair, @Nullable Solution plain) {}

    private SearchMethod(Problem given, Run run) {
        Fairness fairness =
                given.fairness().hasVacuousGroups() ? given.fairness().withoutVacuousGroups() : given.fairness();
        problem = withCache(given.with(fairness));
        this.run = run;
        annealing = run.random(RandomStreams.ANNEALING);
        rules = new ClusterRules(problem);
        Optional<Obstacle> obstacle = Obstacles.find(given);
        if (obstacle.isPresent()) {
            throw new NoSolution(obstacle.get());
        }
        parts = new PartSearch(rules, partSolver(problem, run), run.random(RandomStreams.PARTS), run);
    }

    private static PartSolver partSolver(Problem problem, Run run) {
        if (problem.objective() instanceof Spread) {
            return new TeamSearch();
        }
        if (problem.links().borders().exist()) {
            return new ZoneSearch();
        }
        return problem.isPlain() ? new SwapSearch() : new ExchangeSearch(run);
    }

    public static Solution solve(Problem problem, Run run) {
        return solve(problem, new int[0], run);
    }

    /** Searches from another method's solution. The result is never dearer. */
    public static Solution improve(Problem problem, Solution start, Run run) {
        Solution found = solve(problem, start.centers(), run);
        return found.cost() < start.cost() ? found : start;
    }

    /** The baseline for the price of fairness: what {@link #solve} gives if the bounds allow every share. */
    public static Solution withoutBounds(Problem problem, Run run) {
        return solve(problem.withoutBounds(), run);
    }

    /** Both {@link #solve} and {@link #withoutBounds}, side by side where there are two threads. */
    public static Solutions solveWithBaseline(Problem given, Run run) {
        Problem problem = withCache(given);
        if (!problem.fairness().boundsShares() || problem.objective() instanceof Spread) {
            Solution only = solve(problem, run);
            return new Solutions(only, only);
        }

        List<Optional<Solution>> both = run.map(
                2, number -> number == 0 ? Optional.of(solve(problem, run)) : baselineIfFound(problem, run.silent()));
        Solution fair = both.get(0).orElseThrow();
        return new Solutions(fair, both.get(1).orElse(null));
    }

    /** If there is an obstacle, it is the fair search's to tell. */
    private static Optional<Solution> baselineIfFound(Problem problem, Run run) {
        try {
            return Optional.of(withoutBounds(problem, run));
        } catch (NoSolution e) {
            return Optional.empty();
        }
    }

    /** About the most memory that a search with its baseline takes, beside the problem. */
    public static long bytes(int rows, int k, int types) {
        return Draft.bytes(rows, k, types) + BYTES_PER_ROW * rows + BYTES_PER_PRICE * k * types;
    }

    private static Problem withCache(Problem problem) {
        return problem.objective().hasCenters() ? problem.with(CachedMetric.whereItPays(problem.metric())) : problem;
    }

    /** A proof that there is no clustering, if one is quick to find. */
    public static Optional<Obstacle> quickObstacle(Problem problem) {
        try {
            MergedRows rows = MergedRows.of(problem);
            return Obstacles.find(rows.merged()).map(rows::whole);
        } catch (NoSolution e) {
            return Optional.of(e.obstacle());
        }
    }

    /** Whether {@link #solve} would end with a clustering. It takes the same steps, up to the first that is allowed. */
    public static boolean succeeds(Problem problem, Run run) {
        try {
            SearchMethod search =
                    new SearchMethod(MergedRows.of(withCache(problem)).merged(), run);
            // The search falls back on dealing, so it cannot fail where that succeeds.
            return Dealing.plan(search.rules).isAllowed()
                    || search.allowed(Draft.of(search.rules, new int[0], run)).isAllowed();
        } catch (NoSolution e) {
            return false;
        }
    }

    /** The search merges the groups that may have any share. This gives the counts and prices of each again. */
    private Solution inTypesOf(Problem given, Solution found) {
        double[][] prices = new double[found.centers().length][given.groups().typeCount()];
        for (int type = 0; type < given.groups().typeCount(); type++) {
            int merged = problem.groups().typeOf(given.groups().rowsOf(type)[0]);
            for (int cluster = 0; cluster < prices.length; cluster++) {
                prices[cluster][type] = found.prices()[cluster][merged];
            }
        }
        return new Solution(given, found.centers(), found.assignment(), prices);
    }

    private static Solution solve(Problem problem, int[] knownCenters, Run run) {

        MergedRows rows = MergedRows.of(problem);
        Solution solution;
        try {
            SearchMethod method = new SearchMethod(rows.merged(), run);
            solution = method.search(rows.merged(knownCenters));
            solution =
                    rows.merged().fairness().hasVacuousGroups() ? method.inTypesOf(rows.merged(), solution) : solution;
        } catch (NoSolution e) {
            throw new NoSolution(rows.whole(e.obstacle()));
        }
        return rows.whole(solution);
    }

    private Solution search(int[] knownCenters) {
        Draft draft = Draft.of(rules, knownCenters, run);
        Plan plan = improved(allowed(draft), draft);
        int starts = draft.relaxedCost() > 0 ? Paces.starts(problem, draft.wasteOf(plan)) : 1;
        for (int start = 1; start < starts && run.takes(Step.RESTARTS); start++) {
            Draft another = Draft.of(rules, new int[0], run.withSeed(annealing.nextLong()));
            Plan other = repaired(another);
            other = other.isAllowed() ? improved(other, another) : other;
            plan = other.isBetterThan(plan) ? other : plan;
        }
        plan = Backtracking.improve(rules, plan, run.effort());
        if (problem.links().borders().exist()) {
            plan = ZoneSearch.tidied(rules, plan, run.random(RandomStreams.TIDYING));
        }
        Solution drafted = draft.solution();
        if (drafted == null || plan.isBetterThan(draft.plan())) {
            return Pricing.solution(problem, plan, run);
        }
        return problem.objective() instanceof Centroids ? Pricing.atCentroids(problem, drafted, run) : drafted;
    }

    private Plan improved(Plan plan, Draft draft) {
        return run.takes(Step.PARTS)
                ? parts.improve(
                        plan,
                        Paces.improving(problem, draft.wasteOf(plan), run.effort() * Paces.patienceWith(problem, plan)))
                : plan;
    }

    private Plan repaired(Draft draft) {
        return parts.repair(annealed(draft.plan()), Paces.repairing(problem, run.effort()));
    }

    private Plan allowed(Draft draft) {
        Plan plan = repaired(draft);
        if (plan.isAllowed()) {
            return plan;
        }

        if (problem.mayMerge()) {
            return mergedUntilFair(plan);
        }
        Plan dealt = parts.repair(Dealing.plan(rules), Paces.repairing(problem, run.effort()));
        return dealt.isAllowed() ? dealt : Backtracking.anyPlan(rules, run.effort());
    }

    /** Assigns all rows afresh to a plan's centers, with ever more rows in doubt until that is allowed. */
    private Plan annealed(Plan draft) {
        int[] centers = draft.centers().stream().toArray();
        // A draft ignores a limit on moves, so even an allowed one is not priced.
        boolean isSettled = draft.isAllowed() && !problem.links().current().areLimited();
        boolean isByDistance = !(problem.objective() instanceof Spread)
                && !problem.links().borders().exist();
        if (isSettled
                || !isByDistance
                || !RelaxedAssignment.suits(problem, centers.length)
                || !run.takes(Step.ANNEALED_REPAIR)) {
            return draft;
        }
        Scope scope = Scope.of(problem, centers);
        RelaxedAssignment relaxed = new RelaxedAssignment(scope, distancesIn(draft, scope), Budget.unlimited());

        Plan best = draft;
        for (int doubts = FEWEST_DOUBTS;
                doubts == FEWEST_DOUBTS || (doubts <= MOST_DOUBTS && !best.isAllowed());
                doubts *= 2) {
            Plan plan = Plan.of(rules, centers, relaxed.anneal(doubts, SWEEPS, 1, annealing));
            best = plan.isBetterThan(best) ? plan : best;
        }
        return best;
    }

    private double[][] distancesIn(Plan plan, Scope scope) {
        double[][] distances = scope.distances(Budget.unlimited());
        if (problem.objective() instanceof Centroids centroids) {
            UnaryOperator<double[]> toRows = centroids.distancesTo(scope.rows());
            for (Cluster cluster : plan.inUse()) {
                distances[Arrays.binarySearch(scope.centers(), cluster.center())] =
                        toRows.apply(centroids.of(cluster.rows()));
            }
        }
        return distances;
    }

    /** Merges the unfair clusters, and then as many others as it takes. All rows together are fair. */
    private Plan mergedUntilFair(Plan plan) {
        List<Cluster> rest = plan.inUse();
        rest.sort(Comparator.comparingDouble(Cluster::violation));
        Cluster merged = rest.remove(rest.size() - 1);
        while (!rest.isEmpty() && merged.violation() + rest.get(rest.size() - 1).violation() > 0) {
            int[] rows = IntStream.concat(
                            Arrays.stream(merged.rows()),
                            Arrays.stream(rest.remove(rest.size() - 1).rows()))
                    .toArray();
            merged = rules.cluster(merged.center(), rows);
        }
        rest.add(merged);
        return Plan.withSpares(rules, rest);
    }
}

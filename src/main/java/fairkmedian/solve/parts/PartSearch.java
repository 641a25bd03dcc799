package fairkmedian.solve.parts;

import fairkmedian.support.run.Budget;
import fairkmedian.support.run.Pace;
import fairkmedian.support.run.Run;
import fairkmedian.support.run.Step;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.SplittableRandom;

/**
 * Improves a plan part by part, as in POPMUSIC (Taillard and Voß). Any set of allowed clusters is a problem of its own,
 * and nothing in it grows with k.
 *
 * <p>Each round solves parts that share no cluster on the run's threads, and takes their results in a fixed order.
 */
public final class PartSearch {
    /** A round of a single part solves it this often. Fixed, so that the result does not depend on the machine. */
    private static final int COPIES = 2;

    /** In one round, so that even a round of thousands of clusters reports progress and keeps to the budget. */
    private static final int MOST_PARTS = 128;

    /** A shorter round is over before threads have started. */
    private static final double LEAST_WORK_FOR_THREADS = 2e6;

    private static final double WORK_PER_CLUSTER_AND_ROUND = 100;

    private final ClusterRules rules;
    private final PartSolver solver;
    private final Run run;
    private final SplittableRandom random;
    private double lastWork = Double.POSITIVE_INFINITY;

    /** One part's result, and the work that it took. */
    private record Attempt(Plan plan, double work) {}

    public PartSearch(ClusterRules rules, PartSolver solver, SplittableRandom random, Run run) {
        this.rules = rules;
        this.solver = solver;
        this.random = random;
        this.run = run;
    }

    /** The cheapest plan met. */
    public Plan improve(Plan start, Pace pace) {
        return search(start, pace, false);
    }

    /** The first allowed plan met, or else the nearest to one. */
    public Plan repair(Plan start, Pace pace) {
        return search(start, pace, true);
    }

    private Plan search(Plan start, Pace pace, boolean isRepair) {
        Plan best = start;
        Plan current = start;
        double shown = 0;
        pace.start(isRepair ? best.violation() : best.cost());
        while (pace.goesOn() && (isRepair ? best.violation() : best.cost()) > 0) {
            shown = Math.max(shown, pace.fractionDone());
            run.progress().report(isRepair ? "Meeting the limits" : "Improving the clusters", shown);
            Budget budget = new Budget(pace.left());
            double heat = run.takes(Step.HEAT) ? 1 - pace.fractionDone() : 0;
            current = round(current, cut(current, budget), heat, budget);
            best = current.isBetterThan(best) ? current : best;
            pace.step(budget.spent(), isRepair ? best.violation() : best.cost());
        }
        return best;
    }

    private List<int[]> cut(Plan plan, Budget budget) {
        double meanRows = (double) rules.problem().rowCount() / plan.inUse().size();
        budget.spend(WORK_PER_CLUSTER_AND_ROUND * plan.clusters().size());
        List<int[]> parts = new Neighbourhoods(rules.problem().metric(), plan, random, budget)
                .cut(solver, meanRows, run.takes(Step.FAR_ROWS));
        return parts.subList(0, Math.min(parts.size(), MOST_PARTS));
    }

    private Plan round(Plan plan, List<int[]> parts, double heat, Budget budget) {
        int copies = parts.size() == 1 ? COPIES : 1;
        BitSet taken = plan.centers();
        long seed = random.nextLong();
        double workEach = budget.left() / (copies * parts.size());
        double spentBefore = budget.spent();
        List<Attempt> attempts = (lastWork < LEAST_WORK_FOR_THREADS ? run.onOneThread() : run)
                .map(copies * parts.size(), number -> {
                    Part part = new Part(rules, plan.part(parts.get(number / copies), parts.size()), taken);
                    Budget own = new Budget(workEach);
                    Plan solved = solver.solve(part, heat, new SplittableRandom(seed + number).split(), own);
                    return new Attempt(solved, own.spent());
                });
        List<Cluster> clusters = new ArrayList<>(plan.clusters());
        BitSet claimed = new BitSet();
        for (int part = 0; part < parts.size(); part++) {
            Plan best = attempts.get(part * copies).plan();
            for (Attempt attempt : attempts.subList(part * copies, (part + 1) * copies)) {
                best = attempt.plan().isBetterThan(best) ? attempt.plan() : best;
                budget.spend(attempt.work());
            }
            // Two parts can want the same free facility.
            if (best.violation() <= plan.part(parts.get(part), parts.size()).violation()
                    && !best.centers().intersects(claimed)) {
                claimed.or(best.centers());
                for (int i = 0; i < parts.get(part).length; i++) {
                    clusters.set(parts.get(part)[i], best.clusters().get(i));
                }
            }
        }
        lastWork = budget.spent() - spentBefore;
        return plan.with(clusters);
    }
}

package fairkmedian.search;

import fairkmedian.assign.Constraints;
import fairkmedian.assign.FairAssignment;
import fairkmedian.centers.FacilitySpace;
import fairkmedian.centers.FreeSpace;
import fairkmedian.centers.Sample;
import fairkmedian.centers.Space;
import fairkmedian.centers.Summary;
import fairkmedian.metric.Points;
import fairkmedian.problem.Budget;
import fairkmedian.problem.Method;
import fairkmedian.problem.Outcome;
import fairkmedian.problem.PlainCenters;
import fairkmedian.problem.Problem;
import fairkmedian.problem.Run;
import fairkmedian.problem.Solution;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;

/** The default method. */
public final class SearchMethod implements Method {
    @Override
    public Outcome solve(Problem problem, PlainCenters plain, Run run) {
        return new Outcome(search(problem, plain.centers(), run), List.of());
    }

    /** Searches from another method's solution. The result is never dearer. */
    public Solution improve(Problem problem, Solution start, Run run) {
        Solution found = search(problem, start.centers(), run);
        return found.cost() < start.cost() ? found : start;
    }

    private static Solution search(Problem problem, int[] start, Run run) {
        Tune.log("start");
        int k = Math.min(start.length, problem.fairness().mostClusters());
        SplittableRandom random0 = run.random(0);
        Sample rows = Sample.of(problem.groups(), k, random0);
        int size = (int) Math.max(Tune.get("m", 600), Tune.get("mk", 40) * k);
        Summary summary = Summary.of(problem.metric(), rows, size, random0);
        FacilitySpace fine = new FacilitySpace(problem, rows);
        Points data = problem.metric().euclideanPoints().orElse(null);
        boolean free = data != null && problem.firstFacility() == 0 && problem.rowCount() >= 40 * k;
        FreeSpace freeFine = data != null && free ? FreeSpace.of(data, rows) : null;
        FreeSpace freeCoarse = freeFine == null ? null : freeFine.summarised(summary);
        Constraints constraints = Constraints.allOpen(problem.fairness(), k);
        double work = run.effort() * (Tune.get("w0", 4e7) + Tune.get("w1", 3e3) * rows.size());
        int patience = (int) (run.effort() * (10 + 8 * k));
        Tune.log("summary");
        List<Solution> found = run.map((int) Tune.get("chains", 2), chain -> {
            SplittableRandom random = run.random(1 + chain);
            Budget budget = new Budget(Double.POSITIVE_INFINITY);
            List<Layout<Integer>> finalists = new ArrayList<>();
            if (data != null && freeFine != null && freeCoarse != null) {
                List<double[]> places = new ArrayList<>();
                for (int i = 0; i < k; i++) {
                    places.add(FreeSpace.placeOf(data, start[i]));
                }
                List<Layout<double[]>> top =
                        explore(freeCoarse, Layout.unsolved(places, constraints), work, patience, random, budget);
                Tune.log("explored " + budget.spent() / 1e6);
                Layout<double[]> best = refine(freeFine, top, budget);
                Tune.log("refined " + best.value() + " " + budget.spent() / 1e6);
                List<Integer> snapped = new ArrayList<>();
                for (double[] place : best.centers()) {
                    snapped.add(fine.closestTo(place, budget));
                }
                finalists.add(best.at(snapped));
            } else {
                List<Integer> places = new ArrayList<>();
                for (int i = 0; i < k; i++) {
                    places.add(start[i]);
                }
                FacilitySpace coarse = new FacilitySpace(problem, summary.sample());
                finalists = explore(coarse, Layout.unsolved(places, constraints), work, patience, random, budget);
            }
            Layout<Integer> best = refine(fine, finalists, budget);
            Tune.log("snapped " + best.value() + " " + budget.spent() / 1e6);
            int[] centers = new int[k];
            for (int i = 0; i < k; i++) {
                centers[i] = best.centers().get(i);
            }
            double sizeWork = run.effort() * Tune.get("sw", 1e7);
            Budget exactBudget = new Budget(run.effort() * Tune.get("ew", 3e7));
            Solution solution = FairAssignment.solveFrom(
                    problem, centers, best.constraints(), best.copyOfMultipliers(), sizeWork, exactBudget);
            Tune.log("assigned " + solution.cost() + " " + exactBudget.spent() / 1e6);
            double perTrial = exactBudget.spent();
            ExactSearch exact = new ExactSearch(problem, fine, sizeWork, random, exactBudget);
            solution = exact.descend(solution);
            Tune.log("descended " + solution.cost() + " " + exactBudget.spent() / 1e6);
            return exact.explore(solution, perTrial, 4 * patience);
        });
        Solution best = found.get(0);
        for (Solution solution : found) {
            best = solution.cost() < best.cost() ? solution : best;
        }
        return best;
    }

    private static <C> List<Layout<C>> explore(
            Space<C> space, Layout<C> start, double work, int patience, SplittableRandom random, Budget budget) {
        Descent<C> descent = new Descent<>(space, start, budget);
        return new Exploration<>(descent, (int) Tune.get("kept", 3), random, budget)
                .from(descent.from(start, 1e-4), work, patience);
    }

    private static <C> Layout<C> refine(Space<C> space, List<Layout<C>> layouts, Budget budget) {
        Descent<C> descent = new Descent<>(space, layouts.get(0), budget);
        Layout<C> best = layouts.get(0).at(layouts.get(0).centers());
        double precision = Tune.get("fprec", 3e-5);
        for (Layout<C> layout : layouts) {
            Layout<C> refined = descent.from(layout, precision, best.value());
            if (refined.value() < best.value()) {
                refined = descent.withRareGroupsPinned(refined, precision);
            }
            Tune.log("    finalist " + (float) layout.value() + " -> " + (float) refined.value());
            best = refined.value() < best.value() ? refined : best;
        }
        return best;
    }
}

package fairkmedian.method.search;

import fairkmedian.solve.assign.LinearConstraints;
import fairkmedian.solve.centers.WeightedDraw;
import fairkmedian.support.arrays.Vectors;
import fairkmedian.support.run.Budget;
import fairkmedian.support.run.Progress;
import java.util.SplittableRandom;

/** Iterated local search: move one center somewhere else, descend, and go on from there if it is about as cheap. */
final class Exploration<C> {
    static final String STAGE = "Searching for centers";
    static final double PRECISION = 1e-4;
    private static final int MOST_CANDIDATES = 8;

    /** The search may wander this share of one cluster's cost above the best value. */
    private static final double ACCEPTED_EXCESS = 0.07;

    private final Descent<C> descent;
    private final SplittableRandom random;
    private final Budget budget;

    /** A search that goes on until the budget, which the descent must share, is spent. */
    Exploration(Descent<C> descent, SplittableRandom random, Budget budget) {
        this.descent = descent;
        this.random = random;
        this.budget = budget;
    }

    /** Searches from a layout that has been descended to. */
    BestLayouts<C> from(Layout<C> start, StageBudgets allowance, Progress progress) {
        BestLayouts<C> shortlist =
                new BestLayouts<>(allowance.finalists(), descent.withRareGroupsPinned(start, PRECISION, null));
        LinearConstraints unpinned = LinearConstraints.allOpen(
                start.constraints().fairness(), start.centers().size());
        Layout<C> current = start;
        Descent.Swaps swaps = descent.swapsFrom(current);
        int failures = 0;
        while (failures < allowance.patience() && !budget.isSpent()) {
            progress.report(STAGE, budget.fractionSpent());
            double least = shortlist.best().value();
            double acceptable = least
                    + Math.abs(least)
                            * ACCEPTED_EXCESS
                            * random.nextDouble()
                            / start.centers().size();
            Layout<C> trial = descent.from(perturbed(current, swaps).under(unpinned), PRECISION, acceptable);
            Layout<C> pinned =
                    trial.value() < acceptable ? descent.withRareGroupsPinned(trial, PRECISION, random) : trial;
            failures = trial.value() < acceptable && shortlist.offer(pinned) ? 0 : failures + 1;
            if (pinned.value() < acceptable) {
                current = trial;
                swaps = descent.swapsFrom(current);
            }
        }
        return shortlist;
    }

    /** The best of a few random swaps. Chance discounts what closing a center costs, so that every one gets a turn. */
    private Layout<C> perturbed(Layout<C> layout, Descent.Swaps swaps) {
        int k = layout.centers().size();
        double[][] prices = layout.constraints().prices(layout.multipliers());
        double[] discounts = new double[k];
        for (int center = 0; center < k; center++) {
            discounts[center] = random.nextDouble();
        }
        double[] distances = new double[descent.space().sample().size()];
        Layout<C> chosen = layout;
        double least = Double.POSITIVE_INFINITY;
        int[] points = new int[1 + random.nextInt(MOST_CANDIDATES)];
        for (int i = 0; i < points.length; i++) {
            points[i] = WeightedDraw.draw(swaps.odds(), Vectors.sum(swaps.odds()), random);
        }
        for (int point : points) {
            C place = descent.space().near(point, random, budget);
            int neighbour = swaps.costs().assignment()[point];
            descent.space().distances(place, distances, budget);
            double opening = swaps.costs().tryOpening(descent.space().sample().weigh(distances, prices[neighbour]));
            for (int center = 0; center < k; center++) {
                double change = opening + discounts[center] * swaps.costs().loss(center);
                if (change < least
                        && (center != neighbour || k == 1 || !descent.space().isContinuous())) {
                    least = change;
                    chosen = layout.swapped(center, place, neighbour);
                }
            }
        }
        return chosen;
    }
}

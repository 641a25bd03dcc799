package fairkmedian.search;

import fairkmedian.centers.Swaps;
import fairkmedian.problem.Budget;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;

/** Iterated local search: move one center somewhere else, descend, and go on from there if it is about as cheap. */
final class Exploration<C> {
    private static final double PRECISION = Tune.get("prec", 1e-4);
    private static final int MOST_CANDIDATES = (int) Tune.get("cand", 8);

    /** Layouts whose values differ by less than this share are taken for the same one. */
    private static final double SAME_VALUE = Tune.get("same", 4e-4);

    /** The search may wander this share of one cluster's cost above the best value. */
    private static final double WANDER = Tune.get("wander", 0.02);

    private final Descent<C> descent;
    private final SplittableRandom random;
    private final Budget budget;
    private final int kept;
    private final List<Layout<C>> best = new ArrayList<>();

    /** A search that remembers the {@code kept} cheapest layouts. */
    Exploration(Descent<C> descent, int kept, SplittableRandom random, Budget budget) {
        this.descent = descent;
        this.kept = kept;
        this.random = random;
        this.budget = budget;
    }

    /**
     * Searches from a layout that has been descended to, and returns the best layouts, cheapest first.
     *
     * @param patience the trials in a row that may find nothing better
     */
    List<Layout<C>> from(Layout<C> start, double work, int patience) {
        double end = budget.spent() + work;
        int k = start.centers().size();
        Layout<C> current = start;
        remember(current);
        Swaps swaps = descent.swapsFrom(current);
        int trials = 0;
        for (int failures = 0; failures < patience && budget.spent() < end; failures++) {
            double least = best.get(0).value();
            double acceptable = least + Math.abs(least) * WANDER / k;
            Layout<C> trial = descent.from(perturbed(current, swaps), PRECISION, acceptable);
            trials++;
            if (trial.value() < least - SAME_VALUE * Math.abs(least)) {
                failures = 0;
            }
            remember(trial);
            if (trial.value() < acceptable) {
                current = trial;
                swaps = descent.swapsFrom(current);
            }
        }
        Tune.log("  trials " + trials + " from " + (float) start.value() + " to "
                + (float) best.get(0).value());
        return best;
    }

    /** The best of a few random swaps. Chance discounts what closing a center costs, so that every one gets a turn. */
    private Layout<C> perturbed(Layout<C> layout, Swaps swaps) {
        int k = layout.centers().size();
        double[][] prices = layout.constraints().prices(layout.multipliers());
        double[] discounts = new double[k];
        for (int center = 0; center < k; center++) {
            discounts[center] = Math.pow(random.nextDouble(), Tune.get("disc", 1));
        }
        double[] distances = new double[descent.space().sample().size()];
        Layout<C> chosen = layout;
        double least = Double.POSITIVE_INFINITY;
        for (int point : swaps.drawCostlyPoints(1 + random.nextInt(MOST_CANDIDATES), random)) {
            C place = descent.space().near(point, random, budget);
            int neighbour = swaps.centerOf(point);
            descent.space().distances(place, distances, budget);
            double[] changes = swaps.changes(distances, prices[neighbour]);
            for (int center = 0; center < k; center++) {
                double change = changes[k] + discounts[center] * changes[center];
                if (change < least && (center != neighbour || k == 1 || place instanceof Integer)) {
                    least = change;
                    chosen = layout.swapped(center, place, neighbour);
                }
            }
        }
        return chosen;
    }

    private void remember(Layout<C> layout) {
        int rank = 0;
        while (rank < best.size() && best.get(rank).value() <= layout.value()) {
            rank++;
        }
        double same = SAME_VALUE * Math.abs(layout.value());
        if (rank > 0 && layout.value() - best.get(rank - 1).value() <= same) {
            return;
        }
        if (rank < best.size() && best.get(rank).value() - layout.value() <= same) {
            best.remove(rank);
        }
        best.add(rank, layout);
        if (best.size() > kept) {
            best.remove(kept);
        }
    }
}

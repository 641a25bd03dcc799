package fairkmedian.method.search;

import fairkmedian.solve.assign.LinearConstraints;
import fairkmedian.solve.centers.CenterSpace;
import fairkmedian.solve.centers.WeightedDraw;
import fairkmedian.support.arrays.Vectors;
import fairkmedian.support.run.Budget;
import fairkmedian.support.run.Pace;
import fairkmedian.support.run.Progress;
import java.util.List;
import java.util.SplittableRandom;

/** Iterated local search: move one center somewhere else, descend, and go on from there if it is cheaper. */
final class Exploration<C> {
    private static final String STAGE = "Searching for centers";

    private static final int MOST_CANDIDATES = 8;

    private static final int FINALISTS = 3;

    private final Descent<C> descent;
    private final SplittableRandom random;
    private final Budget budget;

    /** The descent must count its work in the same budget. */
    Exploration(Descent<C> descent, SplittableRandom random, Budget budget) {
        this.descent = descent;
        this.random = random;
        this.budget = budget;
    }

    /** The best few layouts met, cheapest first. */
    List<Layout<C>> from(Layout<C> start, double precision, Pace pace, Progress progress) {
        progress.report(STAGE, 0);
        BestLayouts<C> shortlist = new BestLayouts<>(FINALISTS, descent.from(start, precision));
        Descent.Swaps swaps = descent.swapsFrom(shortlist.best());
        pace.start(shortlist.best().value());
        pace.step(budget.spent(), shortlist.best().value());
        double shown = 0;
        while (pace.goesOn()) {
            shown = Math.max(shown, pace.fractionDone());
            progress.report(STAGE, shown);
            double before = budget.spent();
            Layout<C> best = shortlist.best();
            shortlist.offer(descent.from(perturbed(best, swaps), precision, best.value()));
            if (shortlist.best().value() < best.value()) {
                swaps = descent.swapsFrom(shortlist.best());
            }
            pace.step(budget.spent() - before, shortlist.best().value());
        }

        return shortlist.layouts();
    }

    /** The best of a few random swaps. Chance discounts what closing a center costs, so that every one gets a turn. */
    private Layout<C> perturbed(Layout<C> layout, Descent.Swaps swaps) {
        int k = layout.centers().size();
        CenterSpace<C> space = descent.space();
        LinearConstraints constraints = layout.constraints();
        double[][] prices = constraints.prices(layout.multipliers());
        double spareSeats = -constraints.fairness().groups().rowCount();
        double[] discounts = new double[k];
        for (int center = 0; center < k; center++) {
            spareSeats += constraints.seats(center);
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
            C place = space.near(point, layout.centers(), random, budget);
            double seats = space.seats(place);
            boolean hasOwnSeats = !Double.isNaN(seats);
            if (hasOwnSeats && layout.centers().contains(place)) {
                continue;
            }
            int neighbour = swaps.costs().assignment()[point];
            descent.space().distances(place, distances, budget);
            double opening = swaps.costs().tryOpening(descent.space().sample().weigh(distances, prices[neighbour]));
            for (int center = 0; center < k; center++) {
                double change = opening + discounts[center] * swaps.costs().loss(center);
                if (hasOwnSeats) {
                    // The seats that close were worth their price, and the new ones are worth the neighbour's.
                    change += discounts[center]
                                    * constraints.seatPrice(layout.multipliers()[center])
                                    * constraints.seats(center)
                            - constraints.seatPrice(layout.multipliers()[neighbour]) * seats;
                }
                boolean isAllowed = !hasOwnSeats
                        || (spareSeats + seats >= constraints.seats(center)
                                && !space.isRequired(layout.centers().get(center)));
                if (change < least && isAllowed && (center != neighbour || k == 1 || !space.isContinuous())) {
                    least = change;
                    chosen = layout.swapped(center, place, neighbour)
                            .under(hasOwnSeats ? constraints.withSeats(center, seats) : constraints);
                }
            }
        }
        return chosen;
    }
}

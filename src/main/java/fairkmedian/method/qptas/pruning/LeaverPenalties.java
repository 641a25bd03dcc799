package fairkmedian.method.qptas.pruning;

import fairkmedian.method.qptas.state.PortalCounts;
import fairkmedian.method.qptas.tree.RoutedProblem;
import fairkmedian.method.qptas.tuning.Step;
import fairkmedian.support.run.Budget;
import java.util.Arrays;
import java.util.function.IntPredicate;

/**
 * What a leaver adds to the bound because some center outside must serve it.
 *
 * <p>A facility's value counts its cheapest rows, none dearer than its <em>threshold</em>. A leaver that is dearer
 * there displaces one of them, and pays the difference. Without penalties, a region with too few centers looks as good
 * as any, because the bound lets the centers outside ignore its rows.
 */
public final class LeaverPenalties {
    private static final int UNKNOWN = -1;
    private static final int NO_FACILITY = -2;

    private final RoutedProblem routed;
    private final Frontier frontier;
    private final FacilityValues facilities;
    private final Budget budget;

    /**
     * The cheapest facility outside, by {@code [portal][type]}. A portal is asked about for ever larger regions, which
     * only removes choices. So the answer is renewed only when the region has come to hold that facility.
     */
    private final int[][] bestFacility;

    public LeaverPenalties(RoutedProblem routed, Frontier frontier, FacilityValues facilities, Budget budget) {
        this.routed = routed;
        this.frontier = frontier;
        this.facilities = facilities;
        this.budget = budget;
        bestFacility = new int[routed.locations().count()][routed.typeCount()];
        for (int[] ofPortal : bestFacility) {
            Arrays.fill(ofPortal, UNKNOWN);
        }
    }

    /** Takes a test for the slots of a region. Infinite if no facility outside it can serve the type. */
    public double of(IntPredicate isInside, int type, PortalCounts leaving) {
        double sum = 0;
        for (int index = 0; index < leaving.size() && !budget.isSpent(); index++) {
            int portal = leaving.portal(index);
            double price = price(bestOutside(isInside, portal, type), portal, type);
            for (int rank = 0; rank < leaving.count(index); rank++) {
                sum += Math.max(0, price - frontier.credit(portal, type, rank));
            }
        }
        return sum;
    }

    private int bestOutside(IntPredicate isInside, int portal, int type) {
        int best = bestFacility[portal][type];
        if (best == UNKNOWN || (best != NO_FACILITY && isInside.test(routed.facilitySlot(best)))) {
            budget.spend(Step.FIND_FACILITY.work(facilities.lowestFirst().length));
            best = NO_FACILITY;
            double least = Double.POSITIVE_INFINITY;
            for (int facility : facilities.lowestFirst()) {
                if (!isInside.test(routed.facilitySlot(facility)) && price(facility, portal, type) < least) {
                    best = facility;
                    least = price(facility, portal, type);
                }
            }
            bestFacility[portal][type] = best;
        }
        return best;
    }

    /** The credit that a leaver at a portal needs to be no dearer than a facility's threshold. */
    private double price(int facility, int portal, int type) {
        return facility == NO_FACILITY
                ? Double.POSITIVE_INFINITY
                : routed.distance(portal, facility) - facilities.threshold(facility, type);
    }
}

package fairkmedian.method.qptas.table;

import fairkmedian.method.qptas.pruning.FacilityValues;
import fairkmedian.method.qptas.pruning.FairCounts;
import fairkmedian.method.qptas.pruning.Pruning;
import fairkmedian.method.qptas.pruning.ReducedCosts;
import fairkmedian.method.qptas.state.Entry;
import fairkmedian.method.qptas.state.Openings;
import fairkmedian.method.qptas.state.PortalCounts;
import fairkmedian.method.qptas.state.PortalFlow;
import fairkmedian.method.qptas.tree.RoutedProblem;
import fairkmedian.problem.Groups;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The base cases of the dynamic program: the table of a place's facility, and that of its rows. */
final class Leaves {
    private final RoutedProblem routed;
    private final ReducedCosts costs;
    private final Pruning pruning;
    private final @Nullable Incumbent incumbent;
    private final double multiplierSum;

    Leaves(RoutedProblem routed, ReducedCosts costs, Pruning pruning, @Nullable Incumbent incumbent) {
        this.routed = routed;
        this.costs = costs;
        this.pruning = pruning;
        this.incumbent = incumbent;
        multiplierSum = costs.multiplierSum();
    }

    /** The multipliers' own values, raised wherever all counts that are worth opening can be listed. */
    FacilityValues facilityValues() {
        double[] values = new double[routed.places().count()];
        Arrays.setAll(values, costs::facilityValue);
        double[][] thresholds = new double[values.length][0];
        FacilityValues given = new FacilityValues(values.clone(), thresholds.clone());
        for (int place : given.lowestFirst()) {
            double others = withoutPlace(given, place);
            if (others + given.of(place) > pruning.ceiling()) {
                values[place] = Double.POSITIVE_INFINITY;
            } else if (!pruning.budget().isSpent()) {
                FairCounts counts = fairCounts(place, others);
                thresholds[place] = counts.thresholds();
                if (!counts.isCut()) {
                    values[place] = counts.found().stream()
                            .mapToDouble(found -> costs.ofCheapest(place, found))
                            .min()
                            .orElse(Double.POSITIVE_INFINITY);
                }
            }
        }
        return new FacilityValues(values, thresholds);
    }

    /** Closed, or open with fair counts that all enter. */
    Table facility(Pass pass, int place) {
        Table table = new Table(Region.ofSlot(pass, routed.facilitySlot(place)), pruning);
        table.offer(open(table.region(), place, new int[routed.typeCount()]));
        double others = withoutPlace(pass.facilities(), place);
        double least = others + pass.facilities().of(place);
        if (least <= pruning.ceiling() && pruning.budget().isSpent()) {
            pruning.cut(least);
        } else if (least <= pruning.ceiling()) {
            FairCounts counts = fairCounts(place, others);
            for (int[] found : counts.found()) {
                table.offer(open(table.region(), place, found));
            }
            if (counts.isCut()) {
                pruning.cut(least);
            }
        }
        if (incumbent != null) {
            table.pin(open(table.region(), place, incumbent.countsAt(place)));
        }
        return table;
    }

    /** One state: every row leaves. */
    Table rows(Pass pass, int place) {
        Region region = Region.ofSlot(pass, routed.rowsSlot(place));
        int[] counts = new int[routed.typeCount()];
        for (int row : routed.rowsAt(place)) {
            counts[routed.groups().typeOf(row)]++;
        }
        PortalFlow[] flows = new PortalFlow[counts.length];
        Arrays.setAll(flows, type -> region.flow(type, PortalCounts.of(place, counts[type]), PortalCounts.EMPTY));
        Table table = new Table(region, pruning);
        table.pin(region.entry(0, flows, 0, new Openings.None()));
        return table;
    }

    /** The bound of a clustering that opens this place, but for that cluster's own reduced cost. */
    private double withoutPlace(FacilityValues values, int place) {
        int others = routed.mostCenters() - 1;
        return multiplierSum + values.leastSums(others, other -> other != place)[others];
    }

    private FairCounts fairCounts(int place, double others) {
        int[] middle = incumbent == null ? new int[routed.typeCount()] : incumbent.countsNear(place);
        return new FairCounts(routed, costs, pruning, place, middle, pruning.ceiling() - others);
    }

    /** With counts of 0, the facility stays closed. */
    private static Entry open(Region region, int place, int[] counts) {
        PortalFlow[] flows = new PortalFlow[counts.length];
        Arrays.setAll(flows, type -> region.flow(type, PortalCounts.EMPTY, PortalCounts.of(place, counts[type])));
        return Groups.size(counts) == 0
                ? region.entry(0, flows, 0, new Openings.None())
                : region.entry(1, flows, 0, new Openings.Center(place, counts));
    }
}

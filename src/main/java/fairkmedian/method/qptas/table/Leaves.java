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

/** The base cases of the dynamic program: the table of a location's facility, and that of its rows. */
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
        double[] values = new double[routed.locations().count()];
        Arrays.setAll(values, costs::facilityValue);
        double[][] thresholds = new double[values.length][0];
        FacilityValues given = new FacilityValues(values.clone(), thresholds.clone());
        for (int location : given.lowestFirst()) {
            double others = withoutLocation(given, location);
            if (others + given.of(location) > pruning.ceiling()) {
                values[location] = Double.POSITIVE_INFINITY;
            } else if (!pruning.budget().isSpent()) {
                FairCounts counts = fairCounts(location, others);
                thresholds[location] = counts.thresholds();
                if (!counts.isCut()) {
                    values[location] = counts.found().stream()
                            .mapToDouble(found -> costs.ofCheapest(location, found))
                            .min()
                            .orElse(Double.POSITIVE_INFINITY);
                }
            }
        }
        return new FacilityValues(values, thresholds);
    }

    /** Closed, or open with fair counts that all enter. */
    Table facility(Pass pass, int location) {
        Table table = new Table(Region.ofSlot(pass, routed.facilitySlot(location)), pruning);
        table.offer(open(table.region(), location, new int[routed.typeCount()]));
        double others = withoutLocation(pass.facilities(), location);
        double least = others + pass.facilities().of(location);
        if (least <= pruning.ceiling() && pruning.budget().isSpent()) {
            pruning.cut(least);
        } else if (least <= pruning.ceiling()) {
            FairCounts counts = fairCounts(location, others);
            for (int[] found : counts.found()) {
                table.offer(open(table.region(), location, found));
            }
            if (counts.isCut()) {
                pruning.cut(least);
            }
        }
        if (incumbent != null) {
            table.pin(open(table.region(), location, incumbent.countsAt(location)));
        }
        return table;
    }

    /** One state: every row leaves. */
    Table rows(Pass pass, int location) {
        Region region = Region.ofSlot(pass, routed.rowsSlot(location));
        int[] counts = new int[routed.typeCount()];
        for (int row : routed.rowsAt(location)) {
            counts[routed.groups().typeOf(row)]++;
        }
        PortalFlow[] flows = new PortalFlow[counts.length];
        Arrays.setAll(flows, type -> region.flow(type, PortalCounts.of(location, counts[type]), PortalCounts.EMPTY));
        Table table = new Table(region, pruning);
        table.pin(region.entry(0, flows, 0, new Openings.None()));
        return table;
    }

    /** The bound of a clustering that opens this location, but for that cluster's own reduced cost. */
    private double withoutLocation(FacilityValues values, int location) {
        int others = routed.mostCenters() - 1;
        return multiplierSum + values.leastSums(others, other -> other != location)[others];
    }

    private FairCounts fairCounts(int location, double others) {
        int[] middle = incumbent == null ? new int[routed.typeCount()] : incumbent.countsNear(location);
        return new FairCounts(routed, costs, pruning, location, middle, pruning.ceiling() - others);
    }

    /** With counts of 0, the facility stays closed. */
    private static Entry open(Region region, int location, int[] counts) {
        PortalFlow[] flows = new PortalFlow[counts.length];
        Arrays.setAll(flows, type -> region.flow(type, PortalCounts.EMPTY, PortalCounts.of(location, counts[type])));
        return Groups.size(counts) == 0
                ? region.entry(0, flows, 0, new Openings.None())
                : region.entry(1, flows, 0, new Openings.Center(location, counts));
    }
}

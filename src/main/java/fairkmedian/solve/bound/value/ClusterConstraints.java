package fairkmedian.solve.bound.value;

import fairkmedian.problem.Fairness;
import fairkmedian.problem.Groups;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicReferenceArray;

/**
 * What a cluster that weighs something must satisfy, as ranges on linear forms of its amounts per type. Form 0 is the
 * size. Each other form is a group's amount minus one of its bounds times the size.
 *
 * <p>For a given number of rows the ranges are narrower: counts are whole, and the rows left for the other clusters
 * must be fair too, since a union of fair clusters is.
 */
final class ClusterConstraints {
    static final int SIZE = 0;

    private static final Ranges IMPOSSIBLE = new Ranges(new double[0], new double[0]);

    private final Fairness fairness;
    private final RowAmounts rows;
    private final List<Form> forms = new ArrayList<>();
    private final double[][] coefficients;
    private final long[] groupSizes;
    private final long leastUnits;
    private final AtomicReferenceArray<Ranges> rangesOfSize;

    /** Per form, its least and its greatest value. */
    record Ranges(double[] low, double[] high) {
        boolean arePossible() {
            return low.length > 0;
        }
    }

    /**
     * The group's amount minus {@code share} times the size lies between {@code low} and {@code high} times the size.
     */
    private record Form(int group, double share, double low, double high) {}

    ClusterConstraints(Fairness fairness, RowAmounts rows) {
        this.fairness = fairness;
        this.rows = rows;
        Groups groups = fairness.groups();
        groupSizes = groups.totals();
        forms.add(new Form(Groups.NONE, -1, 1, 1));
        for (int group = 0; group < groupSizes.length; group++) {

            double lower = fairness.bounds(group).roughLower();
            double upper = fairness.bounds(group).roughUpper();
            if (lower > 0) {
                forms.add(new Form(group, lower, 0, upper - lower));
            }
            if (upper < 1 && groupSizes[group] > 0) {
                forms.add(new Form(group, upper, lower - upper, 0));
            }
        }
        coefficients = new double[forms.size()][groups.typeCount()];
        for (int type = 0; type < groups.typeCount(); type++) {
            double[] mix = groups.mixOf(type);
            for (int form = 0; form < coefficients.length; form++) {
                coefficients[form][type] =
                        (form == SIZE ? 0 : mix[forms.get(form).group()])
                                - forms.get(form).share();
            }
        }
        long lightest = Long.MAX_VALUE;
        for (int row : rows.rows()) {
            lightest = Math.min(lightest, groups.weights().of(row));
        }
        leastUnits = Math.max(fairness.limits().least(), lightest * fairness.smallestCluster());
        rangesOfSize = new AtomicReferenceArray<>(areCounts() ? rows.count() + 1 : 0);
    }

    /** Whether amounts are whole numbers of rows. */
    boolean areCounts() {
        return fairness.groups().areUnits();
    }

    /** {@code [form][type]}, from −1 to 1. */
    double[][] coefficients() {
        return coefficients;
    }

    double leastSize() {
        return rows.ofUnits(leastUnits);
    }

    double mostSize(int facility) {
        return rows.ofUnits(Math.min(
                fairness.limits().mostAt(facility), fairness.groups().weights().total()));
    }

    /** The ranges that hold for every cluster at a facility. */
    Ranges atAnySize(int facility) {
        double most = mostSize(facility);
        if (most < leastSize()) {
            return IMPOSSIBLE;
        }
        Ranges ranges = new Ranges(new double[forms.size()], new double[forms.size()]);
        for (int form = 0; form < forms.size(); form++) {
            ranges.low()[form] = form == SIZE ? leastSize() : forms.get(form).low() * most;
            ranges.high()[form] = forms.get(form).high() * most;
        }
        return ranges;
    }

    /** At least the sum of price × form over any fair cluster, divided by its size. */
    double mostPerSize(double[] prices) {
        double most = 0;
        for (int form = 0; form < prices.length; form++) {
            most += prices[form]
                    * (prices[form] > 0
                            ? forms.get(form).high()
                            : forms.get(form).low());
        }
        return most;
    }

    /** The ranges for a cluster of so many rows. Requires {@link #areCounts}. */
    Ranges atSize(int size) {
        Ranges ranges = rangesOfSize.get(size);
        if (ranges == null) {
            ranges = wholeRanges(size);
            rangesOfSize.set(size, ranges);
        }
        return ranges;
    }

    private Ranges wholeRanges(int size) {
        long[] fewest = new long[groupSizes.length];
        long[] most = new long[groupSizes.length];
        if (!fairness.findRanges(size, rows.count() - size, groupSizes, fewest, most)) {
            return IMPOSSIBLE;
        }
        Ranges ranges = new Ranges(new double[forms.size()], new double[forms.size()]);
        for (int index = 0; index < forms.size(); index++) {
            Form form = forms.get(index);
            ranges.low()[index] = (index == SIZE ? 0 : fewest[form.group()]) - form.share() * size;
            ranges.high()[index] = (index == SIZE ? 0 : most[form.group()]) - form.share() * size;
        }
        return ranges;
    }
}

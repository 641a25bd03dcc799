package fairkmedian.weka.report;

import fairkmedian.options.Options;
import fairkmedian.problem.Bounds;
import fairkmedian.problem.Fairness;
import fairkmedian.problem.Groups;
import fairkmedian.problem.Problem;
import fairkmedian.problem.SizeLimits;
import fairkmedian.problem.Solution;
import fairkmedian.problem.Weights;
import fairkmedian.support.message.Message;
import fairkmedian.support.run.Run;
import fairkmedian.support.text.Names;
import fairkmedian.support.text.Numbers;
import fairkmedian.weka.data.groups.Amounts;
import fairkmedian.weka.data.groups.GroupName;
import fairkmedian.weka.data.groups.Protection;
import java.util.ArrayList;
import java.util.List;

/** Says why a clustering has fewer than k clusters, and what frees the others. */
public final class FewerClusters {
    /** From this many rows per cluster on, whole counts fit the four-fifths rule in clusters of any like size. */
    private static final int AMPLE_ROWS_PER_CLUSTER = 5;

    private static final int SCARCE_ROWS_PER_CLUSTER = 2;

    // The larger a group's share, the scarcer its rows must be before the advice is to give up its bounds.
    private static final double SMALL_SHARE = 0.1;
    private static final double MODEST_SHARE = 0.25;

    private FewerClusters() {}

    /** A few sentences. {@code k} is what the user asked for, which may exceed the problem's. */
    public static Message explain(
            Problem problem, Protection protection, int k, Solution fair, Solution baseline, boolean hasTable) {
        int clusters = fair.centers().length;
        Message lead = Message.of(
                Message.Kind.FEWER_CLUSTERS,
                "There " + (clusters == 1 ? "is " : "are ") + Numbers.counted(clusters, "cluster") + ", not " + k
                        + ": ");
        SizeLimits limits = problem.fairness().limits();
        Fairness fairness = problem.fairness().withLimits(SizeLimits.NONE);
        // Under limits, two sites in one place are both of use. A table has no places.
        boolean hasPlaces = problem.mayMerge() && !hasTable;
        int locations = hasPlaces ? distinctFacilities(problem, k) : Math.min(k, problem.facilityCount());
        boolean hasGroups = problem.groups().groupCount() > 0;
        int allowed = hasGroups ? fairness.mostClusters() : k;
        int filled = limits.least() > 1 ? problem.fairness().mostClusters() : k;
        if (filled < Math.min(k, Math.min(locations, allowed))) {
            Weights weights = problem.groups().weights();
            return lead.then("no allowed cluster has fewer than "
                    + Amounts.inWords(
                            Math.max(limits.least(), problem.fairness().smallestCluster()), weights) + ", so "
                    + atMost(filled) + ". Lower -min-size to allow more." + fewerStill(clusters, filled));
        }
        if (locations < k && locations <= allowed) {
            return lead.then(byLocations(problem, locations, hasPlaces) + fewerStill(clusters, locations));
        }
        int minGroup = freeingMinGroup(fairness, locations);
        if (minGroup > 0) {
            return bySmallGroups(lead, fairness, protection, minGroup, locations)
                    .then(allowed < k ? fewerStill(clusters, allowed) : "");
        }
        if (allowed < k) {
            return lead.then("the bounds allow no cluster of fewer than "
                    + Numbers.counted(fairness.smallestCluster(), "row") + ", so " + atMost(allowed)
                    + ". Widen them, for example with a larger -delta." + fewerStill(clusters, allowed));
        }
        return lead.then("the cheapest fair clustering found leaves the other centers without rows."
                + byCost(problem, fair, baseline));
    }

    /** The baseline has no bounds, so it shows whether they are what keeps a center idle. */
    private static String byCost(Problem problem, Solution fair, Solution baseline) {
        String forcing = problem.firstFacility() == 0 ? "" : " -required opens a site whatever it costs.";
        if (baseline.centers().length > fair.centers().length) {
            return " Without the bounds " + baseline.centers().length
                    + " centers have rows, so wider ones, such as a larger -delta, may use more." + forcing;
        }
        SizeLimits limits = problem.fairness().limits();
        String why = problem.firstFacility() == 0
                ? ""
                : " They are too far away" + (limits.capacities().length > 0 ? " or too small" : "")
                        + " to save anything.";
        return (problem.fairness().boundsShares()
                        ? " So does the one without bounds, and a larger -delta is no remedy."
                        : "")
                + (limits.least() > 1 ? " A lower -min-size may use more." : why)
                + forcing;
    }

    private static String byLocations(Problem problem, int locations, boolean hasPlaces) {
        String noun = problem.firstFacility() == 0 ? "rows" : "facilities";
        if (!hasPlaces) {
            return "there " + (locations == 1 ? "is" : "are") + " only "
                    + Numbers.counted(locations, "candidate center") + ".";
        }
        return locations == 1
                ? "all " + noun + " are identical in the attributes used."
                : "there are only " + locations + " distinct " + noun + " to serve as centers.";
    }

    /**
     * The least {@code -min-group} that exempts every group in the way of k clusters, or 0 if none is. Those are the
     * groups with fewer rows than clusters, and also the small ones that cannot be shared among equal clusters: with
     * only the first kind exempted, the second would be the next obstacle.
     */
    private static int freeingMinGroup(Fairness fairness, int k) {
        Groups groups = fairness.groups();

        int size = Math.max(1, groups.rowCount() / k);
        int minGroup = 0;
        for (int group = 0; group < groups.groupCount(); group++) {
            int rows = groups.rowsWith(group);
            Bounds bounds = fairness.bounds(group);
            boolean isTooRare = rows < k && bounds.fewest(1) > 0;
            double share = (double) rows / groups.rowCount();
            boolean isSmall = (rows < AMPLE_ROWS_PER_CLUSTER * k && share <= SMALL_SHARE)
                    || (rows < SCARCE_ROWS_PER_CLUSTER * k && share <= MODEST_SHARE);
            boolean sharesEvenly = bounds.allows(rows / k, size) && bounds.allows((rows + k - 1) / k, size);
            if (isTooRare || (isSmall && groups.areUnits() && !sharesEvenly && !bounds.isVacuous())) {
                minGroup = Math.max(minGroup, rows + 1);
            }
        }
        return minGroup;
    }

    private static Message bySmallGroups(Message lead, Fairness fairness, Protection protection, int minGroup, int k) {
        Groups groups = fairness.groups();

        List<String> small = new ArrayList<>();
        List<Bounds> freed = new ArrayList<>();
        String attribute = "";
        long exemptRows = 0;
        for (int group = 0; group < groups.groupCount(); group++) {
            int rows = groups.rowsWith(group);
            freed.add(rows < minGroup ? Bounds.ANY_SHARE : fairness.bounds(group));
            if (rows < minGroup && !fairness.bounds(group).isVacuous()) {
                GroupName name = protection.nameOf(group);
                small.add(
                        name.attribute().equals(attribute)
                                ? Names.quote(name.label()) + " " + rows
                                : name.inWords() + " has only " + Numbers.counted(rows, "row"));
                attribute = name.attribute();
                exemptRows += rows;
            }
        }
        int allowed = fairness.mostClusters();
        int allowedThen = new Fairness(groups, freed, fairness.limits()).mostClusters();
        return lead.then("some groups are too small to have their share of every cluster"
                        + (allowed < k ? ", so " + atMost(allowed) : "")
                        + ": " + String.join(", ", small) + ". Add ")
                .offering(Options.MIN_GROUP.setTo(minGroup))
                .then(" to exempt "
                        + (small.size() == 1 ? "it." : "them.")
                        + (allowedThen < k
                                ? " Even then " + atMost(allowedThen) + ", unless -delta is larger too."
                                : "")
                        + (2 * exemptRows > (long) groups.rowCount() * groups.attributeCount()
                                ? " Most rows would then have no bounds, so a smaller -N may serve better."
                                : ""));
    }

    private static String atMost(int clusters) {
        return "at most " + Numbers.counted(clusters, "cluster") + (clusters == 1 ? " is" : " are") + " possible";
    }

    private static String fewerStill(int clusters, int possible) {
        return clusters < possible ? " The cheapest fair clustering found has fewer still." : "";
    }

    /** Counts the facilities at different locations, and stops at {@code enough}. */
    private static int distinctFacilities(Problem problem, int enough) {
        int[] found = new int[enough];
        int count = 0;
        for (int point = problem.firstFacility(); point < problem.metric().size() && count < enough; point++) {
            Run.checkpoint();
            int earlier = 0;
            while (earlier < count && problem.metric().distance(found[earlier], point) > 0) {
                earlier++;
            }
            if (earlier == count) {
                found[count++] = point;
            }
        }
        return count;
    }
}

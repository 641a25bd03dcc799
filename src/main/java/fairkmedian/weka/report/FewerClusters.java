package fairkmedian.weka.report;

import fairkmedian.problem.Fairness;
import fairkmedian.problem.Groups;
import fairkmedian.problem.Problem;
import fairkmedian.support.run.Run;
import fairkmedian.support.text.Numbers;
import fairkmedian.weka.data.GroupName;
import fairkmedian.weka.data.Protection;

/** Says why a clustering has fewer than k clusters. */
public final class FewerClusters {
    private FewerClusters() {}

    /** A sentence or three. {@code k} is what the user asked for, which may exceed the problem's. */
    public static String explain(Problem problem, Protection protection, int k, int clusters) {
        String lead = "There " + (clusters == 1 ? "is " : "are ") + Numbers.counted(clusters, "cluster") + ", not " + k
                + ": ";
        int places = distinctFacilities(problem, k);
        boolean hasGroups = problem.groups().groupCount() > 0;
        int allowed = hasGroups ? problem.fairness().mostClusters() : k;
        int possible = Math.min(places, allowed);
        if (possible == k) {
            return lead + "the cheapest fair clustering found leaves the other centers without rows."
                    + (hasGroups ? " Wider bounds, such as a larger -delta, may allow more." : "");
        }
        return lead
                + (places <= allowed ? byPlaces(problem, places) : byBounds(problem.fairness(), protection, k))
                + (clusters < possible ? " The cheapest fair clustering found has fewer still." : "");
    }

    private static String byPlaces(Problem problem, int places) {
        String noun = problem.firstFacility() == 0 ? "rows" : "facilities";
        return places == 1
                ? "all " + noun + " are identical in the attributes used."
                : "there are only " + places + " distinct " + noun + " to serve as centers.";
    }

    private static String byBounds(Fairness fairness, Protection protection, int k) {
        Groups groups = fairness.groups();
        int[] typeSizes = groups.typeSizes();
        int rarest = Groups.NONE;
        int rarestRows = k;
        for (int group = 0; group < groups.groupCount(); group++) {
            int rows = groups.countOf(group, typeSizes);
            if (rows < rarestRows && fairness.bounds(group).fewest(1) > 0) {
                rarest = group;
                rarestRows = rows;
            }
        }
        int allowed = fairness.mostClusters();
        String possible =
                "at most " + Numbers.counted(allowed, "cluster") + (allowed == 1 ? " is" : " are") + " possible";
        if (rarest == Groups.NONE) {
            return "the bounds allow no cluster of fewer than " + Numbers.counted(fairness.smallestCluster(), "row")
                    + ", so " + possible + ". Widen them, for example with a larger -delta.";
        }
        GroupName name = protection.nameOf(rarest);
        return name.inWords() + " has only " + Numbers.counted(rarestRows, "row") + " and every cluster needs one, so "
                + possible + ". To exempt the group, add " + name.option("-alpha", "0") + " "
                + name.option("-beta", "1") + ".";
    }

    /** Counts the facilities at different places, and stops at {@code enough}. */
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

package fairkmedian.audit;

import fairkmedian.api.GroupStatistics;
import fairkmedian.support.text.Table;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Chooses the lines or columns that a long table shows, so that a report stays a few screens long. */
public final class Excerpt {
    /** A table of at most this many clusters, groups or features is shown whole. */
    public static final int LONGEST_WHOLE = 50;

    public static final int SHOWN = 15;

    private Excerpt() {}

    /** The indices to show, ascending: all of them, or those of most weight. */
    public static int[] of(double[] weights, boolean isWhole) {
        boolean[] isShown = new boolean[weights.length];
        int[] shown = new int[isWhole || weights.length <= LONGEST_WHOLE ? weights.length : SHOWN];
        for (int i = 0; i < shown.length; i++) {
            shown[i] = shown.length == weights.length ? i : heaviest(weights, isShown);
            isShown[shown[i]] = true;
        }
        Arrays.sort(shown);
        return shown;
    }

    /** The clusters to show: those furthest outside their bounds, and then the largest. */
    public static int[] ofClusters(Audit audit, boolean isWhole) {
        double[] weights = new double[audit.clusterCount()];
        List<GroupStatistics> groups = audit.groups();
        for (int cluster = 0; cluster < weights.length; cluster++) {
            double violation = 0;
            for (GroupStatistics group : groups) {
                violation = Math.max(violation, group.violation(cluster));
            }
            weights[cluster] = weight(Math.max(violation, audit.sizeViolation(cluster)), audit.clusterPeople(cluster));
        }
        return of(weights, isWhole);
    }

    /** The groups to show, chosen likewise. */
    static List<GroupStatistics> ofGroups(List<GroupStatistics> groups, int clusters, boolean isWhole) {
        double[] weights = new double[groups.size()];
        for (int group = 0; group < weights.length; group++) {
            double violation = 0;
            for (int cluster = 0; cluster < clusters; cluster++) {
                violation = Math.max(violation, groups.get(group).violation(cluster));
            }
            weights[group] = weight(violation, groups.get(group).people());
        }
        List<GroupStatistics> shown = new ArrayList<>();
        for (int group : of(weights, isWhole)) {
            shown.add(groups.get(group));
        }
        return shown;
    }

    /** What a heading adds if its table is cut, as in " (15 of 200 clusters)". */
    public static String note(int shown, int all, String nouns) {
        return shown == all ? "" : " (" + shown + " of " + all + " " + nouns + ")";
    }

    /** Positive for a violation, and otherwise negative and rising with the people. */
    private static double weight(double violation, double people) {
        return violation > 0 ? violation : -1.0 / (people + 1);
    }

    private static int heaviest(double[] weights, boolean[] isTaken) {
        int heaviest = -1;
        for (int index = 0; index < weights.length; index++) {
            if (!isTaken[index] && (heaviest < 0 || weights[index] > weights[heaviest])) {
                heaviest = index;
            }
        }
        return heaviest;
    }

    /** A table, or if it is long its first lines and its last. */
    public static Table of(Table table, boolean isWhole) {
        List<List<String>> lines = table.lines();
        if (isWhole || lines.size() <= LONGEST_WHOLE + 2) {
            return table;
        }
        Table cut = new Table(
                table.title() + note(SHOWN + 1, lines.size() - 1, "lines"),
                lines.get(0).toArray(new String[0]));
        lines.subList(1, SHOWN + 1).forEach(line -> cut.line(line.toArray(new String[0])));
        cut.line(lines.get(lines.size() - 1).toArray(new String[0]));
        cut.setFootnote(table.footnote());
        return cut;
    }
}

package fairkmedian.weka.report;

import fairkmedian.audit.BoundedAttribute;
import fairkmedian.problem.Problem;
import fairkmedian.problem.Weights;
import fairkmedian.support.text.Names;
import fairkmedian.support.text.Numbers;
import fairkmedian.weka.data.columns.Column;
import fairkmedian.weka.data.encoding.Encoding;
import fairkmedian.weka.data.features.ColumnChoice;
import fairkmedian.weka.data.features.Distances;
import fairkmedian.weka.data.features.Feature;
import fairkmedian.weka.data.features.LeftOut;
import fairkmedian.weka.data.features.Scale;
import fairkmedian.weka.data.groups.Amounts;
import fairkmedian.weka.data.groups.Protection;
import fairkmedian.weka.data.groups.Weighting;
import fairkmedian.weka.data.sites.Sites;
import fairkmedian.weka.options.Settings;
import java.io.File;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The report's lines on what was asked for and which data was used. */
public final class SetupLines {
    private SetupLines() {}

    public static List<String> lines(
            Settings settings,
            Protection protection,
            Encoding encoding,
            Problem problem,
            int[] centerRows,
            @Nullable Sites sites) {
        int clusters = centerRows.length;
        List<String> lines = new ArrayList<>();
        boolean refined = settings.refines();
        lines.add("Method: " + settings.method + (refined ? ", refined by the search" : "") + " (seed " + settings.seed
                + (settings.effort == 1 ? "" : ", effort " + Numbers.brief(settings.effort, 6)) + ")");
        lines.add("Clusters: " + clusters + (clusters < settings.k ? " of at most " + settings.k : "") + ", from "
                + Numbers.counted(problem.rowCount(), "row")
                + (problem.firstFacility() == 0
                        ? ""
                        : " and " + Numbers.counted(problem.facilityCount(), "candidate center")));
        if (!protection.attributes().isEmpty()) {
            lines.add(protectedLine(settings, protection));
            lines.add(boundsLine(settings));
        }
        if (protection.weighting().isOn()) {
            lines.add(weightsLine(protection.weighting(), problem.groups().weights()));
        }
        if (settings.limitsSizes()) {
            lines.add(limitsLine(settings, problem));
        }
        if (sites != null && settings.namesSiteRules() && clusters < problem.facilityCount()) {
            lines.add(closedSitesLine(sites, centerRows));
        }
        lines.add("Distance: " + distance(settings, problem));
        addColumns(encoding, lines);
        return lines;
    }

    private static void addColumns(Encoding encoding, List<String> lines) {
        List<String> used = new ArrayList<>();
        for (Feature feature : encoding.features()) {
            used.add(Names.trim(feature.column().name()));
        }
        lines.add("Attributes used: " + (used.isEmpty() ? "none" : String.join(", ", used)));
        List<String> leftOut = new ArrayList<>();
        for (LeftOut column : encoding.choice().leftOut()) {
            leftOut.add(column.toString());
        }
        if (!leftOut.isEmpty()) {
            lines.add("Attributes left out: " + String.join(", ", leftOut));
        }
        if (!encoding.choice().wayBack().isEmpty()) {
            lines.add(wayBack(encoding.choice()));
        }
    }

    private static String distance(Settings settings, Problem problem) {
        return switch (settings.columns().kind()) {
            case GREAT_CIRCLE -> "great circles, in km";
            case TABLE ->
                "from " + new File(settings.distances).getName()
                        + (problem.metric().forbidsPairs() ? ", which forbids the pairs that it lacks" : "");
            case NORM, FUNCTION ->
                Distances.describe(settings.distance)
                        + settings.columns().appliedScale().description();
        };
    }

    /**
     * What the table of loads says its distances are in. Empty for a plain build on features, which has no such table.
     */
    public static String distanceUnit(Settings settings, Problem problem) {
        if (settings.columns().kind().usesFeatures()
                && !settings.limitsSizes()
                && settings.weights.isBlank()
                && problem.firstFacility() == 0) {
            return "";
        }
        return switch (settings.columns().kind()) {
            case GREAT_CIRCLE -> "in km";
            case TABLE -> "in the table's units";
            case FUNCTION -> "by the distance function";
            case NORM ->
                settings.columns().appliedScale() == Scale.NONE
                        ? "in the data's units"
                        : "on scaled features (-scale none keeps the data's units)";
        };
    }

    private static String weightsLine(Weighting weighting, Weights weights) {
        int uncounted = 0;
        for (int row = 0; row < weights.rowCount(); row++) {
            uncounted += weights.of(row) == 0 ? 1 : 0;
        }
        Column column = weighting.column();
        return "Weights: " + (column == null ? "the instance weights" : Names.trim(column.name())) + "; "
                + Numbers.rowsOrPeople(Amounts.people(weights.total(), weights), true) + " in "
                + Numbers.counted(weights.rowCount(), "row")
                + (uncounted == 0
                        ? ""
                        : "; " + Numbers.counted(uncounted, "row") + " of weight 0, assigned and not counted");
    }

    private static String limitsLine(Settings settings, Problem problem) {
        List<String> limits = new ArrayList<>();
        if (settings.equalSizes) {
            limits.add("equal sizes");
        }
        if (settings.minSize > 0) {
            limits.add("at least " + Numbers.people(settings.minSize) + " in a cluster");
        }
        if (settings.maxSize > 0) {
            limits.add("at most " + Numbers.people(settings.maxSize) + " in a cluster");
        }
        if (!settings.capacity.isBlank()) {
            limits.add("capacities from " + Names.trim(settings.capacity));
        }
        if (!settings.required.isBlank()) {
            limits.add(Numbers.counted(problem.fairness().limits().required().length, "required site"));
        }
        return "Limits: " + String.join("; ", limits);
    }

    private static String closedSitesLine(Sites sites, int[] centerRows) {
        List<String> closed = new ArrayList<>();
        BitSet open = new BitSet();
        for (int site : centerRows) {
            open.set(site);
        }
        for (int site = open.nextClearBit(0); site < sites.rows().size(); site = open.nextClearBit(site + 1)) {
            closed.add(sites.name(site));
        }
        return "Sites without rows: " + String.join(", ", closed);
    }

    public static String wayBack(ColumnChoice choice) {
        return "To use those left out by default as well: -features " + choice.wayBack();
    }

    private static String protectedLine(Settings settings, Protection protection) {
        List<String> names = new ArrayList<>();
        for (BoundedAttribute attribute : protection.attributes()) {
            names.add(attribute.name());
        }
        return (names.size() == 1 ? "Protected attribute: " : "Protected attributes: ")
                + String.join(", ", names)
                + (settings.protectedAttributes.isBlank() && settings.bands.isBlank()
                        ? " (the last nominal attribute; name another with -G)"
                        : "");
    }

    private static String boundsLine(Settings settings) {
        String given = (settings.alpha.isBlank() ? "" : "alpha " + settings.alpha + "; ")
                + (settings.beta.isBlank() ? "" : "beta " + settings.beta + "; ");
        return "Bounds: " + given + (given.isEmpty() ? "" : "any others ")
                + "from each group's share of the data, with delta " + Numbers.brief(settings.delta, 15)
                + (settings.minGroup > 0
                        ? "; none for groups of fewer than " + Numbers.counted(settings.minGroup, "row")
                        : "");
    }
}

package fairkmedian.weka.report;

import fairkmedian.audit.BoundedAttribute;
import fairkmedian.options.Distances;
import fairkmedian.options.Options;
import fairkmedian.options.Settings;
import fairkmedian.problem.Problem;
import fairkmedian.problem.Weights;
import fairkmedian.support.message.Message;
import fairkmedian.support.text.Names;
import fairkmedian.support.text.Numbers;
import fairkmedian.weka.data.columns.Column;
import fairkmedian.weka.data.encoding.Encoding;
import fairkmedian.weka.data.features.ColumnOptions;
import fairkmedian.weka.data.features.Feature;
import fairkmedian.weka.data.features.LeftOut;
import fairkmedian.weka.data.features.Scale;
import fairkmedian.weka.data.groups.Amounts;
import fairkmedian.weka.data.groups.Protection;
import fairkmedian.weka.data.groups.Weighting;
import fairkmedian.weka.data.sites.Sites;
import java.io.File;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The report's lines on what was asked for and which data was used. */
public final class SetupLines {
    private SetupLines() {}

    public static List<SetupLine> lines(
            Settings settings,
            Protection protection,
            Encoding encoding,
            Problem problem,
            int[] centerRows,
            @Nullable Sites sites) {
        int clusters = centerRows.length;
        List<SetupLine> lines = new ArrayList<>();
        boolean refined = settings.refines();
        lines.add(SetupLine.of("Method: " + settings.get(Options.METHOD) + (refined ? ", refined by the search" : "")
                + " (seed " + settings.get(Options.SEED)
                + (settings.get(Options.EFFORT) == 1
                        ? ""
                        : ", effort " + Numbers.brief(settings.get(Options.EFFORT), 6))
                + ")"));
        lines.add(SetupLine.of((settings.get(Options.TEAMS) ? "Teams: " : "Clusters: ") + clusters
                + (clusters < settings.get(Options.K) ? " of at most " + settings.get(Options.K) : "") + ", from "
                + Numbers.counted(problem.rowCount(), "row")
                + (sites == null ? "" : " and " + Numbers.counted(problem.facilityCount(), "candidate center"))));
        if (!protection.attributes().isEmpty()) {
            lines.add(SetupLine.of(protectedLine(settings, protection)));
            lines.add(SetupLine.of(boundsLine(settings)));
        }
        if (protection.weighting().weighs()) {
            lines.add(SetupLine.of(
                    weightsLine(protection.weighting(), problem.groups().weights())));
        }
        if (settings.limitsSizes()) {
            lines.add(SetupLine.of(limitsLine(settings, problem)));
        }
        if (sites != null && settings.namesSiteRules() && clusters < problem.facilityCount()) {
            lines.add(new SetupLine(Message.of("Sites without rows: "), closedSites(sites, centerRows)));
        }
        if (!settings.get(Options.TEAMS)) {
            lines.add(SetupLine.of("Distance: " + distance(settings, problem)));
        }
        addColumns(encoding, lines);
        return lines;
    }

    private static void addColumns(Encoding encoding, List<SetupLine> lines) {
        List<String> used = new ArrayList<>();
        for (Feature feature : encoding.features()) {
            used.add(Names.trim(feature.column().name()));
        }
        lines.add(new SetupLine(Message.of("Attributes used: "), used.isEmpty() ? List.of("none") : used));
        List<String> leftOut = new ArrayList<>();
        for (LeftOut column : encoding.choice().leftOut()) {
            leftOut.add(column.toString());
        }
        if (!leftOut.isEmpty()) {
            lines.add(new SetupLine(Message.of("Attributes left out: "), leftOut));
        }
        if (!encoding.choice().allFeatures().isEmpty()) {
            lines.add(new SetupLine(encoding.choice().advice(), List.of()));
        }
    }

    private static String distance(Settings settings, Problem problem) {
        return switch (new ColumnOptions(settings).kind()) {
            case GREAT_CIRCLE -> "great circles, in km";
            case TABLE ->
                "from " + new File(settings.get(Options.DISTANCES)).getName()
                        + (problem.metric().forbidsPairs()
                                        && settings.flagsOn(Options.PINNED, Options.MAX_DISTANCE)
                                                .isEmpty()
                                ? ", which forbids the pairs that it lacks"
                                : "");
            case NORM, FUNCTION ->
                Distances.describe(settings.get(Options.DISTANCE))
                        + new ColumnOptions(settings).appliedScale().description();
        };
    }

    /**
     * What the table of loads says its distances are in. Empty for a plain build on features, which has no such table.
     */
    public static String distanceUnit(Settings settings, Problem problem) {
        if (new ColumnOptions(settings).kind().usesFeatures()
                && !settings.limitsSizes()
                && settings.flagsOn(Options.WEIGHTS, Options.COUNTS, Options.MAX_DISTANCE)
                        .isEmpty()
                && problem.firstFacility() == 0) {
            return "";
        }
        return switch (new ColumnOptions(settings).kind()) {
            case GREAT_CIRCLE -> "in km";
            case TABLE -> "in the table's units";
            case FUNCTION -> "by the distance function";
            case NORM ->
                new ColumnOptions(settings).appliedScale() == Scale.NONE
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
        return "Weights: "
                + (column == null
                        ? weighting.isOn() ? "the instance weights" : "the sums of the counts"
                        : Names.trim(column.name()))
                + "; "
                + Numbers.rowsOrPeople(Amounts.people(weights.total(), weights), true) + " in "
                + Numbers.counted(weights.rowCount(), "row")
                + (uncounted == 0
                        ? ""
                        : "; " + Numbers.counted(uncounted, "row") + " of weight 0, assigned and not counted");
    }

    private static String limitsLine(Settings settings, Problem problem) {
        List<String> limits = new ArrayList<>();
        if (settings.isOn(Options.MIN_LOAD)) {
            limits.add("least loads from " + Names.trim(settings.get(Options.MIN_LOAD)));
        }
        if (settings.hasEqualSizes()) {
            limits.add("equal sizes");
        }
        if (settings.get(Options.MIN_SIZE) > 0) {
            limits.add("at least " + Numbers.people(settings.get(Options.MIN_SIZE)) + " in a cluster");
        }
        if (settings.get(Options.MAX_SIZE) > 0) {
            limits.add("at most " + Numbers.people(settings.get(Options.MAX_SIZE)) + " in a cluster");
        }
        if (!settings.get(Options.CAPACITY).isBlank()) {
            limits.add("capacities from " + Names.trim(settings.get(Options.CAPACITY)));
        }
        if (!settings.get(Options.REQUIRED).isBlank()) {
            limits.add(Numbers.counted(problem.fairness().limits().required().length, "required site"));
        }
        return "Limits: " + String.join("; ", limits);
    }

    private static List<String> closedSites(Sites sites, int[] centerRows) {
        List<String> closed = new ArrayList<>();
        BitSet open = new BitSet();
        for (int site : centerRows) {
            open.set(site);
        }
        for (int site = open.nextClearBit(0); site < sites.rows().size(); site = open.nextClearBit(site + 1)) {
            closed.add(sites.name(site));
        }
        return closed;
    }

    private static String protectedLine(Settings settings, Protection protection) {
        List<String> names = new ArrayList<>();
        for (BoundedAttribute attribute : protection.attributes()) {
            names.add(attribute.isCounted() ? "the counts " + Names.list(attribute.labels()) : attribute.name());
        }
        return (names.size() == 1 ? "Protected attribute: " : "Protected attributes: ")
                + String.join(", ", names)
                + (settings.flagsOn(Options.PROTECTED, Options.BANDS, Options.COUNTS)
                                .isEmpty()
                        ? " (the last nominal attribute; name another with -G)"
                        : "");
    }

    private static String boundsLine(Settings settings) {
        if (settings.isEven()) {
            return "Bounds: even counts, so each group's total over the number of clusters, rounded down or up";
        }
        String given = (settings.get(Options.ALPHA).isBlank() ? "" : "alpha " + settings.get(Options.ALPHA) + "; ")
                + (settings.get(Options.BETA).isBlank() ? "" : "beta " + settings.get(Options.BETA) + "; ");
        return "Bounds: " + given + (given.isEmpty() ? "" : "any others ")
                + "from each group's share of the data, with delta " + Numbers.brief(settings.get(Options.DELTA), 15)
                + (settings.get(Options.MIN_GROUP) > 0
                        ? "; none for groups of fewer than " + Numbers.counted(settings.get(Options.MIN_GROUP), "row")
                        : "");
    }
}

package fairkmedian.weka.report;

import fairkmedian.audit.BoundedAttribute;
import fairkmedian.problem.Problem;
import fairkmedian.support.text.Names;
import fairkmedian.support.text.Numbers;
import fairkmedian.weka.data.ColumnChoice;
import fairkmedian.weka.data.Distances;
import fairkmedian.weka.data.Encoding;
import fairkmedian.weka.data.Feature;
import fairkmedian.weka.data.LeftOut;
import fairkmedian.weka.data.Protection;
import fairkmedian.weka.options.Settings;
import java.util.ArrayList;
import java.util.List;

/** The report's lines on what was asked for and which data was used. */
public final class SetupLines {
    private SetupLines() {}

    public static List<String> lines(
            Settings settings, Protection protection, Encoding encoding, Problem problem, int clusters) {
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
        lines.add("Distance: " + Distances.describe(settings.distance)
                + settings.columns().appliedScale().description());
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
        return lines;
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

package fairkmedian.weka.data.columns;

import fairkmedian.files.rows.Headers;
import fairkmedian.support.message.Notes;
import fairkmedian.support.text.Names;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import weka.core.Instances;

/**
 * What happened to the columns before the build. Weka's wrappers and filters say nothing of it to the clusterer, but
 * each filter appends its class and options to the relation's name.
 */
public final class FilterTraces {
    private static final String FILTERS = "-weka.filters.";
    private static final String REMOVE = FILTERS + "unsupervised.attribute.Remove-";
    private static final String PLAIN_REMOVE = REMOVE + "R";

    private static final String REMOVAL_REMEDY = " Columns were removed before the build. AddCluster and the"
            + " Experimenter remove the class, which is the last attribute unless you choose another: use the filter"
            + " AddFairCluster, choose \"No class\", or turn off the Experimenter's removeClassColumn. With -c,"
            + " \"Classes to clusters\" or \"Ignore attributes\", do not choose a column that an option names; -ignore"
            + " keeps a column out of the distance.";

    private static final List<String> RESCALING = List.of(
            "Normalize",
            "Standardize",
            "Center",
            "MathExpression",
            "NumericTransform",
            "NumericCleaner",
            "NumericToBinary");

    private FilterTraces() {}

    /** MakeDensityBasedClusterer shows itself only by the filter that it applies before the build. */
    public static void warnIfFilled(Instances rows, Notes notes) {
        if (rows.relationName().endsWith(FILTERS + "unsupervised.attribute.ReplaceMissingValues")) {
            notes.alert("The rows came through ReplaceMissingValues, so any missing group now counts as the commonest."
                    + " MakeDensityBasedClusterer applies that filter, and then assigns every row again by its own"
                    + " densities, so its clusters do not keep the bounds. If you use it, take"
                    + " DensityBasedFairKMedian in place of both.");
        }
    }

    /** Weights, counts and places mean something only in their own units. */
    public static void warnIfRescaled(Instances rows, List<Column> ofPeople, int[] ofPlaces, Notes notes) {
        List<String> names = new ArrayList<>();
        for (Column column : ofPeople) {
            names.add(Names.quote(Names.trim(column.name())));
        }
        for (int position : ofPlaces) {
            names.add(Names.quote(Names.trim(rows.attribute(position).name())));
        }
        for (String filter : names.isEmpty() ? List.<String>of() : RESCALING) {
            if (rows.relationName().contains("weka.filters.unsupervised.attribute." + filter)) {
                notes.alert(
                        "The rows came through the filter " + filter + ", which may have changed " + Names.list(names)
                                + ". The bounds and the limits then hold for the changed "
                                + (ofPeople.isEmpty() ? "places" : "weights")
                                + ", and not for the real ones. Leave the filter out, since the clusterer scales the"
                                + " features itself, or keep those columns out of its range.");
                return;
            }
        }
    }

    /** A copy of the rows without one column. The relation's name says so as Weka's filter would, and names it. */
    public static Instances without(Instances rows, int position) {
        Instances rest = new Instances(rows);
        if (rest.classIndex() == position) {
            rest.setClassIndex(-1);
        }
        rest.deleteAttributeAt(position);
        leaveTrace(rest, rows);
        return rest;
    }

    /** Notes in the relation's name which of the original columns are gone, if any. */
    public static void leaveTrace(Instances rest, Instances original) {
        List<String> positions = new ArrayList<>();
        String name = "";
        for (int position = 0; position < original.numAttributes(); position++) {
            if (rest.attribute(original.attribute(position).name()) == null) {
                positions.add(Integer.toString(position + 1));
                name = positions.size() == 1
                        ? " " + Names.quote(original.attribute(position).name())
                        : "";
            }
        }
        if (!positions.isEmpty()) {
            rest.setRelationName(original.relationName() + PLAIN_REMOVE + String.join(",", positions) + name);
        }
    }

    /**
     * Why a column, which is blank if it is not known by name, may be absent, and what to do. Empty if nothing tells.
     */
    public static String remedyFor(String name, Instances header) {
        String relation = header.relationName();
        boolean isSplit = name.isBlank() && relation.contains("NominalToBinary");
        for (String present : Headers.names(header)) {
            isSplit |= Names.fold(present).startsWith(Names.fold(name) + "=");
        }
        if (isSplit) {
            return " NominalToBinary has turned labels into numbers. Leave that filter out, since the clusterer reads"
                    + " labels itself, or keep the protected attribute out of the filter's range.";
        }
        if (relation.contains("PrincipalComponents") || relation.contains("principal components")) {
            return " PrincipalComponents has replaced the columns. Make the protected attribute the class, which that"
                    + " filter keeps, and then cluster with the filter AddFairCluster.";
        }
        return relation.contains(REMOVE) ? REMOVAL_REMEDY : "";
    }

    /**
     * Says so if the last filter removed columns, and thereby changed what {@code -G} means.
     *
     * @param choice one entry of {@code -G} that is no name; blank for the default
     * @param position of the attribute that it now protects
     */
    public static void explainShift(String choice, int position, Instances header, Notes notes) {
        String relation = header.relationName();
        int trace = relation.lastIndexOf(FILTERS);
        if (trace < 0 || !relation.startsWith(REMOVE, trace)) {
            return;
        }
        String options = relation.substring(trace + REMOVE.length());
        int space = options.indexOf(' ');
        List<Integer> kept = keptPositions(space < 0 ? options : options.substring(0, space), header.numAttributes());
        String lead = "Columns were removed before the build, so "
                + (choice.isBlank() ? "the default -G" : "-G " + Names.trim(choice)) + " protects "
                + Names.quote(Names.trim(header.attribute(position).name()));
        if (kept.isEmpty()) {
            notes.alert(lead + ". Give -G a name to be sure of it.");
            return;
        }
        // The list ends with the number of columns, which stands just after the last one.
        int last = kept.get(header.numAttributes()) - 1;
        boolean countsFromEnd = choice.isBlank() || Names.fold(choice).equals("last");
        int meant = countsFromEnd ? lastRemovedAfter(kept.get(position), last, kept) : position;
        if (meant != kept.get(position)) {
            String removed = space < 0 ? "the removed column" : "the removed column" + options.substring(space);
            String there = kept.contains(meant)
                    ? Names.quote(
                            Names.trim(header.attribute(kept.indexOf(meant)).name()))
                    : removed;
            notes.alert(lead + ", which was column " + (kept.get(position) + 1) + ". Column " + (meant + 1) + " was "
                    + there + ". Give -G a name"
                    + (kept.contains(meant) ? "." : "; AddFairCluster can also protect the class."));
        }
    }

    private static int lastRemovedAfter(int position, int last, List<Integer> kept) {
        int removed = last;
        while (removed > position && kept.contains(removed)) {
            removed--;
        }
        return removed;
    }

    /** Where each column stood before {@code Remove -R}, and then how many there were. Empty if that cannot be told. */
    private static List<Integer> keptPositions(String options, int columns) {
        if (!options.startsWith("R")) {
            return List.of();
        }
        String ranges = options.equals("Rlast")
                ? Integer.toString(columns + 1)
                : options.substring(1).replace("first", "1");
        BitSet removed = new BitSet();
        for (String range : ranges.split(",", -1)) {
            if (!range.matches("[1-9]\\d{0,5}(-[1-9]\\d{0,5})?")) {
                return List.of();
            }
            int from = Integer.parseInt(range.split("-", -1)[0]);
            int to = Integer.parseInt(range.substring(range.indexOf('-') + 1));
            removed.set(Math.min(from, to) - 1, Math.max(from, to));
        }
        List<Integer> kept = new ArrayList<>();
        for (int position = removed.nextClearBit(0);
                kept.size() <= columns;
                position = removed.nextClearBit(position + 1)) {
            kept.add(position);
        }
        return kept;
    }
}

package fairkmedian.weka.data.groups;

import fairkmedian.audit.BoundedAttribute;
import fairkmedian.files.rows.Headers;
import fairkmedian.options.Options;
import fairkmedian.options.Settings;
import fairkmedian.options.Shares;
import fairkmedian.problem.Bounds;
import fairkmedian.problem.Fairness;
import fairkmedian.problem.Groups;
import fairkmedian.problem.Weights;
import fairkmedian.support.message.Message;
import fairkmedian.support.message.Notes;
import fairkmedian.support.message.Refusal;
import fairkmedian.support.text.Names;
import fairkmedian.support.text.Numbers;
import fairkmedian.weka.data.columns.Cells;
import fairkmedian.weka.data.columns.Column;
import fairkmedian.weka.data.columns.ColumnReader;
import fairkmedian.weka.data.columns.FilterTraces;
import fairkmedian.weka.data.columns.MisreadFiles;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.apache.commons.math3.fraction.BigFraction;
import weka.core.Instances;

/**
 * The protected attributes of the training data, with their groups and bounds. The two lists run in step, and any
 * groups of counts are one more attribute at the end.
 *
 * @param weighting by which the shares are counted
 */
public record Protection(List<Column> columns, List<BoundedAttribute> attributes, Weighting weighting) {
    private static final int MOST_TYPES = 1000;
    private static final String COUNTED = "counts";

    /**
     * Resolves the options against the training rows. The bounds may still exclude those rows' own shares.
     *
     * @param reserved the positions of columns that are not protected by default, such as the ID
     */
    public static Protection resolve(Instances rows, Settings settings, Set<Integer> reserved, Notes notes) {
        if (rows.isEmpty()) {
            throw new Refusal("The training data has no rows. Check that the file has data below its header.");
        }
        MisreadFiles.checkReading(rows, notes);
        List<Column> columns = ProtectedColumns.find(rows, settings, reserved, notes);
        Weighting weighting = Weighting.of(settings, rows);
        List<Column> all = withCounts(columns, weighting);
        if (all.isEmpty() && !(settings.get(Options.ALPHA) + settings.get(Options.BETA)).isBlank()) {
            throw new Refusal("-alpha and -beta need a protected attribute, and there is none. Name one with -G: "
                    + Headers.list(rows) + "." + FilterTraces.remedyFor("", rows));
        }
        ShareMatcher matcher = new ShareMatcher(rows, all);
        Map<Integer, BigFraction> alphas = matcher.match(Shares.of(Options.ALPHA, settings), true);
        Map<Integer, BigFraction> betas = matcher.match(Shares.of(Options.BETA, settings), false);
        BigFraction delta = Shares.exact(settings.get(Options.DELTA));
        Groups groups = groupsOf(columns, rows, weighting);
        Weights weights = groups.weights();
        weighting.warnOfCuts(rows, notes);
        if (weights.total() == 0) {
            throw new Refusal("Every row has the weight 0, so nothing counts. Check -weights.");
        }
        int minGroup = settings.isEven() ? 0 : settings.get(Options.MIN_GROUP);
        long[] totals = groups.totals();
        ShareLimits limits = new ShareLimits(namesOf(all), new ArrayList<>(), new ArrayList<>(), groups);
        for (int group = 0; group < groups.groupCount(); group++) {
            Bounds around = Bounds.around(new BigFraction(totals[group], weights.total()), delta);
            boolean isExempt = settings.isEven() || groups.rowsWith(group) < minGroup;
            limits.lower().add(isExempt ? BigFraction.ZERO : alphas.getOrDefault(group, around.lower()));
            limits.upper().add(isExempt ? BigFraction.ONE : betas.getOrDefault(group, around.upper()));
        }
        for (int group = 0; group < groups.groupCount(); group++) {
            if (limits.lower().get(group).compareTo(limits.upper().get(group)) > 0) {
                throw alphas.containsKey(group) && betas.containsKey(group)
                        ? limits.crossed(group)
                        : limits.excluded(group, delta);
            }
        }
        return new Protection(
                columns, attributesOf(all, columns.size(), limits, minGroup, notes), weighting.in(weights.unit()));
    }

    private static List<BoundedAttribute> attributesOf(
            List<Column> all, int labelled, ShareLimits limits, int minGroup, Notes notes) {
        List<BoundedAttribute> attributes = new ArrayList<>();
        int group = 0;
        for (Column column : all) {
            List<Bounds> bounds = new ArrayList<>();
            List<String> exempt = new ArrayList<>();
            for (String label : column.labels()) {
                bounds.add(new Bounds(limits.lower().get(group), limits.upper().get(group)));
                int count = limits.groups().rowsWith(group++);
                if (count < minGroup) {
                    exempt.add(Names.quote(label) + " (" + count + ")");
                }
            }
            noteExemptions(column, exempt, minGroup, notes);
            boolean isCounted = attributes.size() == labelled;
            String name = isCounted
                    ? Names.unused(
                            "group",
                            attributes.stream().map(BoundedAttribute::name).toList())
                    : Names.trim(column.name());
            attributes.add(new BoundedAttribute(name, column.labels(), bounds, isCounted));
        }
        return attributes;
    }

    private static void noteExemptions(Column column, List<String> exempt, int minGroup, Notes notes) {
        String name = Names.quote(Names.trim(column.name()));
        if (!exempt.isEmpty()) {
            notes.remark("These groups of " + name + " have fewer than " + Numbers.counted(minGroup, "row")
                    + ", and so no bounds: " + String.join(", ", exempt) + ".");
            if (exempt.size() == column.labels().size()) {
                notes.alert("-min-group " + minGroup + " exempts every group of " + name
                        + ", so it is not protected at all. Give a smaller value.");
            }
        }
    }

    /** The warning for rows in which the default found nothing to protect. */
    public static Message nothingProtected(Instances rows) {
        return Message.of(
                        Message.Kind.NOTHING_PROTECTED,
                        "Nothing is protected, so these clusters are plain k-median and may be unfair: no"
                                + " attribute is nominal"
                                + (rows.classIndex() >= 0 ? ", apart from any class" : "")
                                + ". Name one with -G, or give ")
                .offering(Options.PROTECTED.setTo("none"))
                .then(" if this is intended." + FilterTraces.remedyFor("", rows));
    }

    /**
     * The same, able to read rows without a dataset that are laid out as under the training header that the user gave.
     */
    public Protection declaredAs(Instances header) {
        List<Column> declared = new ArrayList<>();
        for (Column column : columns) {
            declared.add(ColumnReader.declaredAs(column, header));
        }
        return new Protection(declared, attributes, weighting);
    }

    /** Where the protected attributes stand in the training data. */
    public int[] positions() {
        int[] positions = new int[columns.size()];
        for (int attribute = 0; attribute < positions.length; attribute++) {
            positions[attribute] = columns.get(attribute).position();
        }
        return positions;
    }

    /** The groups of any rows. Attributes are matched by name, and a label unknown in training counts as missing. */
    public Groups groupsOf(Instances rows) {
        return groupsOf(columns, rows, weighting);
    }

    /** A sentence for each attribute in which some of these rows have a label that no training row had. */
    public List<String> unknownGroupsIn(Instances rows) {
        int[][] codes = codesOf(columns, rows);
        List<String> sentences = new ArrayList<>();
        for (int attribute = 0; attribute < codes.length; attribute++) {
            Column column = columns.get(attribute);
            int count = 0;
            int first = -1;
            for (int row = 0; row < rows.size(); row++) {
                if (codes[attribute][row] == column.unknownCode() && count++ == 0) {
                    first = row;
                }
            }
            if (count > 0) {
                sentences.add("In " + Numbers.counted(count, "row") + ", " + Names.quote(Names.trim(column.name()))
                        + " has a label that no training row had, such as "
                        + Names.quote(Cells.text(rows.get(first), Headers.positionOf(column.name(), rows)))
                        + ". Such rows have no bounds, and are shown as missing. Spell the labels as in training, or"
                        + " fit again.");
            }
        }
        return sentences;
    }

    /** The bounds on the training rows' groups. Refuses if no clustering can keep them. */
    public Fairness forTraining(Groups groups, double delta) {
        Fairness fairness = fairness(groups);
        if (fairness.excludedGroup().isPresent()) {
            throw limitsOf(fairness).excluded(fairness.excludedGroup().getAsInt(), Shares.exact(delta));
        }
        return fairness;
    }

    /** The same bounds on a new batch's groups. Refuses if no assignment can keep them. */
    public Fairness forBatch(Groups groups) {
        Fairness fairness = fairness(groups);
        if (fairness.excludedGroup().isPresent()) {
            throw limitsOf(fairness).excludedFromBatch(fairness.excludedGroup().getAsInt());
        }
        return fairness;
    }

    private ShareLimits limitsOf(Fairness fairness) {
        List<Bounds> bounds = IntStream.range(0, fairness.groups().groupCount())
                .mapToObj(fairness::bounds)
                .toList();
        return new ShareLimits(
                namesOf(withCounts(columns, weighting)),
                bounds.stream().map(Bounds::lower).toList(),
                bounds.stream().map(Bounds::upper).toList(),
                fairness.groups());
    }

    /** The name of a group, numbered through the attributes. */
    public GroupName nameOf(int group) {
        return namesOf(withCounts(columns, weighting)).get(group);
    }

    private static List<GroupName> namesOf(List<Column> columns) {
        List<GroupName> names = new ArrayList<>();
        for (Column column : columns) {
            for (String label : column.labels()) {
                names.add(new GroupName(column.name(), label, columns.size() > 1));
            }
        }
        return names;
    }

    private Fairness fairness(Groups groups) {
        List<Bounds> bounds = new ArrayList<>();
        for (BoundedAttribute attribute : attributes) {
            bounds.addAll(attribute.bounds());
        }
        return new Fairness(groups, bounds);
    }

    /** The protected columns, and a made-up one whose labels are the names of the counts. */
    private static List<Column> withCounts(List<Column> columns, Weighting weighting) {
        List<Column> all = new ArrayList<>(columns);
        if (!weighting.counts().isEmpty()) {
            List<String> names = weighting.counts().stream()
                    .map(count -> Names.trim(count.name()))
                    .toList();
            all.add(new Column(
                    COUNTED, weighting.counts().get(0).position(), Column.Kind.WHOLE_NUMBERS, names, new int[0]));
        }
        return all;
    }

    private static Groups groupsOf(List<Column> columns, Instances rows, Weighting weighting) {
        Weighting.Units units = weighting.amountsOf(rows);
        Groups labelled = labelledGroups(columns, rows, units.weights());
        return units.counts().length == 0 ? labelled : labelled.withCounts(units.counts());
    }

    private static Groups labelledGroups(List<Column> columns, Instances rows, Weights weights) {
        int[][] values = codesOf(columns, rows);
        int[] counts = new int[values.length];
        if (values.length == 0) {
            return new Groups(weights, values, counts);
        }
        // One attribute at a time, so that the limit is met before the table of combinations grows large.
        for (int used = 1; ; used++) {
            counts[used - 1] = columns.get(used - 1).unknownCode();
            forgetUnknown(values[used - 1], counts[used - 1]);
            Groups groups = new Groups(weights, Arrays.copyOf(values, used), Arrays.copyOf(counts, used));
            if (groups.typeCount() > MOST_TYPES) {
                throw new Refusal("The first " + Numbers.counted(used, "protected attribute") + " form "
                        + groups.typeCount() + " combinations of groups, and the limit is " + MOST_TYPES
                        + ". Name fewer attributes with -G, or merge labels first.");
            }
            if (used == values.length) {
                return groups;
            }
        }
    }

    private static void forgetUnknown(int[] values, int unknownCode) {
        for (int row = 0; row < values.length; row++) {
            values[row] = values[row] == unknownCode ? Groups.NONE : values[row];
        }
    }

    private static int[][] codesOf(List<Column> columns, Instances rows) {
        int[][] codes = new int[columns.size()][];
        for (int attribute = 0; attribute < codes.length; attribute++) {
            codes[attribute] =
                    ColumnReader.of(columns.get(attribute), rows, "The rows").codes(rows, 0, rows.size());
        }
        return codes;
    }
}

package fairkmedian.weka.data.features;

import fairkmedian.files.rows.Headers;
import fairkmedian.files.write.Answers;
import fairkmedian.options.Distances;
import fairkmedian.options.Options;
import fairkmedian.support.message.Message;
import fairkmedian.support.message.Notes;
import fairkmedian.support.message.Refusal;
import fairkmedian.support.run.Run;
import fairkmedian.support.text.Names;
import fairkmedian.weka.data.columns.Column;
import fairkmedian.weka.data.columns.ColumnList;
import fairkmedian.weka.data.columns.ReadColumn;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import weka.core.Attribute;
import weka.core.DistanceFunction;
import weka.core.Instances;

/** Decides which columns count in the distance: first by the options and the header, and then by the values. */
public final class FeatureChooser {
    private final Instances rows;
    private final ColumnOptions options;
    private final List<Column> candidates = new ArrayList<>();
    private final List<LeftOut> leftOut = new ArrayList<>();
    private final List<ColumnChoice.Doubt> doubts = new ArrayList<>();
    private final SortedSet<Integer> guessedAndUsed = new TreeSet<>();
    private final boolean isListed;
    private final boolean isUsersChoice;
    private boolean needsFeature = true;

    /** Reads only the header. The hidden columns, such as the protected ones, are neither features nor listed. */
    public FeatureChooser(
            Instances rows, ColumnOptions options, Map<Integer, LeftOut.Reason> roles, Set<Integer> hidden) {
        this.rows = rows;
        this.options = options;
        DistanceFunction function = options.settings().get(Options.DISTANCE);
        isListed = !options.settings().get(Options.FEATURES).isBlank()
                || !options.kind().usesFeatures();
        isUsersChoice =
                isListed || Distances.order(function).isEmpty() || !"first-last".equals(function.getAttributeIndices());
        if (options.kind().usesFeatures()) {
            chooseFeatures(roles, hidden);
        } else {
            choosePlace(roles, hidden);
        }
    }

    /** A table needs no column, and a map two. */
    private void choosePlace(Map<Integer, LeftOut.Reason> roles, Set<Integer> hidden) {
        Set<Integer> unlisted = new HashSet<>(hidden);
        for (Column column : options.hasTable()
                ? List.<Column>of()
                : GeoColumns.find(options.settings().get(Options.GEO), rows)) {
            candidates.add(column);
            unlisted.add(column.position());
        }
        LeftOut.Reason usual = options.hasTable() ? LeftOut.Reason.BY_TABLE : LeftOut.Reason.NOT_A_PLACE;
        for (int position = 0; position < rows.numAttributes(); position++) {
            if (!unlisted.contains(position)) {
                leftOut.add(
                        new LeftOut(rows.attribute(position).name(), position, roles.getOrDefault(position, usual)));
            }
        }
    }

    private void chooseFeatures(Map<Integer, LeftOut.Reason> roles, Set<Integer> hidden) {
        boolean[] inRange = Distances.selection(options.settings().get(Options.DISTANCE), rows.numAttributes());
        Map<Integer, LeftOut.Reason> exclusions = options.exclusionsIn(rows);
        exclusions.putAll(roles);
        for (int position = 0; position < inRange.length; position++) {
            if (hidden.contains(position)) {
                continue;
            }
            Attribute attribute = rows.attribute(position);
            LeftOut.Reason reason = exclusions.get(position);
            reason = reason == null ? byHeader(attribute, inRange[position]) : reason;
            if (reason == null) {
                candidates.add(Column.of(attribute));
            } else {
                leftOut.add(new LeftOut(attribute.name(), position, reason));
            }
        }
    }

    private LeftOut.@Nullable Reason byHeader(Attribute attribute, boolean isInRange) {
        if (attribute.index() == rows.classIndex()) {
            return LeftOut.Reason.CLASS;
        }
        if (!isInRange) {
            return LeftOut.Reason.OUT_OF_RANGE;
        }
        if (attribute.isRelationValued()) {
            return LeftOut.Reason.RELATIONAL;
        }
        if (attribute.isString() && !isListed) {
            return LeftOut.Reason.STRING;
        }
        // An inverted range names what to drop, so it does not ask for a date.
        return attribute.isDate()
                        && !isListed
                        && options.settings().get(Options.DISTANCE).getInvertSelection()
                ? LeftOut.Reason.DATE
                : null;
    }

    public List<Column> candidates() {
        return candidates;
    }

    /** Then a column that names the rows is left out even if it is the only one. */
    public void allowNone() {
        needsFeature = false;
    }

    public void requireCandidates() {
        if (candidates.isEmpty() && needsFeature && !options.hasTable()) {
            throw new Refusal("No features are left to measure distance on. Clustering needs a numeric or nominal"
                    + " attribute that is not protected"
                    + (leftOut.isEmpty()
                            ? ""
                            : ", and these are left out: "
                                    + Names.list(leftOut.stream()
                                            .map(LeftOut::toString)
                                            .toList()))
                    + ". Add or convert an attribute, or check -G, -features, -ignore and the distance's -R."
                    + " With -teams, the rows are dealt into fair teams without any.");
        }
    }

    public void leaveOut(Column column, LeftOut.Reason reason) {
        leftOut.add(new LeftOut(column.name(), column.position(), reason));
    }

    /** Drops the kinds of column that are left out by default, and warns of the doubtful ones that stay. */
    public List<ReadColumn> withoutSuspects(List<ReadColumn> usable, Recodings recodings, Notes notes) {
        if (isListed) {
            return usable;
        }
        Map<Integer, Suspicion> suspicions = new HashMap<>();
        boolean keepsAny = !needsFeature;
        for (ReadColumn read : usable) {
            Run.checkpoint();
            Suspicion suspicion = suspect(read, recodings);
            keepsAny |= suspicion == null || !suspicion.isSure();
            if (suspicion != null) {
                suspicions.put(read.column().position(), suspicion);
            }
        }
        List<ReadColumn> kept = new ArrayList<>();
        for (ReadColumn read : usable) {
            Column column = read.column();
            Suspicion suspicion = suspicions.get(column.position());
            guessedAndUsed.add(column.position());
            if (suspicion != null && suspicion.isSure() && keepsAny && !isUsersChoice) {
                leaveOut(column, suspicion.reason());
                continue;
            }
            kept.add(read);
            if (suspicion != null && suspicion.reason() != LeftOut.Reason.DATE) {
                doubts.add(new ColumnChoice.Doubt(column.name(), column.position(), suspicion.words()));
            }
        }
        if (!doubts.isEmpty()) {
            notes.warnings().add(doubtWarning(kept.size()));
        }
        return kept;
    }

    private @Nullable Suspicion suspect(ReadColumn read, Recodings recodings) {
        if (!Answers.around(read.column().position(), rows).isEmpty()) {
            return new Suspicion(LeftOut.Reason.NAMES_ROWS, false, "is from an earlier clustering");
        }
        if (read.column().kind() == Column.Kind.DATES) {
            return new Suspicion(LeftOut.Reason.DATE, true, "holds dates");
        }
        Suspicion names = RowNames.suspect(read);
        if (names != null && names.isSure()) {
            return names;
        }
        if (Headers.holdsCodes(rows.attribute(read.column().position()))) {
            return new Suspicion(LeftOut.Reason.CODE, true, "holds codes with leading zeros or very many digits");
        }
        Suspicion recodes = recodings.suspect(read);
        return recodes == null ? names : recodes;
    }

    private Message doubtWarning(int features) {
        List<String> suspicions = new ArrayList<>();
        SortedSet<Integer> ignored = new TreeSet<>();
        for (int position : ColumnList.positions("-ignore", options.settings().get(Options.IGNORE), rows)) {
            ignored.add(position);
        }
        for (ColumnChoice.Doubt doubt : doubts) {
            suspicions.add(Names.quote(Names.trim(doubt.name())) + " " + doubt.suspicion());
            ignored.add(doubt.position());
        }
        Message warning = Message.of(
                Message.Kind.DOUBTFUL_FEATURES,
                "These attributes count in the distance, but perhaps should not: " + Names.list(suspicions) + ". ");
        return doubts.size() == features
                ? warning.then("There are no others to cluster on.")
                : warning.then("Use ")
                        .offering(Options.IGNORE.setTo(ColumnList.text(ignored, rows)))
                        .then(" to leave them out.");
    }

    public ColumnChoice choice() {
        boolean guessed = false;
        for (LeftOut column : leftOut) {
            if (column.reason().isByDefault()) {
                guessed = true;
                guessedAndUsed.add(column.position());
            }
        }
        return new ColumnChoice(leftOut, doubts, guessed ? ColumnList.text(guessedAndUsed, rows) : "");
    }
}

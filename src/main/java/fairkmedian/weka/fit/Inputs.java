package fairkmedian.weka.fit;

import fairkmedian.audit.SizeRules;
import fairkmedian.files.distances.DistanceTable;
import fairkmedian.metric.Metric;
import fairkmedian.problem.Fairness;
import fairkmedian.problem.Groups;
import fairkmedian.problem.Problem;
import fairkmedian.support.message.Refusal;
import fairkmedian.weka.data.columns.ColumnList;
import fairkmedian.weka.data.columns.LoaderTraces;
import fairkmedian.weka.data.columns.Notes;
import fairkmedian.weka.data.encoding.Encoder;
import fairkmedian.weka.data.encoding.Encoding;
import fairkmedian.weka.data.encoding.TableJoin;
import fairkmedian.weka.data.features.ColumnOptions;
import fairkmedian.weka.data.features.Distances;
import fairkmedian.weka.data.features.Scale;
import fairkmedian.weka.data.groups.BoundsOptions;
import fairkmedian.weka.data.groups.Protection;
import fairkmedian.weka.data.groups.Weighting;
import fairkmedian.weka.data.sites.Sites;
import fairkmedian.weka.data.sites.TableFile;
import fairkmedian.weka.options.Settings;
import java.io.File;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import weka.core.EuclideanDistance;
import weka.core.Instances;

/** The rows, the sites and the table of one build or audit, read as the options say. */
final class Inputs {
    private final Settings settings;
    private final Notes notes;
    private final Instances given;
    private final Instances rows;
    private final Set<Integer> reserved;
    private final @Nullable DistanceTable table;
    private final @Nullable Sites sites;
    private final Protection protection;
    private final Groups groups;
    private final SizeRules limits;
    private final Encoder encoder;

    /**
     * Reads all but the features' values.
     *
     * @param facilities if null, they come from the settings' file or table, or else are the rows
     * @param hidden columns, such as one of clusters, that are neither features nor protected by default
     */
    Inputs(
            Settings settings,
            BoundsOptions bounds,
            Instances given,
            @Nullable Instances facilities,
            Set<Integer> hidden,
            Notes notes) {
        this.settings = settings;
        this.notes = notes;
        this.given = given;
        ColumnOptions columns = settings.columns();
        Sites listed = listedSites(facilities, columns.idName(given));
        limits = limitsOn(listed);
        reserved = new HashSet<>(hidden);
        reserved.addAll(columns.idIn(given, listed == null || columns.hasTable() ? null : listed.rows()));
        rows = LoaderTraces.mend(given, reserved, notes);
        reserved.addAll(Weighting.of(bounds.weights(), rows).positions());
        protection = Protection.resolve(rows, bounds, reserved, notes);
        groups = protection.groupsOf(rows);
        table = columns.hasTable()
                ? new TableFile(new File(settings.distances), settings.distanceColumns)
                        .read(settings.threads(), notes.remarks()::add)
                : null;
        sites = listed == null && table != null ? Sites.named(table.centerIds(), columns.idName(given)) : listed;
        encoder = new Encoder(rows, sites == null ? null : sites.rows(), columns, protection, hidden);
        addNotes();
    }

    private @Nullable Sites listedSites(@Nullable Instances facilities, String idName) {
        if (facilities != null) {
            return Sites.of(facilities, idName);
        }
        return settings.facilities.isEmpty()
                ? null
                : Sites.load(new File(settings.facilities), idName, settings.threads(), notes.remarks()::add);
    }

    private SizeRules limitsOn(@Nullable Sites listed) {
        if (listed == null && settings.namesSiteRules()) {
            throw new Refusal("-capacity and -required name columns of the facilities, and there are none. Give their"
                    + " file with -facilities, which may be the rows' own. -max-size limits all clusters alike.");
        }
        return new SizeRules(
                settings.minSize,
                settings.maxSize > 0 ? settings.maxSize : Double.POSITIVE_INFINITY,
                settings.equalSizes,
                listed == null || settings.capacity.isBlank()
                        ? new double[0]
                        : listed.capacities(settings.capacity, notes),
                listed == null || settings.required.isBlank() ? new int[0] : listed.required(settings.required, notes));
    }

    private void addNotes() {
        if (sites != null) {
            sites.noteMissingIds(notes);
        }
        Weighting weighting = protection.weighting();
        boolean usesInstanceWeights = weighting.isOn() && weighting.column() == null;
        boolean hasInstanceWeights =
                !given.allInstanceWeightsIdentical() || given.get(0).weight() != 1;
        if (hasInstanceWeights && !usesInstanceWeights) {
            notes.remarks()
                    .add("Instance weights are ignored: "
                            + (weighting.isOn()
                                    ? "-weights names a column."
                                    : "each row counts once. Give -weights instances to count them."));
        } else if (usesInstanceWeights && !hasInstanceWeights) {
            notes.warnings()
                    .add("Every instance weight is 1, so each row counts once. If a column holds"
                            + " the weights, give -weights its name.");
        }
        if (groups.weights().wereRounded()) {
            notes.remarks()
                    .add("Some weights have more digits than can be added exactly, and were rounded to at most 15."
                            + " The bounds and limits hold exactly for the rounded weights.");
        }
        if (!settings.columns().kind().usesFeatures() && choosesFeatures()) {
            notes.warnings()
                    .add((table == null ? "-geo" : "-distances")
                            + " takes the place of all features, so -features, -scale and -A have no effect.");
        }
    }

    private boolean choosesFeatures() {
        return !settings.features.isBlank()
                || settings.scale != Scale.RANGE
                || !Distances.describe(settings.distance).equals(Distances.describe(new EuclideanDistance()));
    }

    /** The rows as the user gave them. */
    Instances given() {
        return given;
    }

    @Nullable
    Sites sites() {
        return sites;
    }

    /** The sites, or else the rows. */
    Instances candidates() {
        return sites == null ? given : sites.rows();
    }

    Protection protection() {
        return protection;
    }

    Groups groups() {
        return groups;
    }

    SizeRules limits() {
        return limits;
    }

    Encoder encoder() {
        return encoder;
    }

    /** Call it once. */
    Encoding encode() {
        Encoding encoding = encoder.encode(groups, notes);
        if (table == null || sites == null) {
            return encoding;
        }
        return new TableJoin(table, settings.skipUnknownIds, notes)
                .encode(
                        rows,
                        ColumnList.position("-id", settings.id, rows),
                        sites,
                        settings.distanceColumns,
                        encoding.choice());
    }

    /** The bounds that other options would give the same groups. */
    Fairness fairnessUnder(BoundsOptions others) {
        return Protection.resolve(rows, others, reserved, new Notes()).forTraining(groups);
    }

    /** The problem of at most, or under equal sizes exactly, so many clusters. */
    Problem problem(Metric metric, Fairness shares, SizeRules rules, int clusters) {
        int k = rules.areEqual() ? clusters : Math.min(clusters, candidates().size());
        return new Problem(metric, rules.isNone() ? shares : shares.withLimits(rules.on(groups.weights(), k)), k);
    }
}

package fairkmedian.weka.fit;

import fairkmedian.audit.LimitsInPeople;
import fairkmedian.files.distances.DistanceTable;
import fairkmedian.metric.Metric;
import fairkmedian.options.Distances;
import fairkmedian.options.Options;
import fairkmedian.options.Settings;
import fairkmedian.problem.Fairness;
import fairkmedian.problem.Groups;
import fairkmedian.problem.Problem;
import fairkmedian.support.message.Message;
import fairkmedian.support.message.Notes;
import fairkmedian.support.message.Refusal;
import fairkmedian.weka.data.columns.ColumnList;
import fairkmedian.weka.data.columns.LoaderTraces;
import fairkmedian.weka.data.encoding.Encoder;
import fairkmedian.weka.data.encoding.Encoding;
import fairkmedian.weka.data.encoding.TableJoin;
import fairkmedian.weka.data.features.ColumnOptions;
import fairkmedian.weka.data.groups.Protection;
import fairkmedian.weka.data.groups.Weighting;
import fairkmedian.weka.data.sites.Sites;
import fairkmedian.weka.data.sites.TableFile;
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
    private final LimitsInPeople limits;
    private final Encoder encoder;

    /**
     * Reads all but the features' values.
     *
     * @param facilities if null, they come from the settings' file or table, or else are the rows
     * @param hidden columns, such as one of clusters, that are neither features nor protected by default
     */
    Inputs(Settings settings, Instances given, @Nullable Instances facilities, Set<Integer> hidden, Notes notes) {

        this.settings = settings;
        this.notes = notes;
        this.given = given;
        ColumnOptions columns = new ColumnOptions(settings);
        Sites listed = listedSites(facilities, columns.idName(given));
        limits = limitsUnder(settings, listed, notes);
        reserved = new HashSet<>(hidden);
        reserved.addAll(columns.idIn(given, listed == null || columns.hasTable() ? null : listed.rows()));
        rows = LoaderTraces.mend(given, reserved, notes);
        reserved.addAll(Weighting.of(settings.get(Options.WEIGHTS), rows).positions());
        protection = Protection.resolve(rows, settings, reserved, notes);
        groups = protection.groupsOf(rows);
        table = columns.hasTable()
                ? new TableFile(new File(settings.get(Options.DISTANCES)), settings.get(Options.DISTANCE_COLUMNS))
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
        return settings.get(Options.FACILITIES).isEmpty()
                ? null
                : Sites.load(
                        new File(settings.get(Options.FACILITIES)), idName, settings.threads(), notes.remarks()::add);
    }

    private static LimitsInPeople limitsUnder(Settings settings, @Nullable Sites listed, Notes notes) {
        if (listed == null && settings.namesSiteRules()) {
            throw new Refusal("-capacity and -required name columns of the facilities, and there are none. Give their"
                    + " file with -facilities, which may be the rows' own. -max-size limits all clusters alike.");
        }
        return new LimitsInPeople(
                settings.get(Options.MIN_SIZE),
                settings.get(Options.MAX_SIZE) > 0 ? settings.get(Options.MAX_SIZE) : Double.POSITIVE_INFINITY,
                settings.get(Options.EQUAL_SIZES),
                listed == null || settings.get(Options.CAPACITY).isBlank()
                        ? new double[0]
                        : listed.capacities(settings.get(Options.CAPACITY), notes),
                listed == null || settings.get(Options.REQUIRED).isBlank()
                        ? new int[0]
                        : listed.required(settings.get(Options.REQUIRED), notes));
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
            Message ignored = Message.of(Message.Kind.IGNORED_WEIGHTS, "Instance weights are ignored: ");
            notes.remarks()
                    .add(
                            weighting.isOn()
                                    ? ignored.then("-weights names a column.")
                                    : ignored.then("each row counts once. Give ")
                                            .offering(Options.WEIGHTS.setTo("instances"))
                                            .then(" to count them."));
        } else if (usesInstanceWeights && !hasInstanceWeights) {
            notes.warn("Every instance weight is 1, so each row counts once. If a column holds"
                    + " the weights, give -weights its name.");
        }
        if (groups.weights().wereRounded()) {
            notes.remark("Some weights have more digits than can be added exactly, and were rounded to at most 15."
                    + " The bounds and limits hold exactly for the rounded weights.");
        }
        if (!new ColumnOptions(settings).kind().usesFeatures() && choosesFeatures()) {
            notes.warn((table == null ? "-geo" : "-distances")
                    + " takes the place of all features, so -features, -scale and -A have no effect.");
        }
    }

    private boolean choosesFeatures() {
        return !settings.get(Options.FEATURES).isBlank()
                || !settings.get(Options.SCALE).equals("range")
                || !Distances.describe(settings.get(Options.DISTANCE))
                        .equals(Distances.describe(new EuclideanDistance()));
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

    LimitsInPeople limits() {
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
        return new TableJoin(table, settings.get(Options.SKIP_UNKNOWN_IDS), notes)
                .encode(
                        rows,
                        ColumnList.position("-id", settings.get(Options.ID), rows),
                        sites,
                        settings.get(Options.DISTANCE_COLUMNS),
                        encoding.choice());
    }

    /** The bounds that these or other options give the groups. Refuses if no clustering can keep them. */
    Fairness sharesUnder(Settings options) {
        boolean areSame = options.get(Options.DELTA).equals(settings.get(Options.DELTA))
                && options.get(Options.MIN_GROUP).equals(settings.get(Options.MIN_GROUP));
        return (areSame ? protection : Protection.resolve(rows, options, reserved, new Notes()))
                .forTraining(groups, options.get(Options.DELTA));
    }

    /** The limits that other options would give. */
    LimitsInPeople limitsUnder(Settings others) {
        return limitsUnder(others, sites, new Notes());
    }

    /** The problem of at most, or under equal sizes exactly, so many clusters. */
    Problem problem(Metric metric, Fairness shares, LimitsInPeople rules, int clusters) {
        int k = rules.areEqual() ? clusters : Math.min(clusters, candidates().size());
        return new Problem(metric, rules.isNone() ? shares : shares.withLimits(rules.on(groups.weights(), k)), k);
    }
}

package fairkmedian.weka.fit;

import fairkmedian.audit.LimitsInPeople;
import fairkmedian.files.distances.DistanceTable;
import fairkmedian.options.Distances;
import fairkmedian.options.Options;
import fairkmedian.options.Settings;
import fairkmedian.problem.Fairness;
import fairkmedian.problem.Groups;
import fairkmedian.support.message.Message;
import fairkmedian.support.message.Notes;
import fairkmedian.weka.data.columns.ColumnList;
import fairkmedian.weka.data.columns.FilterTraces;
import fairkmedian.weka.data.columns.LoaderTraces;
import fairkmedian.weka.data.encoding.Encoder;
import fairkmedian.weka.data.encoding.Encoding;
import fairkmedian.weka.data.encoding.TableJoin;
import fairkmedian.weka.data.features.ColumnOptions;
import fairkmedian.weka.data.features.LeftOut;
import fairkmedian.weka.data.groups.Protection;
import fairkmedian.weka.data.groups.Weighting;
import fairkmedian.weka.data.rules.Adjacency;
import fairkmedian.weka.data.rules.Goal;
import fairkmedian.weka.data.rules.RowRules;
import fairkmedian.weka.data.sites.IdIndex;
import fairkmedian.weka.data.sites.Sites;
import fairkmedian.weka.data.sites.TableFile;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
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
    private final RowRules rules;
    private final Map<Integer, LeftOut.Reason> roles;
    private final int idPosition;

    /**
     * Reads all but the features' values.
     *
     * @param facilities if null, they come from the settings' file or table, or else are the rows
     * @param hidden columns, such as one of clusters, that are neither features nor protected by default
     */
    Inputs(Settings asked, Instances given, @Nullable Instances facilities, Set<Integer> hidden, Notes notes) {
        settings = ColumnRoles.withNames(ColumnRoles.withPlaces(asked, given), given, hidden);
        this.notes = notes;
        this.given = given;
        ColumnOptions columns = new ColumnOptions(settings);
        Sites listed = SiteInputs.listed(settings, given, facilities, notes);
        limits = SiteInputs.limits(settings, listed, notes);
        Set<Integer> ids = columns.idIn(given, listed == null || columns.hasTable() ? null : listed.rows());
        idPosition = ids.isEmpty() ? -1 : ids.iterator().next();
        rules = RowRules.of(settings, given, idPosition);
        reserved = new HashSet<>(hidden);
        reserved.addAll(ids);
        rows = LoaderTraces.mend(given, reserved, notes);
        roles = ColumnRoles.of(settings, rows, rules, idPosition);
        reserved.addAll(roles.keySet());
        protection = Protection.resolve(rows, settings, reserved, notes);
        groups = protection.groupsOf(rows);
        table = columns.hasTable() ? TableFile.of(settings).read(settings.threads(), notes.remarks()::add) : null;
        if (listed == null) {
            sites = table == null ? null : Sites.named(table.centerIds(), columns.idName(given));
        } else {
            sites = SiteInputs.identified(
                    listed, settings, given, rules, table == null ? List.of() : table.centerIds(), notes);
        }
        encoder = new Encoder(rows, sites == null ? null : sites.rows(), columns, protection, roles, hidden);
        if (settings.hasEqualSizes()) {
            encoder.allowNoFeatures();
        }
        warnOfWeights();
        warnOfIdleOptions();
        FilterTraces.warnIfRescaled(
                given,
                protection.weighting().columns(),
                ColumnList.positions("-geo", settings.get(Options.GEO), given),
                notes);
    }

    private void warnOfWeights() {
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
    }

    private void warnOfIdleOptions() {
        List<String> replaced = settings.flagsOn(Options.DELTA, Options.ALPHA, Options.BETA, Options.MIN_GROUP);
        if (settings.isEven() && !replaced.isEmpty()) {
            notes.warn("Even counts take the place of the bounds, so " + String.join(" and ", replaced)
                    + " can be left out.");
        }
        if (goal() == Goal.SQUARES && sites == null && !settings.isOn(Options.GEO)) {
            notes.remark("-contiguous and -max-distance need centers that stay put, so the centers are rows, and not"
                    + " centroids.");
        }
        int[] faulty = idPosition < 0 || table != null || !rules.together().isEmpty()
                ? new int[0]
                : IdIndex.faultyRows(given, idPosition);
        if (faulty.length == 2 && !given.get(faulty[0]).isMissing(idPosition)) {
            notes.warn(IdIndex.fault(given, idPosition, faulty)
                    + ". Each still counts as a row of its own. Delete any repeated row, or give -together"
                    + " that column if they must share a cluster.");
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

    /** With the defaults that follow from the rows. */
    Settings settings() {
        return settings;
    }

    Goal goal() {
        return Goal.of(settings, sites != null);
    }

    RowRules rules() {
        return rules;
    }

    Map<Integer, LeftOut.Reason> roles() {
        return roles;
    }

    /** -1 if the rows have no ID. */
    int idPosition() {
        return idPosition;
    }

    /** Empty if the rows are the candidate centers. */
    List<String> siteNames() {
        return sites == null ? List.of() : sites.names();
    }

    /** Each row's neighbours. */
    int[][] neighbours(Encoding encoding) {
        return Adjacency.of(settings, given, idPosition, encoding, notes);
    }

    /** The rows as the user gave them. */
    Instances given() {
        return given;
    }

    /** The same as our reader would have made them. */
    Instances mended() {
        return rows;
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
                        TableFile.of(settings),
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
        return SiteInputs.limits(others, sites, new Notes());
    }
}

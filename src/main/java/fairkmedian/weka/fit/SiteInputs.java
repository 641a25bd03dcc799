package fairkmedian.weka.fit;

import fairkmedian.audit.LimitsInPeople;
import fairkmedian.options.Options;
import fairkmedian.options.Settings;
import fairkmedian.support.message.Notes;
import fairkmedian.support.message.Refusal;
import fairkmedian.support.text.Names;
import fairkmedian.weka.data.columns.Column;
import fairkmedian.weka.data.columns.ColumnList;
import fairkmedian.weka.data.features.ColumnOptions;
import fairkmedian.weka.data.rules.RowRules;
import fairkmedian.weka.data.sites.Sites;
import java.io.File;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import weka.core.Instances;

/** Reads the sites of a build, and their limits, as the options say. */
final class SiteInputs {
    private SiteInputs() {}

    /** Those that are given, or those of the settings' file, or null. */
    static @Nullable Sites listed(Settings settings, Instances rows, @Nullable Instances facilities, Notes notes) {
        String idName = settings.isOn(Options.FACILITY_ID)
                ? settings.get(Options.FACILITY_ID)
                : new ColumnOptions(settings).idName(rows);
        if (facilities == null && !settings.isOn(Options.FACILITIES)) {
            List<String> flags =
                    settings.flagsOn(Options.CAPACITY, Options.REQUIRED, Options.MIN_LOAD, Options.FACILITY_ID);
            if (!flags.isEmpty()) {
                throw new Refusal(
                        String.join(" and ", flags) + (flags.size() == 1 ? " names a column" : " name columns")
                                + " of the facilities, and there are none. Give their file with -facilities, which"
                                + " may be the rows' own. -max-size limits all clusters alike.");
            }
            return null;
        }
        Sites sites = facilities == null
                ? Sites.load(
                        new File(settings.get(Options.FACILITIES)), idName, settings.threads(), notes.remarks()::add)
                : Sites.of(facilities, idName);
        if (settings.isOn(Options.FACILITY_ID)) {
            sites = sites.namedBy(sites.rows()
                    .attribute(ColumnList.position("-facility-id", idName, sites.rows()))
                    .name());
        }
        return placed(sites, settings, rows);
    }

    private static Sites placed(Sites sites, Settings settings, Instances rows) {
        int[] place = ColumnList.positions("-geo", settings.get(Options.GEO), rows);
        return place.length == 2
                ? sites.placedBy(List.of(
                        rows.attribute(place[0]).name(),
                        rows.attribute(place[1]).name()))
                : sites;
    }

    /** Sites that have no IDs yet get those that the table, the pins or the current sites use. */
    static Sites identified(
            Sites sites, Settings settings, Instances rows, RowRules rules, List<String> ofTable, Notes notes) {
        Set<String> used = new HashSet<>(ofTable);
        for (Column column :
                Stream.concat(rules.pinned().stream(), rules.current().stream()).toList()) {
            rows.forEach(row -> used.add(RowRules.cell(row, column)));
        }
        used.remove("");
        String column = sites.hasIds() ? "" : sites.columnHolding(used);
        if (column.isEmpty()) {
            sites.noteMissingIds(notes);
            return sites;
        }
        notes.remark("The facilities go by their column " + Names.quote(column)
                + ", which holds the IDs that the other files use. -facility-id names another.");
        // As an ID, the column keeps its leading zeros.
        return sites.isFromFile()
                ? placed(
                        Sites.load(new File(settings.get(Options.FACILITIES)), column, settings.threads(), note -> {}),
                        settings,
                        rows)
                : sites.namedBy(column);
    }

    static LimitsInPeople limits(Settings settings, @Nullable Sites sites, Notes notes) {
        double none = Double.POSITIVE_INFINITY;
        return new LimitsInPeople(
                settings.get(Options.MIN_SIZE),
                settings.get(Options.MAX_SIZE) > 0 ? settings.get(Options.MAX_SIZE) : none,
                settings.hasEqualSizes(),
                sites == null || !settings.isOn(Options.CAPACITY)
                        ? new double[0]
                        : sites.limits(Options.CAPACITY, settings.get(Options.CAPACITY), none, notes),
                sites == null || !settings.isOn(Options.REQUIRED)
                        ? new int[0]
                        : sites.required(settings.get(Options.REQUIRED), notes),
                sites == null || !settings.isOn(Options.MIN_LOAD)
                        ? new double[0]
                        : sites.limits(Options.MIN_LOAD, settings.get(Options.MIN_LOAD), 0, notes),
                settings.isEven());
    }
}

package fairkmedian.app.analysis;

import fairkmedian.support.text.Names;
import fairkmedian.support.text.Numbers;
import fairkmedian.weka.data.columns.Column;
import fairkmedian.weka.data.rules.Goal;
import fairkmedian.weka.data.sites.Sites;
import fairkmedian.weka.fit.ClusterTies;
import fairkmedian.weka.fit.FittedModel;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.IntStream;

/** The user's words for the things in a clustering.
 *
 * @param unit of distance; empty if it has none that a reader would know
 * @param siteNames of all candidate sites; empty if they have none */
public record Terms(FittedModel model, String unit, List<String> siteNames) {
    private static final Set<String> KINDS_OF_PEOPLE =
            Set.of("children", "customers", "households", "patients", "pupils", "residents", "students", "voters");

    /** Takes a model that was just built, and the unit that the user gave, if any. */
    public static Terms of(FittedModel model, String unit) {
        Sites sites = model.sites();
        return new Terms(
                model,
                unit.isBlank() && !model.geoColumns().isEmpty() ? "km" : unit.strip(),
                sites == null ? List.of() : sites.spokenNames());
    }

    public boolean hasSites() {
        return model.sites() != null;
    }

    /** Whether distances are the way from a place to its center. */
    public boolean hasTrips() {
        return hasSites() || !model.geoColumns().isEmpty() || !unit.isEmpty();
    }

    /** What one cluster is: a team, a site, a zone or a cluster. */
    public String cluster() {
        return model.goal() == Goal.TEAMS
                ? "team"
                : hasSites() ? "site" : model.assigner().ties().rules().isContiguous() ? "zone" : "cluster";
    }

    public String heading() {
        return cluster().substring(0, 1).toUpperCase(Locale.ROOT) + cluster().substring(1);
    }

    /** Whether the clusters have other names than their numbers. */
    public boolean hasNames() {
        return hasSites() || model.goal() == Goal.TEAMS;
    }

    public List<String> names() {
        return IntStream.range(0, model.clusterCount()).mapToObj(this::name).toList();
    }

    public String name(int cluster) {
        if (hasNames()) {
            return hasSites() ? siteName(model.summary().centers().rows()[cluster]) : model.centerName(cluster);
        }
        return pinnedName(cluster).isEmpty() ? heading() + " " + cluster : pinnedName(cluster);
    }

    /** The pinned value that names a cluster without a site, or nothing. */
    public String pinnedName(int cluster) {
        ClusterTies ties = model.assigner().ties();
        return ties.rules().pinned().isEmpty() ? "" : ties.names().get(cluster);
    }

    /** Any of the candidate sites. */
    public String siteName(int site) {
        return siteNames.isEmpty() ? "Site " + (site + 1) : siteNames.get(site);
    }

    /** As in "2,400 pupils". */
    public String people(double people) {
        Column weights = model.assigner().protection().weighting().column();
        String named = weights == null ? "" : Names.fold(weights.name());
        return number(people) + " "
                + (KINDS_OF_PEOPLE.contains(named)
                        ? named
                        : model.statistics().isWeighted() || model.goal() == Goal.TEAMS ? "people" : "rows");
    }

    static String number(double people) {
        return people == Math.rint(people) ? String.format(Locale.ROOT, "%,.0f", people) : Numbers.brief(people, 4);
    }

    /** What follows the title of a table of distances. */
    public String inUnits() {
        return unit.isEmpty() ? model.summary().distanceUnit() : "in " + unit;
    }
}

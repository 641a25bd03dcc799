package fairkmedian.app.analysis;

import fairkmedian.files.ModelFile;
import fairkmedian.options.Options;
import fairkmedian.options.Settings;
import fairkmedian.support.message.Notes;
import fairkmedian.support.text.Names;
import fairkmedian.weka.data.columns.ColumnList;
import fairkmedian.weka.data.columns.LoaderTraces;
import fairkmedian.weka.fit.FittedModel;
import fairkmedian.weka.fit.PlainClustering;
import fairkmedian.weka.report.Today;
import java.io.File;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import weka.clusterers.AbstractClusterer;
import weka.clusterers.ClusterEvaluation;
import weka.clusterers.Clusterer;
import weka.clusterers.NumberOfClustersRequestable;
import weka.core.Instances;

/**
 * A clustering that a fair one is compared with: of the same rows, and measured against the same bounds.
 *
 * @param name short enough for the title of a chart
 * @param clusters of each row; negative if it is unclustered
 *
 */
public record Baseline(String name, AuditResult result, int[] clusters, Kind kind) {
    /** Where it comes from. */
    public enum Kind {
        /** The fair build's own clustering without the bounds. */
        PLAIN,
        TODAY,
        OTHER
    }

    /** As in "today". */
    public String when() {
        return switch (kind) {
            case PLAIN -> "without fairness";
            case TODAY -> "today";
            case OTHER -> "under " + name;
        };
    }

    /** Finds the baseline for a model that was just built on these rows with these settings. */
    public interface Source {
        Baseline measure(FittedModel fair, Instances rows, Settings settings) throws Exception;
    }

    /** Today's plan if there is one. Otherwise the one build gives both clusterings, so the price is the report's. */
    public static Baseline usual(FittedModel fair) {
        Today today = fair.today();
        if (today != null) {
            return new Baseline(
                    "Today",
                    new AuditResult(
                            "Today's plan",
                            today.before(),
                            today.trips().cost(),
                            today.sites().length - today.before().rowCount(),
                            List.of(),
                            today.names(),
                            null),
                    today.sites(),
                    Kind.TODAY);
        }
        PlainClustering plain = fair.plain();
        Terms terms = Terms.of(fair, "");
        List<String> names = terms.hasSites()
                ? Arrays.stream(plain.centerRows()).mapToObj(terms::siteName).toList()
                : List.of();
        return new Baseline(
                "Without fairness",
                new AuditResult(
                        "Plain " + fair.goal().method(), plain.audit(), fair.plainCost(), 0, List.of(), names, null),
                plain.clusters(),
                Kind.PLAIN);
    }

    /**
     * Builds a copy of the clusterer on the columns that the fair one used, with or without the protected ones.
     *
     * @param asksForK whether it is asked for the fair one's k, if it can be
     */
    public static Source built(Clusterer template, boolean asksForK, boolean hidesProtected) {
        return (fair, rows, settings) -> {
            Clusterer clusterer = AbstractClusterer.makeCopy(template);
            if (asksForK && clusterer instanceof NumberOfClustersRequestable requestable) {
                requestable.setNumClusters(settings.get(Options.K));
            }
            Settings same = settings.copy();
            // Its clusters are at no site, so the limits of sites say nothing of them.
            same.set(Options.CAPACITY, "");
            same.set(Options.REQUIRED, "");
            same.set(Options.MIN_LOAD, "");
            same.set(Options.CURRENT, "");
            same.set(Options.MAX_MOVED, "");
            same.set(
                    Options.IGNORE,
                    fair.summary().explanation().columns().leftOut().stream()
                            .map(column -> ColumnList.wordFor(column.position(), rows))
                            .collect(Collectors.joining(",")));
            return of(new AuditedClusterer(clusterer, same, hidesProtected, null, null).builtOn(rows), rows);
        };
    }

    public static Source saved(File file) {
        return (fair, rows, settings) -> {
            ModelFile model = ModelFile.read(file);
            return of(new AuditedClusterer(model.clusterer(), settings, false, rows, model.shownHeader()), rows);
        };
    }

    /** The column is named as an option would name it. */
    public static Source column(String column) {
        return (fair, rows, settings) -> {
            int position = ColumnList.position("-clusters", column, rows);
            return new Baseline(
                    "Column " + Names.quote(Names.trim(rows.attribute(position).name())),
                    AuditStandard.ofColumn(rows, settings, column),
                    ClusterColumn.read(LoaderTraces.mend(rows, Set.of(), new Notes()), position)
                            .clusters(),
                    Kind.OTHER);
        };
    }

    /** The position of a column of clusters, and those of the other answers if it stands among them. */
    public static Set<Integer> columnsOf(Instances header, int position) {
        return ClusterColumn.withAnswers(header, position);
    }

    private static Baseline of(AuditedClusterer audited, Instances rows) throws Exception {
        ClusterEvaluation evaluation = new ClusterEvaluation();
        evaluation.setClusterer(audited.clusterer());
        AuditResult result = audited.audit(rows, shown -> {
            evaluation.evaluateClusterer(shown, "", false);
            return evaluation.getClusterAssignments();
        });
        int[] clusters = Arrays.stream(evaluation.getClusterAssignments())
                .mapToInt(cluster -> (int) cluster)
                .toArray();
        return new Baseline(audited.clusterer().getClass().getSimpleName(), result, clusters, Kind.OTHER);
    }

    /** The same clustering, with each cluster numbered as the fair one that is most like it. */
    Baseline numberedLike(FittedModel fair) {
        if (kind == Kind.TODAY) {
            return this;
        }
        int[] numbers = ClusterMatching.numbers(
                clusters, result.audit().clusterCount(), fair.trainingRows().clusters(), fair.clusterCount());
        int count = Math.max(numbers.length, fair.clusterCount());
        List<String> names =
                new ArrayList<>(Collections.nCopies(result.clusterNames().isEmpty() ? 0 : count, "-"));
        for (int cluster = 0; cluster < result.clusterNames().size(); cluster++) {
            names.set(numbers[cluster], result.clusterNames().get(cluster));
        }
        AuditResult renumbered = new AuditResult(
                result.clusterer(),
                result.audit().renumbered(numbers, count),
                result.cost(),
                result.unclusteredRows(),
                result.notes(),
                names,
                null);
        int[] matched = Arrays.stream(clusters)
                .map(cluster -> cluster < 0 ? cluster : numbers[cluster])
                .toArray();
        return new Baseline(name, renumbered, matched, kind);
    }
}

package fairkmedian.app.analysis;

import fairkmedian.api.ProgressListener;
import fairkmedian.options.Options;
import fairkmedian.options.Settings;
import fairkmedian.support.message.Message;
import fairkmedian.support.message.Refusal;
import fairkmedian.support.text.Names;
import fairkmedian.support.text.Numbers;
import fairkmedian.weka.fit.FittedModel;
import fairkmedian.weka.fit.Pipeline;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import weka.core.Instances;

/** Fits a clusterer for each delta at its own k, and for each k at its own delta. Each fit is an ordinary build. */
public final class Sweep {
    private static final List<Double> USUAL_DELTAS = List.of(0.0, 0.05, 0.1, 0.2, 0.3, 0.5, 0.7);

    private static final List<Integer> USUAL_KS = List.of(2, 3, 4, 6, 8, 10);

    private final Settings settings;
    private final Instances rows;
    private final Map<Setting, TradeOffPoint> fits = new LinkedHashMap<>();
    private final List<String> skipped = new ArrayList<>();
    private final Set<String> attributes = new LinkedHashSet<>();

    private final Set<String> leftOut = new LinkedHashSet<>();

    /** How many fits gave each warning. */
    private final Map<Message, Integer> warnings = new LinkedHashMap<>();

    /** Why the last such fit has fewer clusters than it was allowed. Against k, that one needs the widest remedy. */
    private @Nullable Message whyFewer;

    private record Setting(double delta, int k) {
        String name() {
            return "delta " + Numbers.brief(delta, 6) + ", k " + k;
        }
    }

    private Sweep(Settings settings, Instances rows) {
        this.settings = settings;
        this.rows = rows;
    }

    /** The usual deltas and the clusterer's own. */
    public static List<Double> deltasAround(Settings settings) {
        return Stream.concat(USUAL_DELTAS.stream(), Stream.of(settings.get(Options.DELTA)))
                .toList();
    }

    /** The usual numbers of clusters and the clusterer's own, with a step on the way to a large one. */
    public static List<Integer> ksAround(Settings settings) {
        int k = settings.get(Options.K);
        int largest = Collections.max(USUAL_KS);
        return Stream.concat(USUAL_KS.stream(), Stream.of(k, k >= 2 * largest ? (k + largest) / 2 : k))
                .toList();
    }

    /** Leaves the given settings as they are. A refused fit is skipped with its reason, unless all are. */
    public static TradeOff run(
            Settings template, Instances rows, List<Double> deltas, List<Integer> ks, ProgressListener listener) {
        check(deltas, ks);
        List<Setting> byDelta = deltas.stream()
                .distinct()
                .sorted()
                .map(delta -> new Setting(delta, template.get(Options.K)))
                .toList();
        List<Setting> byK = ks.stream()
                .distinct()
                .sorted()
                .map(k -> new Setting(template.get(Options.DELTA), k))
                .toList();
        Sweep sweep = new Sweep(template.copy(), rows);
        sweep.fitAll(Stream.concat(byDelta.stream(), byK.stream()).distinct().toList(), listener);
        return new TradeOff(
                List.copyOf(sweep.attributes),
                sweep.fitsOf(byDelta),
                sweep.fitsOf(byK),
                List.copyOf(sweep.skipped),
                sweep.notes());
    }

    /** What holds for every fit, and so is about the data or the options, and why some have fewer clusters. */
    private List<Message> notes() {
        List<Message> notes = new ArrayList<>();
        if (!leftOut.isEmpty()) {
            notes.add(Message.of("Attributes left out: " + Names.list(List.copyOf(leftOut))));
        }
        warnings.forEach((warning, count) -> {
            if (count == fits.size() || warning.equals(whyFewer)) {
                notes.add(Message.of("Warning: ").then(warning));
            }
        });
        return notes;
    }

    private static void check(List<Double> deltas, List<Integer> ks) {
        if (deltas.isEmpty() && ks.isEmpty()) {
            throw new Refusal("There is nothing to vary. Give at least one value of delta or of k.");
        }
        if (deltas.stream().anyMatch(delta -> !(delta >= 0 && delta < 1))) {
            throw new Refusal("Every delta must be at least 0 and below 1, but the list is " + deltas + ".");
        }
        if (ks.stream().anyMatch(k -> k < 1)) {
            throw new Refusal("Every k must be at least 1, but the list is " + ks + ".");
        }
    }

    private void fitAll(List<Setting> points, ProgressListener listener) {
        List<Refusal> refusals = new ArrayList<>();
        for (int i = 0; i < points.size(); i++) {
            Setting setting = points.get(i);
            listener.report(
                    "Fit " + (i + 1) + " of " + points.size() + " (" + setting.name() + ")",
                    (double) i / points.size());
            settings.set(Options.DELTA, setting.delta());
            settings.set(Options.K, setting.k());
            FittedModel clustering;
            try {
                clustering = new Pipeline(settings, null).fit(rows, null);
            } catch (Refusal refusal) {
                refusals.add(refusal);
                skipped.add("No result for " + setting.name() + ": " + refusal.getMessage());
                continue;
            }
            keep(setting, clustering);
        }
        if (fits.isEmpty()) {
            throw refusals.get(0);
        }
    }

    private void keep(Setting setting, FittedModel clustering) {
        AuditStandard.requireGroups(clustering.statistics().attributes());
        clustering.statistics().attributes().forEach(attribute -> attributes.add(attribute.name()));
        for (Message warning : clustering.summary().notes().warnings()) {
            warnings.merge(warning, 1, Integer::sum);

            whyFewer = warning.kind() == Message.Kind.FEWER_CLUSTERS ? warning : whyFewer;
        }
        clustering.summary().explanation().columns().leftOut().forEach(column -> leftOut.add(column.toString()));
        fits.put(
                setting,
                new TradeOffPoint(
                        setting.delta(),
                        setting.k(),
                        clustering.statistics().clusterCount(),
                        clustering.cost(),
                        clustering.plainCost(),
                        clustering.statistics().balance(),
                        clustering.lowerBound().orElse(Double.NaN),
                        Silhouette.of(clustering, rows)));
    }

    private List<TradeOffPoint> fitsOf(List<Setting> points) {
        return points.stream().filter(fits::containsKey).map(fits::get).toList();
    }
}

package fairkmedian.app.analysis;

import fairkmedian.api.ProgressListener;
import fairkmedian.options.Options;
import fairkmedian.options.Settings;
import fairkmedian.support.message.Message;
import fairkmedian.support.message.Refusal;
import fairkmedian.support.text.Names;
import fairkmedian.support.text.Numbers;
import fairkmedian.weka.data.rules.Goal;
import fairkmedian.weka.fit.FittedModel;
import fairkmedian.weka.fit.Pipeline;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import weka.core.Instances;

/**
 * Fits a clusterer for each delta, each k and each limit on moves, with all else as it is. Each fit is an ordinary
 * build.
 */
public final class Sweep {
    private static final List<Double> USUAL_DELTAS = List.of(0.0, 0.05, 0.1, 0.2, 0.3, 0.5, 0.7);
    private static final int LARGEST_USUAL_K = 10;

    /** The limits that are tried, as shares of those who move without one. */
    private static final List<Double> SHARES_MOVED = List.of(1.0, 0.85, 0.7, 0.55, 0.4, 0.25, 0.1);

    private final Settings template;
    private final Instances rows;
    private final ProgressListener listener;
    private final Map<Setting, Optional<TradeOffPoint>> fits = new LinkedHashMap<>();
    private final List<String> skipped = new ArrayList<>();
    private final Set<String> attributes = new LinkedHashSet<>();
    private final Set<String> leftOut = new LinkedHashSet<>();
    private final List<Message> notes = new ArrayList<>();

    /** How many fits gave each warning. */
    private final Map<Message, Integer> warnings = new LinkedHashMap<>();

    /** Why the last such fit has fewer clusters than it was allowed. Against k, that one needs the widest remedy. */
    private @Nullable Message whyFewer;

    private int planned;

    /** A limit of NaN is the template's own. */
    private record Setting(double delta, int k, double mostMoved) {
        String name() {
            return "delta " + Numbers.brief(delta, 6) + ", k " + k
                    + (Double.isFinite(mostMoved) ? ", at most " + Numbers.people(mostMoved) + " moved" : "");
        }

        Settings in(Settings template) {
            Settings settings = template.with(Options.DELTA, delta).with(Options.K, k);
            return Double.isNaN(mostMoved)
                    ? settings
                    : settings.with(Options.MAX_MOVED, Double.isFinite(mostMoved) ? Numbers.people(mostMoved) : "");
        }
    }

    private Sweep(Settings template, Instances rows, ProgressListener listener) {
        this.template = template;
        this.rows = rows;
        this.listener = listener;
    }

    /** The usual deltas and the clusterer's own. None if they would change nothing. */
    public static List<Double> deltasAround(Settings settings) {
        boolean areIdle = settings.isEven()
                || (Names.fold(settings.get(Options.PROTECTED)).equals("none") && !settings.isOn(Options.COUNTS));
        return areIdle
                ? List.of()
                : Stream.concat(USUAL_DELTAS.stream(), Stream.of(settings.get(Options.DELTA)))
                        .toList();
    }

    /**
     * Every usual number of clusters and the clusterer's own, with a step on the way to a large one. None for today's
     * sites.
     */
    public static List<Integer> ksAround(Settings settings) {
        int k = settings.get(Options.K);
        return settings.isOn(Options.CURRENT)
                ? List.of()
                : IntStream.concat(
                                IntStream.rangeClosed(2, LARGEST_USUAL_K),
                                IntStream.of(k, k >= 2 * LARGEST_USUAL_K ? (k + LARGEST_USUAL_K) / 2 : k))
                        .boxed()
                        .toList();
    }

    /**
     * With current sites it also varies the limit on moves. A refused fit is skipped with its reason, unless all are.
     */
    public static TradeOff run(
            Settings template, Instances rows, List<Double> deltas, List<Integer> ks, ProgressListener listener) {
        boolean variesMoves = template.isOn(Options.CURRENT);
        check(deltas, ks, variesMoves);
        Sweep sweep = new Sweep(template, rows, listener);
        List<Setting> byDelta = deltas.stream()
                .distinct()
                .sorted()
                .map(delta -> new Setting(delta, template.get(Options.K), Double.NaN))
                .toList();
        List<Setting> byK = ks.stream()
                .distinct()
                .sorted()
                .map(k -> new Setting(template.get(Options.DELTA), k, Double.NaN))
                .toList();
        sweep.planned =
                (int) Stream.concat(byDelta.stream(), byK.stream()).distinct().count()
                        + (variesMoves ? SHARES_MOVED.size() : 0);
        List<TradeOffPoint> againstDelta = sweep.neverDearer(sweep.fitsOf(byDelta));
        List<TradeOffPoint> againstK = sweep.fitsOf(byK);
        List<TradeOffPoint> againstMoves = variesMoves ? sweep.neverDearer(sweep.againstMoves()) : List.of();
        if (sweep.fits.values().stream().allMatch(Optional::isEmpty)) {
            // The ordinary build refuses again, with its remedies.
            new Pipeline(sweep.fits.keySet().iterator().next().in(template), listener).fit(rows, null);
        }
        return new TradeOff(
                List.copyOf(sweep.attributes),
                againstDelta,
                againstK,
                againstMoves,
                List.copyOf(sweep.skipped),
                sweep.notes());
    }

    /** From the strictest limit that a plan was found for. */
    private List<TradeOffPoint> againstMoves() {
        double delta = template.get(Options.DELTA);
        int k = template.get(Options.K);
        List<TradeOffPoint> points = new ArrayList<>(fitsOf(List.of(new Setting(delta, k, Double.POSITIVE_INFINITY))));
        for (int step = 1; step < SHARES_MOVED.size() && points.size() == step; step++) {
            double most = Math.floor(
                    SHARES_MOVED.get(step) * points.get(points.size() - 1).moved());
            points.addAll(0, fitsOf(List.of(new Setting(delta, k, most))));
        }
        return points.stream().distinct().toList();
    }

    /** A plan keeps any looser rule too, so it stands in where the search found a dearer one. */
    private List<TradeOffPoint> neverDearer(List<TradeOffPoint> strictestFirst) {
        List<TradeOffPoint> points = new ArrayList<>(strictestFirst);
        for (int next = 1; next < points.size(); next++) {
            TradeOffPoint own = points.get(next);
            if (own.cost() > points.get(next - 1).cost()) {
                points.set(next, own.withPlanOf(points.get(next - 1)));
                notes.add(Message.of("Note: For " + new Setting(own.delta(), own.k(), own.mostMoved()).name()
                        + ", the plan of a stricter setting is shown. It is valid there too, and cheaper than the "
                        + Numbers.cost(own.cost()) + " that the search found."));
            }
        }
        return points;
    }

    /** What holds for every fit, and so is about the data or the options, and why some have fewer clusters. */
    private List<Message> notes() {
        if (!leftOut.isEmpty()) {
            notes.add(Message.of("Attributes left out: " + Names.list(List.copyOf(leftOut))));
        }
        long found = fits.values().stream().filter(Optional::isPresent).count();
        warnings.forEach((warning, count) -> {
            if (count == found || warning.equals(whyFewer)) {
                notes.add(Message.of("Warning: ").then(warning));
            }
        });
        return notes;
    }

    private static void check(List<Double> deltas, List<Integer> ks, boolean variesMoves) {
        if (deltas.isEmpty() && ks.isEmpty() && !variesMoves) {
            throw new Refusal("There is nothing to vary. Give at least one value of delta or of k.");
        }
        if (deltas.stream().anyMatch(delta -> !(delta >= 0 && delta < 1))) {
            throw new Refusal("Every delta must be at least 0 and below 1, but the list is " + deltas + ".");
        }
        if (ks.stream().anyMatch(k -> k < 1)) {
            throw new Refusal("Every k must be at least 1, but the list is " + ks + ".");
        }
    }

    private List<TradeOffPoint> fitsOf(List<Setting> points) {
        return points.stream()
                .flatMap(setting -> fits.computeIfAbsent(setting, this::fit).stream())
                .toList();
    }

    private Optional<TradeOffPoint> fit(Setting setting) {
        listener.report(
                "Fit " + (fits.size() + 1) + " of " + planned + " (" + setting.name() + ")",
                (double) fits.size() / planned);
        FittedModel model;
        try {
            model = new Pipeline(setting.in(template), null).withoutRemedies().fit(rows, null);
        } catch (Refusal refusal) {
            skipped.add("No result for " + setting.name() + ": " + refusal.getMessage());
            return Optional.empty();
        }
        model.statistics().attributes().forEach(attribute -> attributes.add(attribute.name()));
        for (Message warning : model.summary().notes().warnings()) {
            warnings.merge(warning, 1, Integer::sum);
            whyFewer = warning.kind() == Message.Kind.FEWER_CLUSTERS ? warning : whyFewer;
        }
        model.summary().explanation().columns().leftOut().forEach(column -> leftOut.add(column.toString()));
        double silhouette = model.goal() != Goal.TEAMS ? Silhouette.of(model, rows) : Double.NaN;
        return Optional.of(new TradeOffPoint(
                setting.delta(),
                setting.k(),
                model.clusterCount(),
                model.cost(),
                model.plainCost(),
                model.statistics().balance(),
                model.lowerBound().orElse(Double.NaN),
                silhouette,
                setting.mostMoved(),
                model.statistics().movedPeople()));
    }
}

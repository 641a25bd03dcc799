package weka.clusterers;

import fairkmedian.api.ProgressListener;
import fairkmedian.app.analysis.Sweep;
import fairkmedian.app.analysis.TradeOff;
import fairkmedian.app.analysis.TradeOffPoint;
import fairkmedian.app.chart.TradeOffFigure;
import fairkmedian.app.cli.TradeOffCommand;
import fairkmedian.files.output.OutputFiles;
import fairkmedian.options.Settings;
import java.io.File;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.Collectors;
import org.jspecify.annotations.NullMarked;
import org.jspecify.annotations.Nullable;
import weka.core.CommandlineRunnable;
import weka.core.Instances;

/**
 * What fairness costs: fits a {@link FairKMedianClusterer} for each delta at its own k, and for each k at its own
 * delta. Each point is what that clusterer gives with the one option changed, unless a stricter delta gave a cheaper
 * clustering. With {@code -current}, the text and the exports also vary the limit on moves.
 */
@NullMarked
public final class FairnessTradeOff implements CommandlineRunnable {

    private FairKMedianClusterer clusterer = new FairKMedianClusterer();
    private @Nullable List<Double> deltas;
    private @Nullable List<Integer> ks;
    private ProgressListener listener = (stage, fraction) -> {};
    private @Nullable TradeOff result;

    /** The figures of one fit. Do not implement this interface, as it may gain methods. */
    public interface Point {
        double delta();

        /** The most clusters allowed. */
        int k();

        /** The clusters used. */
        int clusters();

        double cost();

        double plainCost();

        /** The cost divided by the plain cost. */
        double priceOfFairness();

        double balance();

        /** A cost that no fair clustering is below, or NaN if none was proved. */
        double lowerBound();
    }

    /** The clusterer whose options every fit uses. It is copied, and never built itself. */
    public void setClusterer(FairKMedianClusterer value) {
        clusterer = value;
    }

    /** The deltas to try, or none. The default runs from 0 to 0.7 and includes the clusterer's own. */
    public void setDeltas(double... values) {
        deltas = Arrays.stream(values).boxed().toList();
    }

    /** The values of k to try, or none. The default runs from 2 to 10 and includes the clusterer's own. */
    public void setKs(int... values) {
        ks = Arrays.stream(values).boxed().toList();
    }

    public void reportProgressTo(ProgressListener progressListener) {
        listener = progressListener;
    }

    /** Runs the fits. One that the clusterer refuses is left out and explained in the text, unless all are. */
    public void evaluate(Instances rows) throws Exception {
        result = null;
        Settings settings = clusterer.expandedSettings();
        try {
            result = Sweep.run(
                    settings,
                    rows,
                    deltas == null ? Sweep.deltasAround(settings) : deltas,
                    ks == null ? Sweep.ksAround(settings) : ks,
                    listener);
        } catch (CancellationException e) {
            throw new InterruptedException("The fits were stopped.");
        }
    }

    /** In order of rising delta. */
    public List<Point> againstDelta() {
        return points(result().againstDelta());
    }

    /** In order of rising k. */
    public List<Point> againstK() {
        return points(result().againstK());
    }

    private static List<Point> points(List<TradeOffPoint> fits) {
        return fits.stream()
                .<Point>map(fit -> new Figures(
                        fit.delta(),
                        fit.k(),
                        fit.clusters(),
                        fit.cost(),
                        fit.plainCost(),
                        fit.priceOfFairness(),
                        fit.balance(),
                        fit.lowerBound()))
                .collect(Collectors.toCollection(ArrayList::new));
    }

    /**
     * Public only because Python and Groovy call methods by reflection on the object's own class. Use {@link Point}.
     */
    public record Figures(
            double delta,
            int k,
            int clusters,
            double cost,
            double plainCost,
            double priceOfFairness,
            double balance,
            double lowerBound)
            implements Point {}

    public String toJson() {
        return result().toJson();
    }

    public String toCsv() {
        return result().toCsv();
    }

    /** Writes both curves as a PNG chart. It needs no display. */
    public void writeChart(File file) {
        OutputFiles.write(
                file, TradeOffFigure.of(result(), TradeOffFigure.FILE_HEIGHT).toPng());
    }

    /** The tables. */
    @Override
    public String toString() {
        return result == null ? "FairnessTradeOff: Nothing evaluated yet." : result.toText();
    }

    private TradeOff result() {
        if (result == null) {
            throw new IllegalStateException("Nothing has been evaluated yet. Call evaluate first.");
        }
        return result;
    }

    @Override
    public void preExecution() {}

    /** What {@code weka.Run} calls. */
    @Override
    public void run(Object toRun, String[] options) {
        main(options);
    }

    @Override
    public void postExecution() {}

    public static void main(String[] options) {
        TradeOffCommand.main(options);
    }
}

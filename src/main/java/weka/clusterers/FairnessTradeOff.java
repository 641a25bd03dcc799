package weka.clusterers;

import fairkmedian.api.ProgressListener;
import fairkmedian.chart.TradeOffFigure;
import fairkmedian.cli.TradeOffCommand;
import fairkmedian.io.OutputFiles;
import fairkmedian.tradeoff.Sweep;
import fairkmedian.tradeoff.TradeOff;
import java.io.File;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.NullMarked;
import org.jspecify.annotations.Nullable;
import weka.core.CommandlineRunnable;
import weka.core.Instances;

/**
 * What fairness costs: fits a {@link FairKMedianClusterer} for each delta at its own k, and for each k at its own
 * delta. Each point is what that clusterer gives with the one option changed.
 */
@NullMarked
public final class FairnessTradeOff implements CommandlineRunnable {
    private static final int CHART_HEIGHT = 420;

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
        result = Sweep.run(
                clusterer,
                rows,
                deltas == null ? Sweep.deltasAround(clusterer) : deltas,
                ks == null ? Sweep.ksAround(clusterer) : ks,
                listener);
    }

    /** In order of rising delta. */
    public List<Point> againstDelta() {
        return List.copyOf(result().againstDelta());
    }

    /** In order of rising k. */
    public List<Point> againstK() {
        return List.copyOf(result().againstK());
    }

    public String toJson() {
        return result().toJson();
    }

    public String toCsv() {
        return result().toCsv();
    }

    /** Writes both curves as a PNG chart. It needs no display. */
    public void writeChart(File file) {
        OutputFiles.write(file, TradeOffFigure.of(result(), CHART_HEIGHT).toPng());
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

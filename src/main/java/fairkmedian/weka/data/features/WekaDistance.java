package fairkmedian.weka.data.features;

import fairkmedian.metric.Distance;
import fairkmedian.metric.Metric;
import fairkmedian.metric.PairwiseMetric;
import fairkmedian.metric.Points;
import fairkmedian.options.Distances;
import fairkmedian.support.message.Refusal;
import fairkmedian.support.run.Run;
import fairkmedian.weka.data.columns.Column;
import java.io.IOException;
import java.io.ObjectOutput;
import java.util.ArrayList;
import java.util.List;
import weka.core.Attribute;
import weka.core.DenseInstance;
import weka.core.DistanceFunction;
import weka.core.Instance;
import weka.core.Instances;
import weka.core.Utils;

/**
 * Any Weka distance function as a {@link Distance}. The function sees rows in the training layout and units, with
 * missing values filled and every column that is no feature set to 0. Calls take counter, since Weka promises no more.
 */
public final class WekaDistance implements Distance {
    private final DistanceFunction function;
    private final Instances header;
    private final List<Feature> features;

    /** Takes a function that is ready for rows under the header. */
    public WekaDistance(DistanceFunction function, Instances header, List<Feature> features) {
        this.function = function;
        this.header = header;
        this.features = features;
    }

    /** Shows a copy of the function the training rows, which are the first points, and then lets it forget them. */
    public static WekaDistance fit(DistanceFunction template, Instances rows, List<Feature> features, Points points) {
        ArrayList<Attribute> attributes = new ArrayList<>();
        for (int position = 0; position < rows.numAttributes(); position++) {
            attributes.add(new Attribute(rows.attribute(position).name()));
        }
        for (Feature feature : features) {
            // A date stays a plain number, since Weka's functions ignore date attributes.
            if (feature.column().isCoded()) {
                attributes.set(feature.column().position(), feature.toAttribute());
            }
        }
        Instances header = new Instances("features", attributes, 0);
        WekaDistance distance = new WekaDistance(Distances.copy(template), header, features);
        Instances shown = new Instances(header, rows.size());
        for (int row = 0; row < rows.size(); row++) {
            Run.checkpoint();
            shown.add(distance.toInstance(points.point(row)));
        }
        try {
            distance.function.setInstances(shown);
        } catch (RuntimeException e) {
            throw distance.failure(e);
        }
        // Weka's functions find their ranges on first use, which must come before the rows are dropped.
        distance.between(points.point(0), points.point(0));
        distance.function.clean();
        return distance;
    }

    /** Writes the function and the header, between two queries. */
    public synchronized void writeTo(ObjectOutput out) throws IOException {
        out.writeObject(function);
        out.writeObject(header);
    }

    @Override
    public double between(double[] first, double[] second) {
        // The solvers space their checkpoints for quick distances, and this one may be slow.
        Run.checkpoint();
        double distance = measure(toInstance(first), toInstance(second));
        if (!(distance >= 0 && distance < Double.POSITIVE_INFINITY)) {
            // Weka's filters fail when interrupted, and FilteredDistance then returns -1.
            Run.checkpoint();
            throw new Refusal("The distance function " + function.getClass().getName() + " returned " + distance
                    + ". A distance must be a finite number that is not negative. Choose another one with -A.");
        }
        return distance;
    }

    @Override
    public Metric over(Points points) {
        return new PairwiseMetric(this, points);
    }

    private synchronized double measure(Instance first, Instance second) {
        try {
            return function.distance(first, second);
        } catch (RuntimeException e) {
            throw failure(e);
        }
    }

    private Refusal failure(RuntimeException cause) {
        Run.checkpoint();
        return new Refusal(
                "The distance function " + function.getClass().getName() + " failed on this data (" + cause
                        + "). Choose another one with -A.",
                cause);
    }

    private Instance toInstance(double[] point) {
        double[] values = new double[header.numAttributes()];
        for (int feature = 0; feature < point.length; feature++) {
            Column column = features.get(feature).column();
            boolean isNewLabel = column.isCoded() && point[feature] >= column.unknownCode();
            values[column.position()] = isNewLabel ? Utils.missingValue() : point[feature];
        }
        Instance instance = new DenseInstance(1, values);
        instance.setDataset(header);
        return instance;
    }
}

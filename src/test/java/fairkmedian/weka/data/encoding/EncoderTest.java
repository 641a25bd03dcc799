package fairkmedian.weka.data.encoding;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import fairkmedian.metric.Metric;
import fairkmedian.metric.Norm;
import fairkmedian.options.Distances;
import fairkmedian.options.Options;
import fairkmedian.options.Settings;
import fairkmedian.support.message.Notes;
import fairkmedian.testing.RandomProblems;
import fairkmedian.weka.data.features.ColumnOptions;
import fairkmedian.weka.data.groups.Protection;
import fairkmedian.weka.data.groups.Weighting;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import weka.core.Attribute;
import weka.core.DenseInstance;
import weka.core.DistanceFunction;
import weka.core.Instances;

class EncoderTest {
    @Property(seed = "21", tries = 200)
    void eachKernelEqualsWekasDistance(@ForAll("specifications") String specification, @ForAll long seed) {
        Instances rows = mixedRows(new Random(seed));
        ColumnOptions options =
                new ColumnOptions(new Settings().with(Options.DISTANCE, Distances.parse(specification)));
        Encoding encoding = new Encoder(
                        rows, null, options, new Protection(List.of(), List.of(), Weighting.NONE), Map.of(), Set.of())
                .encode(RandomProblems.noGroups(rows.size()), new Notes());
        DistanceFunction weka = Distances.parse(specification);
        weka.setInstances(rows);
        Metric metric = encoding.metric();
        assertThat(encoding.distance()).isInstanceOf(Norm.class);
        double[] bulk = new double[rows.size()];
        for (int center = 0; center < rows.size(); center++) {
            metric.firstTargets(rows.size()).distancesFrom(center, bulk);
            for (int row = 0; row < rows.size(); row++) {
                assertThat(bulk[row])
                        .isEqualTo(metric.distance(center, row))
                        .isCloseTo(weka.distance(rows.get(center), rows.get(row)), within(1e-10));
            }
        }
        assertThat(encoding.encode(rows).columns())
                .isDeepEqualTo(encoding.points().columns());
    }

    @Provide
    Arbitrary<String> specifications() {
        return Combinators.combine(
                        Arbitraries.of(
                                "EuclideanDistance",
                                "ManhattanDistance",
                                "ChebyshevDistance",
                                "MinkowskiDistance -P 1",
                                "MinkowskiDistance -P 1.5",
                                "MinkowskiDistance -P 3"),
                        Arbitraries.of("", " -D"),
                        Arbitraries.of("", " -R 2-4", " -R first,last -V", " -R 3"))
                .as((name, scaling, range) -> "weka.core." + name + scaling + range);
    }

    private static Instances mixedRows(Random random) {
        ArrayList<Attribute> attributes = new ArrayList<>(List.of(
                new Attribute("wide"),
                new Attribute("narrow"),
                new Attribute("colour", List.of("red", "green", "blue", "unused")),
                new Attribute("constant"),
                new Attribute("day", "yyyy-MM-dd"),
                new Attribute("whole")));
        Instances rows = new Instances("mixed", attributes, 0);
        for (int row = 0; row < 6; row++) {
            rows.add(new DenseInstance(1, new double[] {
                100 * random.nextGaussian(),
                random.nextDouble(),
                random.nextInt(3),
                7,
                random.nextInt(),
                random.nextInt(3)
            }));
        }
        return rows;
    }
}

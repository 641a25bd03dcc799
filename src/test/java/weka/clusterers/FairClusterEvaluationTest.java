package weka.clusterers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.GsonBuilder;
import com.google.gson.JsonObject;
import com.google.gson.Strictness;
import fairkmedian.api.FairnessStatistics;
import fairkmedian.api.GroupStatistics;
import fairkmedian.files.rows.Headers;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import weka.core.Attribute;
import weka.core.DenseInstance;
import weka.core.EuclideanDistance;
import weka.core.Instances;
import weka.core.Utils;

class FairClusterEvaluationTest {
    private static final int CLUSTERS = 3;
    private static final List<String> LABELS = List.of("=1+1", "<html>\"Zo\u00EB\",\n\\", "plain");

    private final Instances train = rows(1, 120);
    private final FairClusterEvaluation evaluation = new FairClusterEvaluation();

    @ParameterizedTest
    @ValueSource(strings = {"SimpleKMeans", "EM", "FairKMedianClusterer"})
    void figuresEqualIndependentCountsOnTrainingAndTestData(String name) throws Exception {
        Clusterer clusterer = build(name);
        for (Instances rows : List.of(train, rows(2, 50))) {
            evaluation.evaluateClusterer(rows);
            int[][] counts = new int[LABELS.size()][CLUSTERS];
            int[] sizes = new int[CLUSTERS];
            for (int row = 0; row < rows.size(); row++) {
                int cluster = clusterer.clusterInstance(rows.get(row));
                counts[(int) rows.get(row).value(2)][cluster]++;
                sizes[cluster]++;
            }
            FairnessStatistics statistics = evaluation.getFairnessStatistics();
            double violation = 0;
            double balance = 1;
            for (int group = 0; group < LABELS.size(); group++) {
                double trainingShare = (double) train.attributeStats(2).nominalCounts[group] / train.size();
                double share = (double) IntStream.of(counts[group]).sum() / rows.size();
                for (int cluster = 0; cluster < CLUSTERS; cluster++) {
                    int count = counts[group][cluster];
                    assertThat(statistics.groups().get(group).count(cluster)).isEqualTo(count);
                    violation = Math.max(violation, 0.8 * trainingShare * sizes[cluster] - count);
                    violation = Math.max(violation, count - trainingShare / 0.8 * sizes[cluster]);
                    double ratio = count / (share * sizes[cluster]);
                    balance = Math.min(balance, Math.min(ratio, 1 / ratio));
                }
            }
            assertThat(statistics.largestViolation()).isCloseTo(violation, within(1e-9));
            assertThat(statistics.balance()).isCloseTo(balance, within(1e-9));
            assertThat(evaluation.clusterResultsToString())
                    .containsOnlyOnce("Clustered Instances")
                    .contains("\nLargest violation: ");
        }
    }

    @Test
    void distancesAreToMedoidsFoundByBruteForce() throws Exception {
        build("SimpleKMeans");
        evaluation.evaluateClusterer(train);
        double[] assignment = evaluation.getClusterAssignments();
        EuclideanDistance distance = new EuclideanDistance();
        distance.setAttributeIndices("1-2");
        distance.setInstances(train);
        double[] sums = new double[LABELS.size()];
        for (int row = 0; row < train.size(); row++) {
            double cluster = assignment[row];
            List<Integer> members = IntStream.range(0, train.size())
                    .filter(other -> assignment[other] == cluster)
                    .boxed()
                    .toList();
            double[] costs = members.stream()
                    .mapToDouble(center -> members.stream()
                            .mapToDouble(other -> distance.distance(train.get(center), train.get(other)))
                            .sum())
                    .toArray();
            sums[(int) train.get(row).value(2)] +=
                    distance.distance(train.get(row), train.get(members.get(Utils.minIndex(costs))));
        }
        assertThat(evaluation.getCost()).isCloseTo(Utils.sum(sums), within(1e-4));
        for (int index = 0; index < sums.length; index++) {
            GroupStatistics group = evaluation.getFairnessStatistics().groups().get(index);
            assertThat(group.meanDistance()).isCloseTo(sums[index] / group.count(), within(1e-6));
        }
    }

    @Test
    void agreesWithOurClusterersOwnReport() throws Exception {
        FairKMedianClusterer fair = (FairKMedianClusterer) build("FairKMedianClusterer");
        evaluation.evaluateClusterer(train);
        assertThat(evaluation.getCost()).isCloseTo(fair.clustering().cost(), within(1e-4));
        assertThat(evaluation.getFairnessStatistics().largestViolation()).isZero();
    }

    @Test
    void hidesTheProtectedAttributeAndTheClassFromTheClusterer() throws Exception {
        Instances labelled = new Instances(train);
        labelled.insertAttributeAt(new Attribute("outcome", List.of("no", "yes")), 0);
        labelled.forEach(row -> row.setValue(0, row.value(1) > 1 ? 1 : 0));
        labelled.setClassIndex(0);
        SimpleKMeans kMeans = new SimpleKMeans();
        evaluation.setClusterer(kMeans);
        evaluation.setHideProtected(true);
        evaluation.buildClusterer(labelled);
        evaluation.evaluateClusterer(labelled);
        assertThat(kMeans.getClusterCentroids().numAttributes()).isEqualTo(2);
        assertThat(evaluation.clusterResultsToString()).contains("Classes to Clusters", "Rows and shares by group");
        assertThat(labelled.numAttributes()).isEqualTo(4);
        assertThat(labelled.classIndex()).isZero();
    }

    @Test
    void labelsStayTextInJsonAndInASpreadsheet() throws Exception {
        build("SimpleKMeans");
        evaluation.evaluateClusterer(train);
        JsonObject json = new GsonBuilder()
                .setStrictness(Strictness.STRICT)
                .create()
                .fromJson(evaluation.toJson(), JsonObject.class);
        assertThat(evaluation.toJson()).isASCII();
        assertThat(json.getAsJsonArray("groups"))
                .extracting(group -> group.getAsJsonObject().get("label").getAsString())
                .isEqualTo(LABELS);
        assertThat(json.get("largestViolation").getAsDouble())
                .isEqualTo(evaluation.getFairnessStatistics().largestViolation());

        List<CSVRecord> lines = CSVFormat.RFC4180
                .builder()
                .setHeader()
                .get()
                .parse(new StringReader(evaluation.toCsv()))
                .getRecords();
        assertThat(lines.stream().map(line -> line.get("label")).distinct())
                .containsExactly("'=1+1", LABELS.get(1), "plain");
        assertThat(lines.stream()
                        .mapToInt(line -> Integer.parseInt(line.get("count")))
                        .sum())
                .isEqualTo(train.size());
    }

    @Test
    void aColumnOfClustersIsAuditedLikeTheClustererThatMadeIt() throws Exception {
        build("SimpleKMeans");
        evaluation.evaluateClusterer(train);
        String csv = evaluation.toCsv();
        Instances answered = new Instances(train);
        answered.insertAttributeAt(new Attribute("team", List.of("red", "green", "blue")), 3);
        for (int row = 0; row < train.size(); row++) {
            answered.get(row).setValue(3, evaluation.getClusterAssignments()[row]);
        }

        evaluation.evaluateColumn(answered, "TEAM");
        assertThat(evaluation.toCsv()).isEqualTo(csv);
        assertThat(evaluation.clusterResultsToString()).contains("  green ");

        answered.get(0).setMissing(3);
        evaluation.setIgnoredColumns("x,y");
        evaluation.evaluateColumn(answered, "last");
        assertThat(evaluation.clusterResultsToString()).contains("not counted: 1 row", "no features", "Total cost: -");
        assertThatThrownBy(() -> evaluation.evaluateColumn(answered, "x")).hasMessageContaining("holds fractions");
    }

    @Test
    void theClustererIsNotShownWhatTheOptionsExclude() throws Exception {
        evaluation.setFeatures("y");
        SimpleKMeans kMeans = (SimpleKMeans) build("SimpleKMeans");
        evaluation.evaluateClusterer(train);

        assertThat(Headers.names(kMeans.getClusterCentroids())).containsExactly("y", "group");
        assertThat(evaluation.fairnessToString()).contains("x (not in -features)");
    }

    @Test
    void neverCallsAClusteringFairBecauseNoRowWasClustered() {
        assertThatThrownBy(() -> evaluation.evaluateClusterer(train)).hasMessageContaining("put no row in a cluster");
        assertThatThrownBy(evaluation::getFairnessStatistics).isInstanceOf(IllegalStateException.class);
    }

    private Clusterer build(String name) throws Exception {
        Clusterer clusterer = (Clusterer)
                Class.forName("weka.clusterers." + name).getConstructor().newInstance();
        ((NumberOfClustersRequestable) clusterer).setNumClusters(CLUSTERS);
        evaluation.setClusterer(clusterer);
        evaluation.buildClusterer(train);
        return clusterer;
    }

    /** Three groups that lean towards three places. */
    static Instances rows(long seed, int count) {
        Instances rows = new Instances(
                "synthetic",
                new ArrayList<>(List.of(new Attribute("x"), new Attribute("y"), new Attribute("group", LABELS))),
                count);
        Random random = new Random(seed);
        for (int row = 0; row < count; row++) {
            int group = random.nextInt(LABELS.size());
            rows.add(new DenseInstance(1, new double[] {group + random.nextGaussian(), random.nextGaussian(), group}));
        }
        return rows;
    }
}

package weka.clusterers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import com.google.gson.JsonParser;
import fairkmedian.testing.Captured;
import java.io.File;
import java.util.List;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import weka.clusterers.FairnessTradeOff.Point;
import weka.core.Instances;

class FairnessTradeOffTest {
    private final Instances rows = FairClusterEvaluationTest.rows(1, 60);
    private final FairKMedianClusterer clusterer = new FairKMedianClusterer();
    private final FairnessTradeOff tradeOff = new FairnessTradeOff();

    @Test
    void eachPointIsWhatTheClustererGives(@TempDir File folder) throws Exception {
        clusterer.setNumClusters(3);
        tradeOff.setClusterer(clusterer);
        tradeOff.setDeltas(0.4, 0.1);
        tradeOff.setKs(2);
        tradeOff.evaluate(rows);
        assertThat(clusterer.getDelta()).isEqualTo(0.2);
        assertThat(tradeOff.againstDelta())
                .extracting(Point::delta, Point::k, Point::cost)
                .containsExactly(tuple(0.1, 3, cost(0.1, 3)), tuple(0.4, 3, cost(0.4, 3)));
        assertThat(tradeOff.againstK()).extracting(Point::cost).containsExactly(cost(0.2, 2));

        assertThat(tradeOff.toCsv()).hasLineCount(4).contains("\"k\",0.2,2,2," + cost(0.2, 2));
        assertThat(JsonParser.parseString(tradeOff.toJson()).getAsJsonObject().getAsJsonArray("againstDelta"))
                .extracting(point -> point.getAsJsonObject().get("cost").getAsDouble())
                .containsExactly(cost(0.1, 3), cost(0.4, 3));
        tradeOff.writeChart(new File(folder, "curves.png"));
        assertThat(ImageIO.read(new File(folder, "curves.png"))).isNotNull();
    }

    @Test
    void explainsARefusedFitAndKeepsTheOthers() throws Exception {
        tradeOff.setDeltas();
        tradeOff.setKs(2, 100_000);
        tradeOff.evaluate(rows);
        assertThat(tradeOff.againstK()).extracting(Point::k).containsExactly(2);
        assertThat(tradeOff.toString()).contains("No result for delta 0.2, k 100000: ");
    }

    @Test
    void saysWhySomeFitsHaveFewerClusters() throws Exception {
        clusterer.setOptions(new String[] {"-min-size", "25", "-effort", "0.05"});
        tradeOff.setClusterer(clusterer);
        tradeOff.setDeltas();
        tradeOff.setKs(1, 3, 4);
        tradeOff.evaluate(rows);
        assertThat(tradeOff.toString()).containsOnlyOnce("Warning: There ").contains(", not 4: no allowed cluster");
    }

    @Test
    void refusesWhenNoFitIsPossible() {
        clusterer.setProtectedAttributes("religion");
        tradeOff.setClusterer(clusterer);
        assertThatThrownBy(() -> tradeOff.evaluate(rows)).hasMessageContaining("religion");
        tradeOff.setDeltas(1);
        assertThatThrownBy(() -> tradeOff.evaluate(rows)).hasMessageContaining("below 1");
    }

    private double cost(double delta, int k) throws InterruptedException {
        FairKMedianClusterer alone = new FairKMedianClusterer();
        alone.setDelta(delta);
        alone.setNumClusters(k);
        alone.buildClusterer(rows);
        return alone.clustering().cost();
    }

    @Test
    void suggestsTheNumberOfClumpsAlsoWithNothingProtected() throws Exception {
        Instances rows = Tables.table(
                "x numeric; y numeric",
                Tables.rows(100, row -> (100 * (row % 5) + row % 7) + "," + (90 * (row % 5 % 2) + row % 3)));
        FairnessTradeOff tradeOff = new FairnessTradeOff();
        tradeOff.setClusterer(Tables.configured("-G none -scale none -effort 0.02"));

        tradeOff.evaluate(rows);

        assertThat(tradeOff.againstK()).hasSize(9);
        assertThat(tradeOff.toString()).contains("Suggested k: 5,");
    }

    /** So short a search finds some looser plans dearer. */
    @Test
    void aLooserDeltaIsNeverShownAsDearer() throws Exception {
        FairnessTradeOff tradeOff = new FairnessTradeOff();
        tradeOff.setClusterer(Tables.configured("-N 12 -G race -effort 0.0001"));
        tradeOff.setDeltas(
                IntStream.range(60, 72).mapToDouble(percent -> percent / 100.0).toArray());
        tradeOff.setKs();

        tradeOff.evaluate(Tables.people(200, 3));

        assertThat(tradeOff.againstDelta().stream().map(fit -> -fit.cost())).isSorted();
        assertThat(tradeOff.toString()).contains("the plan of a stricter setting is shown");
    }

    @Test
    void fewerMovesFromTodaysSitesCostMore() {
        Captured run =
                Captured.of(() -> FairnessTradeOff.main(("-t src/package/examples/synthetic-city-mixed.csv -facilities"
                                + " src/package/examples/synthetic-city-schools.csv -id name -geo lat,lon -counts"
                                + " low_income"
                                + " -weights pupils -current school -N 6 -delta 0.9 -effort 0.02 -deltas none -csv"
                                + " stdout")
                        .split(" ")));

        List<String[]> fits = run.out()
                .lines()
                .filter(line -> line.startsWith("\"moves"))
                .map(line -> line.split(",", -1))
                .toList();
        assertThat(fits)
                .as(run.err())
                .hasSizeGreaterThan(2)
                .allMatch(fit -> fit[9].isEmpty() || Double.parseDouble(fit[10]) <= Double.parseDouble(fit[9]));
        assertThat(fits.stream().map(fit -> -Double.parseDouble(fit[4]))).isSorted();
        assertThat(fits.get(0)[10]).isNotEqualTo(fits.get(fits.size() - 1)[10]);
    }
}

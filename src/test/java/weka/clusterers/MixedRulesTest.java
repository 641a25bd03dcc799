package weka.clusterers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.assertj.core.api.Assertions.within;

import fairkmedian.api.FairClustering;
import fairkmedian.api.FairnessStatistics;
import fairkmedian.support.message.Refusal;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Every option together with every other, from the files to the saved model. */
class MixedRulesTest {
    /** More can be asked for with -Dtowns. */
    private static final int TOWNS = Integer.getInteger("towns", 48);

    @TempDir
    Path folder;

    @Test
    void smallTownsAgreeWithBruteForceOnWhatIsPossibleAndOnTheCost() throws Exception {
        int planned = 0;
        for (int seed = 0; seed < TOWNS; seed++) {
            Random random = new Random(new SplittableRandom(seed).nextLong());
            DrawnTown town = random.nextBoolean()
                    ? new DrawnTown(random, random.nextInt(5, 9), 3, folder)
                    : new DrawnTown(random, random.nextInt(4, 6), 0, folder);
            String options = town.options() + " -effort 0.05" + (town.hasCenters() && seed % 4 == 0 ? " -certify" : "");
            double optimum = town.optimum();
            FairKMedianClusterer fitted = Tables.configured(options);

            Throwable refusal = catchThrowable(() -> fitted.buildClusterer(town.rows));

            if (refusal == null) {
                assertThat(fitted.clustering().cost())
                        .as("%d: %s", seed, options)
                        .isLessThanOrEqualTo(optimum + 1e-9);
                assertThat(fitted.clustering().lowerBound().orElse(0)).isLessThanOrEqualTo(optimum + 1e-9);
                assertKeptByEveryRoute(town, fitted, seed + ": " + options);
                planned++;
            } else {
                assertThat(refusal)
                        .as("%d: %s", seed, options)
                        .isInstanceOf(Refusal.class)
                        .hasMessageStartingWith("No ");
                assertThat(optimum).as("%d: %s: %s", seed, options, refusal).isInfinite();
            }
        }
        assertThat(planned).isBetween(TOWNS / 3, TOWNS - TOWNS / 10);
    }

    @Test
    void largerTownsKeepEveryRuleByEveryRoute() throws Exception {
        int planned = 0;
        for (int seed = 0; seed < TOWNS / 8; seed++) {
            Random random = new Random(new SplittableRandom(-seed).nextLong());
            DrawnTown town = new DrawnTown(
                    random, random.nextInt(30, 90), random.nextBoolean() ? random.nextInt(3, 7) : 0, folder);
            String options = town.options() + " -effort 0.02";
            if (isSoonPlanned(town, options)) {
                assertKeptByEveryRoute(town, Tables.fit(town.rows, options), seed + ": " + options);
                planned++;
            }
        }
        assertThat(planned).isGreaterThan(TOWNS / 24);
    }

    /** A refusal would spend seconds on its remedies, so the build is stopped before that. */
    private static boolean isSoonPlanned(DrawnTown town, String options) throws Exception {
        FairKMedianClusterer clusterer = Tables.configured(options);
        clusterer.reportProgressTo((stage, fraction) -> {
            if (stage.equals("Looking for a remedy")) {
                throw new CancellationException();
            }
        });
        try {
            clusterer.buildClusterer(town.rows);
            return true;
        } catch (InterruptedException none) {
            return false;
        }
    }

    private static void assertKeptByEveryRoute(DrawnTown town, FairKMedianClusterer fitted, String name)
            throws Exception {
        FairClustering clustering = fitted.clustering();
        int[] clusters = clustering.assignment();
        int[] plan = town.hasCenters()
                ? Arrays.stream(clusters)
                        .map(cluster -> clustering.centerRows()[cluster])
                        .toArray()
                : clusters;
        assertThat(town.allows(plan)).as(name).isTrue();
        assertThat(clustering.cost()).as(name).isCloseTo(town.cost(plan), within(1e-8));
        assertThat(clustering.plainCost())
                .as(name)
                .satisfiesAnyOf(
                        plain -> assertThat(plain).isNaN(),
                        plain -> assertThat(plain).isLessThanOrEqualTo(clustering.cost()));

        FairKMedianClusterer loaded = Tables.loaded(Tables.saved(fitted));
        assertThat(loaded.toString()).as(name).isEqualTo(fitted.toString());
        assertThat(Tables.oneByOne(loaded, town.rows)).as(name).isEqualTo(clusters);
        assertThat(Tables.asBatch(loaded, town.rows)).as(name).isEqualTo(clusters);
        assertThat(loaded.clustering().assignFairly(town.rows)).as(name).isEqualTo(clusters);
        FairnessStatistics statistics = loaded.clustering().statistics();
        assertThat(statistics.largestViolation() + statistics.largestSizeViolation())
                .as(name)
                .isZero();
        assertThat(statistics.ruleViolations().values()).as(name).allMatch(violation -> violation == 0);
    }
}

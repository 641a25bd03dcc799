package weka.clusterers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;
import static weka.clusterers.Tables.fit;
import static weka.clusterers.Tables.prose;
import static weka.clusterers.Tables.table;

import fairkmedian.api.FairnessStatistics;
import fairkmedian.files.DataFiles;
import fairkmedian.support.message.Refusal;
import java.io.File;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import weka.core.Instances;

class SizesTest {
    private static final String SAMPLES = "src/test/resources/weka/clusterers/sizes/";
    private static final String OPTIONS = "-G g -features x,y -effort 0.02 ";

    private final Instances pupils = DataFiles.read(new File(SAMPLES + "capacity-pupils.csv"), null, note -> {});
    private final String schools = "-G sex -effort 0.02 -facilities " + SAMPLES + "capacity-schools.csv -id name ";

    @ParameterizedTest
    @CsvSource({"-equal-sizes,15,16", "-min-size 14,14,62", "-max-size 17,1,17", "-min-size 13 -max-size 18,13,18"})
    void everyRouteAndAFairBatchKeepTheLimits(String limits, int least, int most) throws Exception {
        Instances rows = Blocks.of(62, least, 1);
        FairKMedianClusterer fitted = fit(rows, OPTIONS + "-N 4 " + limits);
        for (int[] clusters : Blocks.byEveryRoute(fitted, rows).values()) {
            Blocks.assertKept(rows, rows, clusters, least, most);
        }
        Instances batch = Blocks.of(62, 99, 1);
        Blocks.assertKept(rows, batch, fitted.clustering().assignFairly(batch), least, most);
    }

    @Test
    void sitesKeepTheirCapacitiesAndARequiredOneOpens() throws Exception {
        FairKMedianClusterer fitted = fit(pupils, schools + "-N 3 -capacity capacity -required status -certify");
        int[] clusters = fitted.clustering().assignment();
        assertThat(fitted.clustering().centerRows()).containsExactlyInAnyOrder(0, 1, 2);
        for (int cluster : new int[] {0, 1, 2}) {
            assertThat(Arrays.stream(clusters).filter(own -> own == cluster).count())
                    .isBetween(1L, 40L);
        }
        assertThat(Tables.isFair(pupils, clusters, 20, "sex")).isTrue();
        assertThat(fitted.clustering().lowerBound().orElseThrow())
                .isGreaterThan(fit(pupils, schools + "-N 3").clustering().cost());
        assertThat(fitted.clustering().plainCost())
                .isGreaterThan(fit(pupils, schools + "-N 3").clustering().cost());
        assertThat(prose(fitted)).contains("Largest size violation: 0", "All 110 120 91.7%");
    }

    @Test
    void theAdviceOnFewerClustersNamesTheTrueCause() throws Exception {
        assertThat(prose(fit(pupils, schools + "-N 3")))
                .contains("2 clusters, not 3", "too far away", "a larger -delta is no remedy");
        assertThat(prose(fit(pupils, "-G sex -effort 0.02 -N 5 -min-size 50")))
                .contains("fewer than 50 rows, so at most 2 clusters are possible. Lower -min-size")
                .doesNotContain("-delta");
    }

    @Test
    void teamsAreEqualAndFairInThreeAttributesWithOrWithoutFeatures() throws Exception {
        Instances people = DataFiles.read(new File(SAMPLES + "equal-teams.csv"), null, note -> {});
        for (String features : List.of("", " -ignore score")) {
            FairKMedianClusterer fitted = fit(people, "-N 12 -G sex,top,city -equal-sizes -effort 0.02" + features);
            int[] teams = Tables.oneByOne(fitted, people);
            assertThat(IntStream.range(0, 12)
                            .mapToLong(team -> Arrays.stream(teams)
                                    .filter(own -> own == team)
                                    .count()))
                    .containsOnly(14L, 15L);
            assertThat(Tables.isFair(people, teams, 20, "sex", "top", "city")).isTrue();
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "-N 3 -max-size 19 | 3 clusters of at most 19 rows have 57 seats for 60 rows | -max-size 20",
                "-N 3 -min-size 61 | 60 rows cannot fill 1 cluster with at least 61 rows | -min-size 60",
                "-N 4 -min-size 25 -max-size 28 | cannot fill 3 clusters with at least 25 rows each | -max-size 30",
                "-N 20 -equal-sizes | clusters of 3 rows allow group 'a' of 'g' no share"
                        + " between 40.0% and 62.5% | -delta 0.34",
                "-N 70 -equal-sizes -delta 0.9 | rows and candidate centers for only 60 | -N "
            })
    void aRefusalGivesTheReasonAndRemediesThatWork(String limits, String reason, String remedy) throws Exception {
        Instances rows = Blocks.of(60, 1, 1);
        String message = catchThrowable(() -> fit(rows, OPTIONS + limits)).getMessage();
        assertThat(message).startsWith("No clustering keeps").contains(reason, remedy);

        for (String change :
                message.replaceAll(".*Checked: there is one with |\\.$", "").split(", or with ", -1)) {
            String rest = change.contains("in place of")
                    ? limits.replace("-equal-sizes", "")
                    : limits.replaceAll(change.split(" ", -1)[0] + " \\S+", "");
            FairnessStatistics statistics = fit(
                            rows, OPTIONS + rest + " " + change.replace("in place of -equal-sizes", ""))
                    .clustering()
                    .statistics();
            assertThat(statistics.largestViolation() + statistics.largestSizeViolation())
                    .isZero();
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "60,x;60,no;60,no | -N 1 | the largest site, with the required ones first, has 60 seats"
                        + " for 110 rows. Checked: there is one with -N 2",
                "60,x;60,YES;60,1 | -N 2 | 3 facilities are required, and there may be only 2"
                        + " clusters. Checked: there is one with -N 3",
                "60,no;?,no;4,true | -N 3 -min-size 9 | the facility 'S2' (row 3 of the"
                        + " facilities) is required, but holds 4 rows",
                "60,no;-1,no;60,no | -N 3 | row 2 of the facilities has '-1' as its capacity",
                "60,no;60,no;60,no | -N 3 -method qptas | cannot honour -capacity. Use -method search",
                "9,x;9,no;9,no | -N 3 -method hst | cannot honour -capacity or -required. Use -method search",
                "?,x;?,no;?,no | -N 3 -method qptas | cannot honour -required. Use -method search"
            })
    void sitesThatCannotServeAreNamed(String cells, String options, String message) {
        String[] own = cells.split(";", -1);
        Instances sites = table(
                "name string; x numeric; y numeric; seats numeric; built string",
                Tables.rows(3, site -> "S" + site + "," + site + ",5," + own[site]));
        assertThatThrownBy(() -> Tables.configured(
                                "-G sex -effort 0.02 -id name -capacity seats -required built " + options)
                        .buildClusterer(pupils, sites))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining(message);
    }

    @Test
    void aBatchThatOverfillsTheCentersIsRefusedOrFlagged() throws Exception {
        FairKMedianClusterer fitted = fit(Blocks.of(40, 1, 1), OPTIONS + "-N 2 -max-size 22");
        Instances batch = Blocks.of(50, 2, 1);
        assertThatThrownBy(() -> fitted.clustering().assignFairly(batch))
                .hasMessageContaining("have 44 seats for 50 rows");
        assertThat(fitted.fitted().reportOnNewRows(batch, fitted.clustering().assign(batch)))
                .containsPattern("Largest size violation on test rows: [1-9]");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "-min-size 9 -max-size 8 | is above -max-size",
                "-max-size 0 | Leave it out",
                "-min-size -1 | must be a number of rows",
                "-max-size 10% | no percentage",
                "-capacity x | Give their file with -facilities"
            })
    void aLimitThatMakesNoSenseIsRefused(String options, String message) {
        assertThatThrownBy(() -> fit(pupils, options))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining(message);
    }
}

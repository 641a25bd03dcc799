package weka.clusterers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static weka.clusterers.Tables.fitQuickly;
import static weka.clusterers.Tables.isFair;
import static weka.clusterers.Tables.prose;
import static weka.clusterers.Tables.rows;
import static weka.clusterers.Tables.table;

import fairkmedian.api.GroupStatistics;
import fairkmedian.support.message.Refusal;
import fairkmedian.weka.data.columns.FilterTraces;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import weka.core.Instances;

/** What -G, -delta, -alpha and -beta mean on given data. */
class GroupsAndBoundsTest {
    /** F has 2 rows of 5, and the label X none. Both attributes have a label M. */
    private final Instances rows = table(
            "x numeric; size {M,'<=50K, or less'}; sex {F,X,M}", "1,M,F; 2,M,F; 7,M,M; 8,'<=50K, or less',M; 9,M,M");

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "-delta 0.2 | 0.32 0.48 | 0.5 0.75",
                "-delta 50% | 0.2 0.3 | 0.8 1.0",
                "-delta 0 | 0.4 0.6 | 0.4 0.6",
                "-alpha 0.1 -beta 9/10 | 0.1 0.1 | 0.9 0.9",
                "-alpha 0.3,0,0.6 | 0.3 0.6 | 0.5 0.75",
                "-alpha 0.3,0.6 | 0.3 0.6 | 0.5 0.75",
                "-alpha \" f = 25% ,X=0\" -beta sex:M=1,X=0.5 | 0.25 0.48 | 0.5 1.0",
                "-G size -alpha \"<=50K, or less=0.1,M=0.5\" | 0.5 0.1 | 1.0 0.25",
                "-G sex,2 -delta 0 -alpha size:M=0.5,F=0.1 | 0.1 0.6 0.5 0.2 | 0.4 0.6 0.8 0.2"
            })
    void boundsAreReadInEveryForm(String options, String alphas, String betas) throws Exception {
        List<GroupStatistics> groups = groups(fitQuickly(rows, options));
        assertThat(groups.stream().map(group -> "" + group.alpha())).containsExactly(alphas.split(" "));
        assertThat(groups.stream().map(group -> "" + group.beta())).containsExactly(betas.split(" "));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "-G gender | one of: x, size, sex",
                "-G 4 | from 1 to 3",
                "-alpha Woman=0.1 | unknown label 'Woman'. The labels are: F, X, M.",
                "-alpha X=0.1 | no row has that label",
                "-alpha 0.1,0.1,0.1 | no row has that label",
                "-alpha 0,0,0,0 | 4 values for 3 labels",
                "-alpha F=0.1,f=0.2 | two different values",
                "-G sex,size -alpha M=0.1 | Write 'sex:M' or 'size:M'",
                "-alpha 0.6 -beta 0.3 | (-alpha 0.6) is above its upper bound (-beta 0.3)",
                "-alpha F=0.45 | 'F' of 'sex' has 2 of 5 rows, a share of 0.4",
                "-alpha F=0.45 | below its lower bound (alpha) of 0.45",
                "-alpha F=0.9 | -alpha F=2/5",
                "-beta M=0.59 | above its upper bound (beta) of 0.59"
            })
    void boundsThatDoNotFitTheDataAreRefused(String options, String message) {
        assertThatThrownBy(() -> fitQuickly(rows, options))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining(message);
    }

    @ParameterizedTest
    @CsvSource({"'', sex", "-G last, sex", "-G 2, size", "-G SIZE, size", "-G first, x"})
    void theProtectedAttributeIsFoundByNameOrPosition(String options, String name) throws Exception {
        FairKMedianClusterer clusterer = fitQuickly(rows, options);
        assertThat(groups(clusterer)).extracting(GroupStatistics::attribute).containsOnly(name);
        assertThat(clusterer.clustering().centers().attribute(name)).isNull();
    }

    @Test
    void severalAttributesAreAllKeptAndEachHasATable() throws Exception {
        Instances people = Tables.people(150, 1);
        FairKMedianClusterer clusterer = fitQuickly(people, "-N 4 -G sex,race -delta 0.1");
        assertThat(clusterer.numberOfClusters()).isGreaterThan(1);
        assertThat(isFair(people, Tables.asBatch(clusterer, people), 10, "sex", "race"))
                .isTrue();
        assertThat(clusterer.toString()).contains("Rows and shares by sex", "Rows and shares by race");
    }

    @Test
    void withNoNominalAttributeTheReportSaysFirstThatItIsPlain() throws Exception {
        Instances numbers = table("x numeric", "0; 1; 9; 10");
        FairKMedianClusterer clusterer = fitQuickly(numbers, "");
        assertThat(clusterer.toString())
                .startsWith("Plain k-median")
                .contains(
                        "Total cost: 0.2000\n",
                        "Warning: Nothing is protected",
                        "Largest violation: 0 (nothing is protected");
        assertThat(clusterer.getMeasure("measureLargestViolation")).isNaN();
        assertThatThrownBy(() -> fitQuickly(numbers, "-alpha 0.1")).hasMessageContaining("need a protected attribute");
    }

    @Test
    void aMissingGroupCountsInTheSizeAndHasNoBound() throws Exception {
        Instances data = table("x numeric; g {a,b}", "0,a; 0,b; 0,?; 0,?; 9,a; 9,b; 9,a; 9,b");
        FairKMedianClusterer clusterer = fitQuickly(data, "-alpha 0.25 -beta 0.5");
        assertThat(clusterer.clustering().cost()).isZero();
        assertThat(groups(clusterer))
                .extracting(GroupStatistics::label, GroupStatistics::isMissing, group -> group.share())
                .containsExactly(tuple("a", false, 0.375), tuple("b", false, 0.375), tuple("(missing)", true, 0.25));
        assertThat(fitQuickly(data, "-alpha 0.3 -beta 0.5").clustering().cost()).isPositive();
    }

    @Test
    void labelsThatDifferInCaseOrSpaceAreOneGroup() throws Exception {
        Instances data = table("x numeric; sex {' Male',male,Female}", "1,' Male'; 2,male; 3,Female; 4,Female");
        FairKMedianClusterer clusterer = fitQuickly(data, "-alpha MALE=0.5");
        assertThat(groups(clusterer))
                .extracting(GroupStatistics::label, group -> group.count())
                .containsExactly(tuple("Male", 2), tuple("Female", 2));
        assertThat(prose(clusterer)).contains("form one group: 'male' with 'Male'");
    }

    @ParameterizedTest
    @CsvSource({"string", "numeric"})
    void aNamedStringOrCodeIsProtectedLikeANominalAttribute(String type) throws Exception {
        String values = "0,1; 1,1; 2,1; 3,2; 7,1; 8,2; 9,2; 9.5,2";
        Instances data = table("x numeric; g " + type, values);
        int[] expected =
                fitQuickly(table("x numeric; g {1,2}", values), "").clustering().assignment();
        assertThat(Tables.oneByOne(fitQuickly(data, "-G g -alpha 2=0.4"), data)).isEqualTo(expected);
    }

    @Test
    void aFewDatesAreGroupsAlsoWhereTheyComeAsLabels() throws Exception {
        String values = "0,2024-09-01; 1,2023-09-01; 8,2024-09-01; 9,2023-09-01";
        FairKMedianClusterer clusterer = fitQuickly(table("x numeric; intake date yyyy-MM-dd", values), "-G intake");

        assertThat(groups(clusterer)).extracting(GroupStatistics::label).containsExactly("2023-09-01", "2024-09-01");
        assertThat(clusterer.clustering().assignFairly(table("x numeric; intake string", values)))
                .isEqualTo(clusterer.clustering().assignment());
    }

    @Test
    void aContinuousProtectedAttributeIsRefusedWithBands() {
        assertThatThrownBy(() -> fitQuickly(Tables.people(20, 1), "-G x")).hasMessageContaining("-bands x:quartiles");
        assertThatThrownBy(() -> fitQuickly(counting("numeric", 100, 40), "-G g"))
                .hasMessageContaining("Discretize");
    }

    @Test
    void tooManyGroupsOrALabelPerRowAreRefused() throws Exception {
        assertThatThrownBy(() -> fitQuickly(counting("string", 402, 201), "-G g"))
                .hasMessageContaining("more than 200 groups");
        assertThatThrownBy(() -> fitQuickly(counting("string", 30, 30), "-G g"))
                .hasMessageContaining("label in every row");
        assertThat(groups(fitQuickly(counting("string", 400, 200), "-G g -N 1")))
                .hasSize(200);
    }

    @Test
    void tooManyCombinationsAreRefused() {
        Instances grid =
                table("x numeric; a string; b string", rows(1200, row -> row + "," + row % 40 + "," + row / 40));
        assertThatThrownBy(() -> fitQuickly(grid, "-G a,b"))
                .hasMessageContainingAll("1200 combinations", "limit is 1000");
    }

    @Test
    void anAttributeRemovedByTheClassOptionIsExplained(@TempDir Path folder) throws Exception {
        String file =
                Files.writeString(folder.resolve("rows.arff"), rows.toString()).toString();
        assertThatThrownBy(() -> ClusterEvaluation.evaluateClusterer(
                        new FairKMedianClusterer(), new String[] {"-t", file, "-c", "last", "-G", "sex"}))
                .hasMessageContainingAll("'sex' names no attribute", "-c", "Classes to clusters");
        assertThat(ClusterEvaluation.evaluateClusterer(
                        new FairKMedianClusterer(), new String[] {"-t", file, "-c", "last"}))
                .contains("Columns were removed before the build");
    }

    @Test
    void aSmallGroupLimitsTheClustersAndTheAdviceExemptsIt() throws Exception {
        Instances data = table("x numeric; g {big,rare}", rows(40, row -> row + (row % 20 == 0 ? ",rare" : ",big")));
        String report = prose(fitQuickly(data, "-N 4"));
        assertThat(report).contains("'rare' of 'g' has only 2 rows", "at most 2 clusters are possible");
        String advice = report.replaceAll(".*Add (.*?) to exempt it.*", "$1");
        assertThat(advice).isEqualTo("-min-group 3");
        assertThat(fitQuickly(data, "-N 4 " + advice).numberOfClusters()).isEqualTo(4);
    }

    @Test
    void theAdviceNamesEverySmallGroupAndFreesTheClustersAtOnce() throws Exception {
        Instances data = table(
                "x numeric; g {big,other,one,three,seven}",
                rows(
                        300,
                        row -> row * 0.5 + ","
                                + (row == 0
                                        ? "one"
                                        : row % 100 == 1
                                                ? "three"
                                                : row % 43 == 2 ? "seven" : row % 2 == 0 ? "big" : "other")));

        assertThat(prose(fitQuickly(data, "-N 6")))
                .contains("'one' of 'g' has only 1 row, 'three' 3, 'seven' 7. Add -min-group 8");
        FairKMedianClusterer freed = fitQuickly(data, "-N 6 -min-group 8");
        assertThat(freed.numberOfClusters()).isEqualTo(6);
        assertThat(prose(freed)).contains("no bounds: 'one' (1), 'three' (3), 'seven' (7).");
        assertThat(groups(freed))
                .extracting(group -> group.alpha() > 0)
                .containsExactly(true, true, false, false, false);
        assertThat(groups(fitQuickly(data, "-N 1 -min-group 7")).get(4).alpha()).isPositive();
        assertThat(prose(fitQuickly(data, "-N 1 -min-group 300")))
                .contains("Warning: -min-group 300 exempts every group");
    }

    @Test
    void noneIsPlainOnPurposeUnlessAColumnHasThatName() throws Exception {
        FairKMedianClusterer plain = fitQuickly(rows, "-G none");

        assertThat(plain.clustering().warnings()).isEmpty();
        assertThat(prose(plain)).contains("as -G none asks", "Attributes used: x, size, sex");
        rows.renameAttribute(1, "None");
        assertThat(groups(fitQuickly(rows, "-G none")))
                .extracting(GroupStatistics::attribute)
                .containsOnly("None");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "-G g -bands g:10,25 | below 10=20; 10 to below 25=30; from 25=30",
                "-bands G:quartiles | below 10=20; 10 to below 20=20; 20 to below 30=20; from 30=20",
                "-bands 2:-5,10,99 | below 10=20; from 10=60"
            })
    void bandsAreGroupsAlsoForNewRowsAndInASavedModel(String options, String counts) throws Exception {
        Instances data = counting("numeric", 80, 40);
        FairKMedianClusterer clusterer = fitQuickly(data, options + " -N 3");
        int[] clusters = Tables.oneByOne(Tables.loaded(Tables.saved(clusterer)), data);

        assertThat(groups(clusterer))
                .extracting(group -> group.label() + "=" + group.count())
                .containsExactly(counts.split("; "));
        assertThat(clusters).isEqualTo(clusterer.clustering().assignment());
        Instances young = table("young {y,n}", rows(80, row -> row % 40 < 10 ? "y" : "n"));
        assertThat(isFair(young, clusters, 20, "young")).isTrue();
    }

    @Test
    void bandsOfAnAttributeThatIsNotProtectedOrNotNumericAreRefused() {
        assertThatThrownBy(() -> fitQuickly(rows, "-G sex -bands x:5")).hasMessageContaining("Add it to -G");
        assertThatThrownBy(() -> fitQuickly(rows, "-bands sex:5")).hasMessageContaining("-bands cuts numbers");
    }

    @Test
    void aPositionThatARemovedColumnShiftsIsExplained() throws Exception {
        Instances wide = table("outcome {no,yes}; x numeric; sex {F,M}; race {a,b}", "no,1,F,a; yes,2,M,b");

        assertThat(prose(fitQuickly(FilterTraces.without(wide, 0), "-G 3")))
                .contains("-G 3 protects 'race', which was column 4. Column 3 was 'sex'.");
        assertThat(prose(fitQuickly(FilterTraces.without(wide, 2), "-G 3")))
                .contains("Column 3 was the removed column 'sex'");
        assertThat(prose(fitQuickly(FilterTraces.without(wide, 3), "-G 3"))).doesNotContain("removed");
        assertThat(prose(fitQuickly(FilterTraces.without(wide, 0), "-G last"))).doesNotContain("removed");
    }

    @Test
    void exactProportionCanAllowOnlyOneCluster() throws Exception {
        assertThat(prose(fitQuickly(rows, "-delta 0")))
                .contains("There is 1 cluster, not 2", "no cluster of fewer than 5 rows");
    }

    private static Instances counting(String type, int count, int labels) {
        return table("x numeric; g " + type, rows(count, row -> row + "," + row % labels));
    }

    private static List<GroupStatistics> groups(FairKMedianClusterer clusterer) {
        return clusterer.clustering().statistics().groups();
    }
}

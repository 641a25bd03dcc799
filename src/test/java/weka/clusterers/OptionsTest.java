package weka.clusterers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static weka.clusterers.Tables.configured;

import fairkmedian.options.Options;
import fairkmedian.support.message.Refusal;
import java.beans.Introspector;
import java.beans.PropertyDescriptor;
import java.io.File;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.statistics.Statistics;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import weka.core.Option;
import weka.core.OptionHandler;
import weka.core.Utils;

class OptionsTest {
    private static final String EVERY_OPTION = "-N 7 -G sex,race -delta 0.05 -alpha sex:F=1/3 -beta 90%"
            + " -min-group 5 -bands age:30,50 -features 1-3 -ignore zip -id name -scale robust -method qptas"
            + " -refine -epsilon 0.25 -trees 3 -effort 2.5 -A \"weka.core.MinkowskiDistance -P 3.0 -D -R 1-2 -V\""
            + " -facilities \"my sites.csv\" -min-size 2.5 -max-size 40 -equal-sizes -capacity seats -required built"
            + " -weights people -distances trips.csv -distance-columns 2,1,3 -skip-unknown-ids"
            + " -certify -fair-batches -full-report -num-slots 3 -S 9 -output-debug-info"
            + " -do-not-check-capabilities";

    @Test
    void everyOptionIsKeptAlsoInACopy() throws Exception {
        FairKMedianClusterer clusterer = configured(EVERY_OPTION);
        assertThat(Utils.joinOptions(clusterer.getOptions())).isEqualTo(EVERY_OPTION);
        assertThat(Tables.loaded(Tables.saved(clusterer)).getOptions()).isEqualTo(clusterer.getOptions());
        // These exclude some of those.
        String both = EVERY_OPTION;
        for (String others : List.of(
                "-even -together family -apart a,b -pinned room -geo lat,lon",
                "-teams",
                "-counts a,b -current today -max-moved 10% -max-distance 2.5 -contiguous -adjacency borders.gal"
                        + " -objective means -facility-id school -min-load least -missing -1")) {
            String written = Utils.joinOptions(configured(others).getOptions());
            assertThat(Utils.splitOptions(written)).contains(Utils.splitOptions(others));
            both += " " + written;
        }
        for (Option option : Collections.list(clusterer.listOptions())) {
            assertThat(Utils.splitOptions(both)).contains("-" + option.name());
        }
    }

    @Test
    void theDefaultsAreTheDocumentedOnes() {
        assertThat(Utils.joinOptions(new FairKMedianClusterer().getOptions()))
                .isEqualTo("-N 2 -delta 0.2 -method search -epsilon 0.5 -trees 0 -effort 1.0"
                        + " -A \"weka.core.EuclideanDistance -R first-last\" -num-slots 0 -S 1");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "-N 0 | from 1 to 5000",
                "-N 5001 | from 1 to 5000",
                "-N two | -N needs a whole number",
                "-N | -N needs a value",
                "-N 2 -N 3 | given twice",
                "-S 1.5 | -S needs a whole number",
                "-delta 1 | at least 0 and below 1",
                "-delta -0.1 | at least 0 and below 1",
                "-delta 0,2 | with a decimal point",
                "-delta NaN | -delta must be at least 0",
                "-alpha 30 | between 0 and 1",
                "-alpha F=0,3 | decimal point",
                "-beta 1/0 | -beta cannot read '1/0'",
                "-alpha 1e-999999999 | cannot read",
                "-method best | search, hst, qptas",
                "-epsilon 0 | -epsilon must be above 0",
                "-min-group -1 | 0 to exempt no group",
                "-scale log | range, standard, robust, none",
                "-bands age | as in age:30,50",
                "-bands age:50,30 | rising numbers",
                "-trees -1 | -trees must be",
                "-effort 0 | -effort must be above 0",
                "-num-slots -1 | 0 for all cores",
                "-A java.lang.String | not a usable distance function",
                "-A \"weka.core.EuclideanDistance -Q\" | -Q",
                "-k 3 | Unknown option '-k'",
                "-G home language | Stray value 'language'"
            })
    void aBadOptionIsRefusedByNameAndChangesNothing(String options, String message) throws Exception {
        FairKMedianClusterer clusterer = configured(EVERY_OPTION);
        String[] before = clusterer.getOptions();
        assertThatThrownBy(() -> clusterer.setOptions(Utils.splitOptions(options)))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining(message);
        assertThat(clusterer.getOptions()).isEqualTo(before);
    }

    @Test
    void aHalfTypedPropertyIsTakenAndOnlyRefusedAtTheBuild() throws Exception {
        FairKMedianClusterer clusterer = new FairKMedianClusterer();
        clusterer.setAlpha("F=");
        Clusterer copy = AbstractClusterer.makeCopy(clusterer);
        assertThatThrownBy(() -> copy.buildClusterer(Tables.people(10, 1))).hasMessageContaining("cannot read 'F='");
    }

    @Test
    void theEditorsCopyOfABadValueIsRefusedOnlyAtTheBuild() throws Exception {
        FairKMedianClusterer clusterer = new FairKMedianClusterer();
        clusterer.setNumClusters(0);
        clusterer.setDelta(Double.NaN);

        FairKMedianClusterer copy = (FairKMedianClusterer) OptionHandler.makeCopy(clusterer);

        assertThat(copy.getDelta()).isNaN();
        assertThatThrownBy(() -> copy.buildClusterer(Tables.people(10, 1))).hasMessageContaining("-N is the most");
        copy.setNumClusters(2);
        copy.setDelta(0.2);
        assertThat(copy.getOptions()).isEqualTo(new FairKMedianClusterer().getOptions());
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aDistanceWithAnEmptyRangeIsCopiedAsItIs(boolean isInverted) throws Exception {
        FairKMedianClusterer clusterer = new FairKMedianClusterer();
        clusterer.getDistanceFunction().setAttributeIndices("");
        clusterer.getDistanceFunction().setInvertSelection(isInverted);

        for (Object copy : List.of(OptionHandler.makeCopy(clusterer), AbstractClusterer.makeCopy(clusterer))) {
            assertThat(((FairKMedianClusterer) copy).getDistanceFunction().getOptions())
                    .isEqualTo(clusterer.getDistanceFunction().getOptions());
        }
    }

    @Test
    void aFolderClearsTheFacilities() throws Exception {
        FairKMedianClusterer clusterer = configured("-facilities sites.csv");
        clusterer.setFacilities(new File("."));
        assertThat(clusterer.getOptions()).doesNotContain("-facilities");
    }

    @Property(seed = "12", tries = 1500)
    void anyOptionsAreRefusedClearlyOrRoundTrip(@ForAll("optionLists") List<List<String>> pairs) throws Exception {
        String[] options = pairs.stream().flatMap(List::stream).toArray(String[]::new);
        FairKMedianClusterer clusterer = new FairKMedianClusterer();
        boolean accepted = true;
        try {
            clusterer.setOptions(options);
        } catch (Refusal refusal) {
            accepted = false;
            assertThat(refusal.getMessage()).contains("-").endsWith(".").doesNotContain("Exception", "\n");
        }
        if (accepted) {
            FairKMedianClusterer again = new FairKMedianClusterer();
            again.setOptions(clusterer.getOptions());
            assertThat(again.getOptions()).isEqualTo(clusterer.getOptions());
            assertThat(options).allMatch(String::isEmpty);
        }
        Statistics.collect(accepted);
        Statistics.coverage(coverage -> {
            coverage.check(true).count(count -> count > 100);
            coverage.check(false).count(count -> count > 100);
        });
    }

    @Provide
    Arbitrary<List<List<String>>> optionLists() {
        Arbitrary<String> names = Arbitraries.of(
                ("-N -G -delta -alpha -beta -method -epsilon -trees -effort -facilities -num-slots -S -certify -")
                        .split(" "));
        Arbitrary<String> values = Arbitraries.oneOf(
                Arbitraries.of("1", "0", "0.5", "5%", "1/3", "HST", "", "-N", "--", "-", "1e400", "1e-320", "F=0.1"),
                Arbitraries.strings().withChars("0123456789.,=/%:-eF ").ofMaxLength(8),
                Arbitraries.strings().ofMaxLength(5));
        return Combinators.combine(names, values)
                .as((name, value) -> List.of(name, value))
                .list()
                .ofMinSize(1)
                .ofMaxSize(3);
    }

    @Test
    void everyOptionHasABeanPropertyWhoseTipIsItsHelp() throws Exception {
        FairKMedianClusterer clusterer = new FairKMedianClusterer();
        List<Object> tips = new ArrayList<>();
        for (PropertyDescriptor property : Introspector.getBeanInfo(
                        FairRuleProperties.class, RandomizableClusterer.class)
                .getPropertyDescriptors()) {
            if (property.getReadMethod() != null && !property.getName().equals("options")) {
                tips.add(clusterer
                        .getClass()
                        .getMethod(property.getName() + "TipText")
                        .invoke(clusterer));
            }
        }

        assertThat(tips)
                .containsExactlyInAnyOrderElementsOf(
                        Options.all().subList(0, Options.all().indexOf(Options.SEED)).stream()
                                .map(fairkmedian.options.Option::help)
                                .toList());
    }
}

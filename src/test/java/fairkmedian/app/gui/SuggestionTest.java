package fairkmedian.app.gui;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import fairkmedian.files.DataFiles;
import fairkmedian.weka.fit.FittedModel;
import fairkmedian.weka.fit.Pipeline;
import fairkmedian.weka.options.Options;
import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import weka.core.Instances;

/** Remedies are read from messages, so these tests take the real ones. */
class SuggestionTest {
    private static final Path INPUTS = Path.of("src", "test", "resources");

    @ParameterizedTest
    @CsvSource({"no-header.csv, -no-header", "unknown-in-numbers.csv, -missing Unknown"})
    void theRemedyOfARefusedFileReadsIt(String name, String expected) {
        File file = INPUTS.resolve("fairkmedian/app/cli").resolve(name).toFile();
        Suggestion remedy = Suggestion.in(
                        catchThrowable(() -> OpenData.read(file, List.of())).getMessage())
                .get(0);
        assertThat(String.join(" ", remedy.words())).isEqualTo(expected);
        assertThat(OpenData.read(file, remedy.words()).rows()).isNotEmpty();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"outlier.csv | -scale robust", "latlon-corridor.csv | -geo lat,lon"})
    void aWarningOffersItsRemedy(String name, String expected) {
        Instances rows = DataFiles.read(
                INPUTS.resolve("weka/clusterers/columns").resolve(name).toFile());
        FittedModel model = new Pipeline(Options.parse(List.of("-G", "sex", "-effort", "0.1")), null).fit(rows, null);
        assertThat(model.warnings().stream().flatMap(warning -> Suggestion.in(warning).stream()))
                .extracting(remedy -> String.join(" ", remedy.words()))
                .containsExactly(expected);
    }

    @Test
    void neitherALabelNorAMereMentionIsARemedy() {
        assertThat(Suggestion.in("The group's label 'x -delta 0.9' is rare. Use a larger -delta, or a smaller -N."))
                .isEmpty();
        assertThat(Suggestion.in("-facilities: line 3 has a word. If so, give -missing x."))
                .isEmpty();
    }

    @Test
    void theLastValueOfAnOptionIsTheRemedy() {
        assertThat(Suggestion.in("-delta 0.1 allows no share; -delta 0.25 does."))
                .containsExactly(new Suggestion(List.of(new Suggestion.Change("-delta", "0.25"))));
    }

    @Test
    void theRemediesForEqualSizesWorkAsTheFormAppliesThem() {
        Instances rows = new Instances(DataFiles.read(new File("src/package/examples/synthetic-town.arff")), 0, 61);
        Field.Listener deaf = new Field.Listener(() -> {}, () -> {});
        List<Suggestion.Change> asked = List.of(
                new Suggestion.Change("-N", "12"),
                new Suggestion.Change("-effort", "0.1"),
                new Suggestion.Change("-equal-sizes", ""));
        Function<List<Suggestion.Change>, FittedModel> fit = changes -> {
            WordsField options = new WordsField("options", "", deaf);
            Stream.concat(asked.stream(), changes.stream()).forEach(options::apply);
            return new Pipeline(Options.parse(options.words()), null).fit(rows, null);
        };
        List<Suggestion> remedies =
                Suggestion.in(catchThrowable(() -> fit.apply(List.of())).getMessage());
        assertThat(remedies)
                .isNotEmpty()
                .allSatisfy(remedy -> assertThat(
                                fit.apply(remedy.changes()).statistics().largestViolation())
                        .isZero());
        assertThat(Suggestion.in("with -min-size 4 -max-size 9 in place of equal sizes.")
                        .get(0)
                        .changes())
                .extracting(Suggestion.Change::value)
                .containsExactly("4", "9", null);
    }
}

package fairkmedian.files.types;

import static org.assertj.core.api.Assertions.assertThat;

import fairkmedian.files.grid.FirstLines;
import fairkmedian.files.records.TextSource;
import fairkmedian.options.ReadOptions;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.Size;
import net.jqwik.api.constraints.StringLength;
import weka.core.Instances;

class CsvPropertiesTest {
    @Property(seed = "1", tries = 400)
    void anyTextGivesRowsOrAMessage(
            @ForAll
                    @StringLength(max = 40)
                    @Chars({'a', 'b', '1', '0', ',', ';', '.', '\n', '"', '\'', '\\', ' ', '-', '?'})
                    String text) {
        try {
            assertThat(read(text).size()).isLessThan((int) text.lines().count());
        } catch (IOException refusal) {
            assertThat(refusal.getMessage()).matches("(?s)(line \\d+ |it is empty).*");
        }
    }

    @Property(seed = "2", tries = 100)
    void numbersSurviveAnyLocalesFormat(
            @ForAll @Size(min = 1, max = 20) List<@DoubleRange(min = -1e7, max = 1e7) Double> values)
            throws IOException {
        for (Locale locale : List.of(Locale.US, Locale.GERMANY, Locale.FRANCE, Locale.forLanguageTag("de-CH"))) {
            StringBuilder text = new StringBuilder("amount;sex\n");
            values.forEach(value -> text.append(String.format(locale, "%,.2f;F\n", value)));
            assertThat(read(text.toString()).attributeToDoubleArray(0))
                    .containsExactly(values.stream().mapToDouble(value -> value).toArray());
        }
    }

    private static Instances read(String text) throws IOException {
        FirstLines first = FirstLines.ofCsv(TextSource.of(text.getBytes(StandardCharsets.UTF_8)), ReadOptions.UNSTATED);
        return TableReader.read(first, "text", new ReadOptions(), null, note -> {})
                .rows();
    }
}

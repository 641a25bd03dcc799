package fairkmedian.app.gui;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import fairkmedian.app.analysis.Baseline;
import fairkmedian.files.DataFiles;
import fairkmedian.options.OptionParser;
import fairkmedian.options.Options;
import fairkmedian.options.ReadOptions;
import fairkmedian.options.Settings;
import fairkmedian.support.message.Change;
import fairkmedian.support.message.Message;
import fairkmedian.support.message.Message.Kind;
import fairkmedian.support.message.Phrase;
import fairkmedian.support.message.Refusal;
import fairkmedian.testing.Captured;
import fairkmedian.weka.fit.Pipeline;
import fairkmedian.weka.report.BuildSummary;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.swing.SwingUtilities;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import weka.clusterers.FairKMedianClusterer;
import weka.core.Instances;

/**
 * Every kind of remedy is applied as a user would, through a real shell and on the form, and the trouble is then gone.
 */
class RemediesTest {
    private static final String AWKWARD = "it's $HOME `id` \\!";

    @TempDir
    Path folder;

    private record Case(String rows, List<String> options) {}

    /** A kind that is added fails to compile here until it has its cases. */
    private List<Case> casesOf(Kind kind) throws IOException {
        String plain = table("x,y,sex", row -> row * row % 17 + "," + row % 7 + "," + (row < 12 ? "F" : "M"));
        return switch (kind) {
            case PLAIN, STOPPED, UNKNOWN_OPTION, OTHER_READING -> List.of();
            case NO_HEADER -> cases(plain.substring(plain.indexOf('\n') + 1), "-G 3");
            case MAYBE_NO_HEADER ->
                cases(
                        "a,u,F\n"
                                + table(
                                        "b,v,M",
                                        row -> "cd".charAt(row % 2) + "," + "wz".charAt(row / 7 % 2)
                                                + (row < 12 ? ",F" : ",M")),
                        "-G 3");
            case STRAY_CELLS -> cases(plain + "\"" + AWKWARD + ", too\",1,F\n", "-G sex");
            case SKIPPED_LINES ->
                cases(
                        table("name,x,sex", row -> "n" + row + "," + row + (row < 12 ? ",F" : ",M")) + "Total,435,F\n",
                        "-G sex");
            case NEGATIVE_DISTANCE -> withDistances(table("id,a,b", row -> "r" + row + "," + (row - 1) + ",9"));
            case DECIMAL_MARK ->
                cases(table("x;sex", row -> row % 9 + 1 + ".12" + row % 7 + (row < 12 ? ";F" : ";M")), "-G sex");
            case DATE_ORDER ->
                cases(
                        table(
                                "x,day,sex",
                                row -> row % 7 + ",01/0" + (2 + row % 7) + "/2020" + (row < 12 ? ",F" : ",M")),
                        "-G sex");
            case UNKNOWN_IDS -> withDistances(table("id,a,b", row -> "r" + row + "," + row + ",9") + "other,1,2\n");
            case EXTREME_VALUES -> cases(plain + "90000,1,F\n", "-G sex");
            case PLACES_AS_FEATURES -> cases(plain.replace("x,y", "lat " + AWKWARD + ",\"lon, east\""), "-G sex");
            case SWAPPED_PLACES -> cases(plain.replace("x,y", "lon,lat"), "-G sex -geo lon,lat");
            case DOUBTFUL_FEATURES -> cases(plain.replace("x,y", "zip " + AWKWARD + ",y"), "-G sex");
            case LEFT_OUT_BY_DEFAULT ->
                cases(
                        table("id,y " + AWKWARD + ",sex", row -> row + "," + row % 7 + (row < 12 ? ",F" : ",M")),
                        "-G sex");
            case NOTHING_PROTECTED -> cases(plain.replace('F', '0').replace('M', '1'), "");
            case CONTINUOUS_GROUPS ->
                cases(
                        table("x,pay,age " + AWKWARD, row -> row % 7 + "," + row % 11 + "," + (row + 0.5)),
                        "-G pay,3 -bands pay:5");
            case COUNTS_AS_GROUPS ->
                cases(
                        table(
                                "x,poor,not_poor",
                                row -> row % 7 + "," + (3 + row * 7 % 31) + "," + (60 + row * 13 % 47)),
                        "-G poor");
            case EXCLUDED_SHARE ->
                cases(
                        plain.replace(",F", ",\"" + AWKWARD + "\tF\""),
                        "-G sex -alpha 0.45",
                        "-G sex -alpha 0.45 -beta 0.55",
                        "-G sex -alpha 0.9");
            case IGNORED_WEIGHTS ->
                cases(
                        "@relation r\n@attribute x numeric\n@attribute sex {F,M}\n"
                                + table("@data", row -> row + (row < 12 ? ",F" : ",M") + ",{" + (1 + row % 3) + "}"),
                        "-G sex");
            case BEYOND_THE_METHOD -> cases(plain, "-G sex -method hst -max-size 20");
            case FEWER_CLUSTERS -> cases(plain + "3,3,X\n", "-G sex -N 3");
            case NO_PLAN -> withoutPlans(plain);
        };
    }

    @ParameterizedTest
    @EnumSource(
            mode = EnumSource.Mode.EXCLUDE,
            names = {"PLAIN", "STOPPED", "UNKNOWN_OPTION", "OTHER_READING"})
    void aRemedyCanBePastedIntoAShell(Kind kind) throws Exception {
        assumeTrue(Files.isExecutable(Path.of("/bin/bash")));
        for (Case given : casesOf(kind)) {
            File file = write("rows.csv", given.rows()).toFile();
            List<Phrase.Remedy> remedies = remediesIn(messagesOf(file, given.options()), kind);
            assertThat(remedies).as(given.options().toString()).isNotEmpty();
            for (Phrase.Remedy remedy : remedies) {
                List<String> words = new ArrayList<>(given.options());
                for (Change change : remedy.changes()) {
                    int at = words.indexOf(change.flag());
                    if (at >= 0) {
                        words.subList(at, at + (change.flag().equals("-equal-sizes") ? 1 : 2))
                                .clear();
                    }
                }
                words.addAll(throughBash(remedy.toString().replaceFirst("^no .*| in place of .*", "")));

                assertThat(printed(file, words))
                        .as(words.toString())
                        .contains("Total cost")
                        .doesNotContain("Error:");
                assertThat(remediesIn(messagesOf(file, words), kind)).doesNotContain(remedy);
            }
            assertThat(printed(file, given.options())).contains(remedies.get(0).toString());
        }
    }

    @ParameterizedTest
    @EnumSource(
            mode = EnumSource.Mode.EXCLUDE,
            names = {"PLAIN", "STOPPED", "UNKNOWN_OPTION", "OTHER_READING"})
    void aRemedyCanBeAppliedOnTheForm(Kind kind) throws Exception {
        for (Case given : casesOf(kind)) {
            File file = write("rows.csv", given.rows()).toFile();
            for (Phrase.Remedy remedy : remediesIn(messagesOf(file, given.options()), kind)) {
                Request[] request = new Request[1];
                SwingUtilities.invokeAndWait(() -> request[0] = afterApplying(remedy, file, given.options()));

                OpenData data = OpenData.read(file, request[0].forReader());
                Outcome outcome = Outcome.of(
                        data,
                        request[0],
                        new FairKMedianClusterer(),
                        (fair, rows, settings) -> Baseline.usual(fair),
                        "",
                        (stage, done) -> {});

                assertThat(outcome.model().statistics().largestViolation()).isZero();
                assertThat(outcome.model().summary().notes().remarks())
                        .flatExtracting(Message::remedies)
                        .doesNotContain(remedy);
                assertThat(outcome.model().summary().setup())
                        .flatExtracting(line -> line.lead().remedies())
                        .doesNotContain(remedy);
                assertThat(remediesIn(
                                Stream.concat(data.notes().stream(), outcome.warnings().stream())
                                        .toList(),
                                kind))
                        .doesNotContain(remedy);
            }
        }
    }

    @Test
    void optionsOnReadingAreNoRemedyForTheFacilities() throws Exception {
        File rows = write("rows.csv", table("x,sex", row -> row % 7 + (row < 12 ? ",F" : ",M")))
                .toFile();
        Path sites = write("sites.csv", table("x,y", row -> row + ",1") + "unknown,1\n");

        assertThat(messagesOf(rows, List.of("-facilities", sites.toString())))
                .singleElement()
                .satisfies(message -> {
                    assertThat(message.remedies()).isEmpty();
                    assertThat(message.toString()).contains("correct this file itself");
                });
    }

    private List<Case> withDistances(String distances) throws IOException {
        return cases(
                table("id,sex", row -> "r" + row + (row < 12 ? ",F" : ",M")),
                "-G sex -id id -distances " + write("trips.csv", distances));
    }

    private List<Case> withoutPlans(String plain) throws IOException {
        String sites = " -facilities " + write("sites.csv", "x,y,built\n0,0,yes\n9,3,yes\n5,5,yes\n");
        return cases(
                plain + "3,3,X\n",
                "-G sex -N 3 -equal-sizes",
                "-G none -N 2 -max-size 12",
                "-G none -min-size 40",
                "-G none -features x,y -N 2 -required built" + sites,
                "-G y -N 7 -equal-sizes -delta 0.1 -bands y:3");
    }

    /** Fills the form in as a user would, by its fields, and then presses the remedy's button. */
    private static Request afterApplying(Phrase.Remedy remedy, File file, List<String> options) {
        Forms form = new Forms(
                options.contains("-id") || options.contains("-facilities") || options.contains("-geo")
                        ? Task.SITES
                        : Task.SEGMENTS,
                () -> {},
                () -> {},
                () -> {},
                new FileDialogs());
        boolean isOfReading = ReadOptions.all().stream()
                .anyMatch(option -> option.flag().equals(remedy.changes().get(0).flag()));
        form.offer(OpenData.read(file, isOfReading ? remedy.changes().get(0).words() : List.of())
                .rows());
        List<Change> asked = new ArrayList<>(List.of(Options.K.setTo(2), Options.EFFORT.setTo(0.1)));
        for (int at = 0;
                at < options.size();
                at += asked.get(asked.size() - 1).words().size()) {
            asked.add(new Change(
                    options.get(at), options.subList(at, at + (options.get(at).equals("-equal-sizes") ? 1 : 2))));
        }
        form.apply(new Phrase.Remedy(asked));
        form.apply(remedy);
        return form.request(Pins.NONE);
    }

    /** All that the reader and the build have to say. */
    private static List<Message> messagesOf(File file, List<String> words) {
        List<Message> messages = new ArrayList<>();
        try {
            Settings settings = OptionParser.parse(
                    words,
                    Stream.concat(Options.all().stream(), ReadOptions.all().stream())
                            .toList(),
                    "");
            Instances rows = DataFiles.load(file, new ReadOptions(settings), null, messages::add)
                    .rows();
            BuildSummary summary = new Pipeline(settings.with(Options.EFFORT, 0.1), null)
                    .fit(rows, null)
                    .summary();
            messages.addAll(summary.notes().warnings());
            messages.addAll(summary.notes().remarks());
            summary.setup().forEach(line -> messages.add(line.lead()));
        } catch (Refusal refusal) {
            messages.add(refusal.message());
        }
        return messages;
    }

    private static List<Phrase.Remedy> remediesIn(List<Message> messages, Kind kind) {
        return messages.stream()
                .filter(message -> message.kind() == kind)
                .flatMap(message -> message.remedies().stream())
                .toList();
    }

    private static String printed(File file, List<String> options) {
        Captured captured = Captured.of(() -> FairKMedianClusterer.main(
                Stream.concat(Stream.of("-t", file.getPath(), "-effort", "0.1"), options.stream())
                        .toArray(String[]::new)));
        return captured.out() + captured.err();
    }

    private static List<String> throughBash(String words) throws IOException {
        Process bash = new ProcessBuilder(
                        "/bin/bash", "-c", "for word in " + words + "; do printf '%s\\0' \"$word\"; done")
                .start();
        String out = new String(bash.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        return out.isEmpty() ? List.of() : List.of(out.split("\0"));
    }

    private static String table(String header, IntFunction<String> line) {
        return IntStream.range(0, 30).mapToObj(line).collect(Collectors.joining("\n", header + "\n", "\n"));
    }

    private static List<Case> cases(String rows, String... options) {
        return Stream.of(options)
                .map(line -> new Case(rows, line.isEmpty() ? List.of() : List.of(line.split(" "))))
                .toList();
    }

    private Path write(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }
}

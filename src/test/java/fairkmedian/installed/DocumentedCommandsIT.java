package fairkmedian.installed;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Runs every command of the docs in bash, as a reader would, and looks for the lines that they say it prints. */
@DisabledOnOs(OS.WINDOWS)
class DocumentedCommandsIT {
    private static final Pattern EXAMPLE = Pattern.compile("```sh\n([^`]*)```(?:\n\n```text\n([^`]*)```)?");

    /** Only commands that open a window, or that take minutes, may stand outside a block of {@code sh}. */
    private static final Pattern UNTESTED =
            Pattern.compile("(?m)^ {4}(?!.*(explorer|weka\\.gui|benchmark|-cp \"))(\\./fairkmedian|java) .*");

    @TempDir
    Path folder;

    @Test
    void theCommandsPrintWhatTheDocsShow() throws IOException {
        try (Stream<Path> docs = Files.list(Path.of("docs"))) {
            Stream.concat(Stream.of(Path.of("README.md")), docs.filter(Files::isRegularFile)).toList().parallelStream()
                    .forEach(page -> assertThatCode(() -> follow(page)).doesNotThrowAnyException());
        }
    }

    private void follow(Path page) throws IOException {
        String text = Files.readString(page);
        assertThat(UNTESTED.matcher(text).results().map(MatchResult::group))
                .as(page.toString())
                .isEmpty();
        Path clone = InstalledWeka.SHARED.asClone(folder.resolve(page.getFileName()));
        for (MatchResult example : EXAMPLE.matcher(text).results().toList()) {
            List<String> shown = Objects.toString(example.group(2), "")
                    .lines()
                    .filter(line -> !line.equals("..."))
                    .toList();

            // Zones take ten seconds at the full effort.
            InstalledWeka.Result result = InstalledWeka.SHARED.bash(
                    clone, example.group(1).replace(" -contiguous -o ", " -contiguous -effort 0.05 -o "));

            String printed = result.out() + result.err();
            assertThat(result.status())
                    .as("%s: %s", page, printed)
                    .isEqualTo(shown.stream().anyMatch(line -> line.startsWith("Error")) ? 1 : 0);
            assertThat(printed).as(page.toString()).doesNotContain("Exception");
            if (!shown.isEmpty()) {
                assertThat(printed.lines().map(line -> cutAsShown(line, shown)))
                        .as(page.toString())
                        .containsSubsequence(shown);
            }
        }
    }

    /** The docs may show the start of a line, followed by three dots. */
    private static String cutAsShown(String line, List<String> shown) {
        return shown.stream()
                .filter(cut -> cut.endsWith(" ...") && line.startsWith(cut.replace(" ...", "")))
                .findFirst()
                .orElse(line);
    }
}

package fairkmedian;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;

/**
 * Whatever a program or script could rely on in a release is still there. The lists must grow with the API, and never
 * shrink.
 */
class PromisesTest {
    private static final Path LISTS = Path.of("src", "test", "resources", "fairkmedian", "promises");

    @Test
    void theApiTheOptionsTheReportsLinesAndTheExportsFieldsAreKept() throws Exception {
        Map<String, Set<String>> today = Promises.lists();

        assertThat(today).containsOnlyKeys("api.txt", "options.txt", "report.txt", "exports.txt");
        for (Map.Entry<String, Set<String>> list : today.entrySet()) {
            List<String> promised = Files.readAllLines(LISTS.resolve(list.getKey()));
            assertThat(promised)
                    .isNotEmpty()
                    .filteredOn(line -> !list.getValue().contains(line))
                    .as("broken in " + list.getKey())
                    .isEmpty();
            // A report has lines that depend on the data, so its list names only those that scripts may rely on.
            if (!list.getKey().equals("report.txt")) {
                assertThat(list.getValue())
                        .filteredOn(line -> !promised.contains(line))
                        .as("not yet listed in " + list.getKey())
                        .isEmpty();
            }
        }
    }
}

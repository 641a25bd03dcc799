package fairkmedian.app.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import fairkmedian.support.message.Refusal;
import fairkmedian.support.text.MemoryAdvice;
import fairkmedian.testing.Captured;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import weka.clusterers.FairKMedianClusterer;
import weka.core.EuclideanDistance;
import weka.core.Instance;
import weka.core.neighboursearch.PerformanceStats;

class FailuresTest {
    @TempDir
    Path folder;

    @Test
    void anInternalFaultIsReportedAsOneOnEveryCommandLine() throws IOException {
        String data = Files.writeString(folder.resolve("t.csv"), "x,sex\n0,F\n1,M\n5,F\n6,M\n")
                .toString();
        String[] options = {"-t", data, "-G", "sex", "-A", BrokenDistance.class.getName()};
        for (Runnable command : new Runnable[] {
            () -> ClustererCommand.main(new FairKMedianClusterer(), options.clone()),
            () -> AuditCommand.main(options.clone()),
            () -> TradeOffCommand.main(options.clone())
        }) {
            assertThat(Captured.of(command).err())
                    .startsWith("Error: Internal fault, not caused by your input")
                    .contains("a broken invariant")
                    .hasLineCount(1);
        }
    }

    @Test
    void onlyRefusalsAndWekasOwnComplaintsBlameTheInput() {
        assertThat(Failures.describe(new Refusal("Give -G."))).hasToString("Give -G.");
        assertThat(Failures.describe(new Exception("Invalid range"))).hasToString("Invalid range");
        assertThat(Failures.describe(catchThrowable(() -> Integer.parseInt("x"))))
                .asString()
                .startsWith("Internal fault");
        assertThat(Failures.describe(new IllegalStateException("unreachable")))
                .asString()
                .startsWith("Internal fault");
        assertThat(Failures.describe(new OutOfMemoryError())).hasToString(MemoryAdvice.ranOut());
    }

    /** Stands for a fault deep in a run. An exception would be blamed on the choice of distance. */
    public static final class BrokenDistance extends EuclideanDistance {
        private static final long serialVersionUID = 1L;

        @Override
        public double distance(Instance first, Instance second) {
            throw new AssertionError("a broken invariant");
        }

        @Override
        public double distance(Instance first, Instance second, double cutOff, PerformanceStats stats) {
            return distance(first, second);
        }
    }
}

package weka.clusterers;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import fairkmedian.support.message.Refusal;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class MemoryTest {
    @Test
    void aProblemTooLargeForTheHeapIsRefusedBeforeItStarts() throws Exception {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        Process process = new ProcessBuilder(
                        java, "-Xmx32m", "-cp", System.getProperty("java.class.path"), SmallHeap.class.getName())
                .redirectErrorStream(true)
                .start();
        assertThat(new String(process.getInputStream().readAllBytes(), UTF_8))
                .contains("20000 rows in 500 clusters need about", "java -Xmx1g");
        assertThat(process.waitFor()).isZero();
    }

    @Test
    void runningOutOfMemoryGivesTheSameAdvice() {
        FairKMedianClusterer clusterer = new FairKMedianClusterer();
        clusterer.reportProgressTo((stage, fraction) -> {
            throw new OutOfMemoryError("Java heap space");
        });
        assertThatThrownBy(() -> clusterer.buildClusterer(Tables.people(10, 1)))
                .isInstanceOf(Refusal.class)
                .hasMessageContainingAll("memory ran out", "-Xmx");
    }

    /** Prints why a build is refused. */
    static final class SmallHeap {
        private SmallHeap() {}

        public static void main(String[] arguments) throws Exception {
            try {
                Tables.fit(Tables.people(20_000, 1), "-N 500");
            } catch (Refusal refusal) {
                System.out.println(refusal.getMessage());
            }
        }
    }
}

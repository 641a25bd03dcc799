package fairkmedian.cli;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class TerminalTest {
    @AfterEach
    void forgetTheChoice() {
        System.clearProperty("fairkmedian.progress");
    }

    @Test
    void drawsProgressOnStandardErrorAndErasesItBeforeTheResult() {
        assertThat(run("true", 0)).isEqualTo(new Captured("result", "\rSearching 25%\r             \r"));
    }

    @Test
    void showsNoProgressInAShortRunOrWhenNobodyWatches() {
        assertThat(run("true", 3_600_000)).isEqualTo(new Captured("result", ""));
        assertThat(run("false", 0)).isEqualTo(new Captured("result", ""));
    }

    private static Captured run(String watched, long quietMillis) {
        System.setProperty("fairkmedian.progress", watched);
        return Captured.of(() -> {
            try (Terminal terminal = new Terminal(quietMillis)) {
                terminal.report("Searching", 0.25);
                terminal.print("result");
            }
        });
    }
}

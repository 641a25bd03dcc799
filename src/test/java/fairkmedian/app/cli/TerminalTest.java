package fairkmedian.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import fairkmedian.testing.Captured;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class TerminalTest {
    private static final long AN_HOUR = 3_600_000;

    @AfterEach
    void forgetTheChoice() {
        System.clearProperty("fairkmedian.progress");
    }

    @Test
    void drawsProgressOnStandardErrorAndErasesItBeforeTheResult() {
        Captured captured = run("true");
        assertThat(captured.out()).isEqualTo("result");
        assertThat(captured.err()).matches("\r\\d+ s  Searching 25%\r {18,}\r");
    }

    @Test
    void showsNoProgressWhenNobodyWatches() {
        assertThat(run("false")).isEqualTo(new Captured("result", ""));
    }

    private static Captured run(String watched) {
        System.setProperty("fairkmedian.progress", watched);
        return Captured.of(() -> {
            try (Terminal terminal = new Terminal(AN_HOUR)) {
                terminal.report("Searching", 0.25);
                terminal.drawIfWatched();
                terminal.print("result");
                terminal.drawIfWatched();
            }
        });
    }
}

package fairkmedian.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;

/** What a command wrote when it ran in this JVM. */
public record Captured(String out, String err) {
    public static Captured of(Runnable command) {
        PrintStream realOut = System.out;
        PrintStream realErr = System.err;
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        try {
            System.setOut(new PrintStream(out, true, UTF_8));
            System.setErr(new PrintStream(err, true, UTF_8));
            command.run();
        } finally {
            System.setOut(realOut);
            System.setErr(realErr);
        }
        return new Captured(out.toString(UTF_8), err.toString(UTF_8));
    }
}

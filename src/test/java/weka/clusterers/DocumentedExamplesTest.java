package weka.clusterers;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs the Java example as the docs print it, and looks for the lines that they say it gives. */
class DocumentedExamplesTest {
    @TempDir
    Path folder;

    @Test
    void theJavaExampleCompilesAndPrintsWhatTheDocsShow() throws Exception {
        MatchResult example = examples("java-api.md", "java").get(0);
        Path source = Files.writeString(folder.resolve("Example.java"), example.group(1));
        String classPath = System.getProperty("java.class.path");
        assertThat(ToolProvider.getSystemJavaCompiler()
                        .run(null, null, null, "-proc:none", "-cp", classPath, source.toString()))
                .isZero();
        try (URLClassLoader loader = new URLClassLoader(
                new URL[] {folder.toUri().toURL()}, getClass().getClassLoader())) {
            String printed = outputOf(() -> loader.loadClass("Example")
                    .getMethod("main", String[].class)
                    .invoke(null, (Object) new String[0]));
            assertThat(printed.lines()).containsSubsequence(shownLines(example));
        }
    }

    /** Each block in the language, with the block of text that follows it. */
    private static List<MatchResult> examples(String page, String language) throws Exception {
        String text = Files.readString(Path.of("docs", page));
        List<MatchResult> examples = Pattern.compile("```" + language + "\n([^`]*)```\n\n```text\n([^`]*)```")
                .matcher(text)
                .results()
                .toList();
        assertThat(examples).isNotEmpty().hasSize(text.split("```" + language).length - 1);
        return examples;
    }

    private static List<String> shownLines(MatchResult example) {
        return example.group(2).lines().filter(line -> !line.equals("...")).toList();
    }

    private static String outputOf(Callable<?> program) throws Exception {
        PrintStream before = System.out;
        PrintStream errorsBefore = System.err;
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        System.setOut(new PrintStream(bytes, true, UTF_8));
        System.setErr(System.out);
        try {
            program.call();
        } finally {
            System.setOut(before);
            System.setErr(errorsBefore);
        }
        return bytes.toString(UTF_8);
    }
}

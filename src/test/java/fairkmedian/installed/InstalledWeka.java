package fairkmedian.installed;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipFile;

/** A stock Weka with the built zip installed in a new Weka home. Every command gets a JVM of its own. */
final class InstalledWeka {
    private static final Path ZIP = Path.of(System.getProperty("package.zip"));
    private static final int TIMEOUT_SECONDS = 120;

    static final InstalledWeka SHARED = install();

    private final Path home;
    private final String classpath;

    /** How a process ended. */
    record Result(int status, String out, String err) {
        String successfulOutput() {
            assertThat(status).as(err).isZero();
            return out;
        }
    }

    private InstalledWeka(Path home, String classpath) {
        this.home = home;
        this.classpath = classpath;
    }

    private static InstalledWeka install() {
        try {
            Path home = Files.createTempDirectory(ZIP.getParent(), "installed-weka");
            InstalledWeka weka = new InstalledWeka(home, stockClasspath() + File.pathSeparator + copyDrivers(home));
            weka.java(home, "weka.core.WekaPackageManager", "-offline", "-install-package", ZIP.toString());
            assertThat(home.resolve("packages/fairKMedian/fairKMedian.jar")).exists();
            return weka;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The tests' jars without the package's own, which must come from the installation. */
    private static String stockClasspath() throws IOException {
        try (ZipFile zip = new ZipFile(ZIP.toFile())) {
            return Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
                    .map(Path::of)
                    .filter(jar ->
                            jar.toString().endsWith(".jar") && !jar.toString().endsWith("-tests.jar"))
                    .filter(jar -> !jar.startsWith(ZIP.getParent()) && zip.getEntry("lib/" + jar.getFileName()) == null)
                    .map(Path::toString)
                    .collect(Collectors.joining(File.pathSeparator));
        }
    }

    /** The programs that stand in for a user. Weka would scan, and trip over, the other test classes. */
    private static Path copyDrivers(Path home) throws IOException {
        Path folder = Files.createDirectories(home.resolve("drivers/fairkmedian/installed"));
        Path compiled = ZIP.resolveSibling("test-classes/fairkmedian/installed");
        try (DirectoryStream<Path> classes = Files.newDirectoryStream(compiled, "*Driver*.class")) {
            for (Path file : classes) {
                Files.copy(file, folder.resolve(file.getFileName()));
            }
        }
        return home.resolve("drivers");
    }

    /** The same installation under the oldest Weka that the package supports. */
    InstalledWeka onOldestWeka() {
        String oldest = Stream.of(classpath.split(File.pathSeparator))
                .map(jar -> Path.of(jar).getFileName().toString().startsWith("weka-stable-")
                        ? System.getProperty("oldest.weka.jar")
                        : jar)
                .collect(Collectors.joining(File.pathSeparator));
        return new InstalledWeka(home, oldest);
    }

    String example(String name) {
        return home.resolve("packages/fairKMedian/examples").resolve(name).toString();
    }

    /** Runs a class of {@code weka.clusterers} through {@code weka.Run}. */
    Result run(Path folder, String scheme, String... options) {
        return java(
                folder,
                Stream.concat(Stream.of("weka.Run", "-no-scan", "weka.clusterers." + scheme), Stream.of(options))
                        .toArray(String[]::new));
    }

    Result java(Path folder, String... arguments) {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-Dweka.packageManager.offline=true",
                "-Dcom.github.fommil.netlib.ARPACK=com.github.fommil.netlib.F2jARPACK",
                "-cp",
                classpath));
        command.addAll(List.of(arguments));
        return run(folder, command, home);
    }

    /** A folder like a clone in which the launcher has just built the package, with a {@code weka.jar} beside it. */
    Path asClone(Path folder) throws IOException {
        Path state = Files.createDirectories(folder.resolve(".weka/launcher"));
        Files.createDirectories(folder.resolve("target"));
        Files.copy(ZIP, folder.resolve("target").resolve(ZIP.getFileName()));
        Files.copy(Path.of("fairkmedian"), folder.resolve("fairkmedian"), StandardCopyOption.COPY_ATTRIBUTES);
        for (String name : List.of("pom.xml", "Description.props", "lib", "src")) {
            Files.createSymbolicLink(folder.resolve(name), Path.of(name).toAbsolutePath());
        }
        Files.createSymbolicLink(folder.resolve(".weka/packages"), home.resolve("packages"));
        Manifest manifest = new Manifest();
        manifest.getMainAttributes().putValue("Manifest-Version", "1.0");
        manifest.getMainAttributes()
                .putValue(
                        "Class-Path",
                        Stream.of(stockClasspath().split(File.pathSeparator))
                                .map(jar -> Path.of(jar).toUri().toString())
                                .collect(Collectors.joining(" ")));
        new JarOutputStream(Files.newOutputStream(folder.resolve("weka.jar")), manifest).close();
        Files.writeString(state.resolve("weka.classpath"), stockClasspath());
        Files.createFile(state.resolve("installed"));
        return folder;
    }

    /** Stops at the first command that fails. Outside the launcher, Weka has an empty home of its own. */
    Result bash(Path clone, String script) {
        String setUp = "export PATH=\"$0/bin:$PATH\" JAVA_HOME=\"$0\" JAVA_TOOL_OPTIONS='-XX:TieredStopAtLevel=1"
                + " -Dweka.packageManager.offline=true'\n";
        return run(
                clone,
                List.of("bash", "-ec", setUp + script, System.getProperty("java.home")),
                clone.resolve("own-weka"));
    }

    private Result run(Path folder, List<String> command, Path wekaHome) {
        try {
            Path out = Files.createTempFile(home, "out", ".txt");
            Path err = Files.createTempFile(home, "err", ".txt");
            ProcessBuilder builder = new ProcessBuilder(command)
                    .directory(folder.toFile())
                    .redirectOutput(out.toFile())
                    .redirectError(err.toFile());
            builder.environment().put("WEKA_HOME", wekaHome.toString());
            // The JVM would announce these on standard error.
            builder.environment().keySet().removeAll(List.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS"));
            Process process = builder.start();
            process.getOutputStream().close();
            if (!process.waitFor(TIMEOUT_SECONDS, TimeUnit.SECONDS)) {
                process.destroyForcibly();
                throw new AssertionError("Did not end: " + command + "\n" + text(err));
            }
            return new Result(process.exitValue(), text(out), text(err));
        } catch (IOException | InterruptedException e) {
            throw new AssertionError(e);
        }
    }

    private static String text(Path file) throws IOException {
        return new String(Files.readAllBytes(file), UTF_8);
    }
}

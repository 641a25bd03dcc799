package fairkmedian.benchmark;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/**
 * One whole process of stock Weka with the package installed: start, read the file, cluster, print every row's cluster.
 *
 * @param assignment empty if the clusterer refused the data
 * @param peakMegabytes the most resident memory; 0 where the system does not tell
 * @param errors what the process wrote to standard error
 */
record TimedRun(int[] assignment, double seconds, long peakMegabytes, String errors) {
    private static final int POLL_MILLIS = 50;

    static TimedRun of(String clusterer, Path data, List<String> options) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx" + System.getProperty("benchmark.heap", "2g"),
                "-Dweka.packageManager.offline=true",
                "-Dcom.github.fommil.netlib.ARPACK=com.github.fommil.netlib.F2jARPACK"));
        command.addAll(List.of("-cp", System.getProperty("weka.classpath"), "weka.Run", "-no-scan"));
        command.addAll(List.of("weka.clusterers." + clusterer, "-t", data.toString(), "-p", "0"));
        command.addAll(options);
        Path out = data.resolveSibling("out.txt");
        Path err = data.resolveSibling("err.txt");

        long start = System.nanoTime();
        Process process = new ProcessBuilder(command)
                .redirectOutput(out.toFile())
                .redirectError(err.toFile())
                .start();
        long peak = 0;
        while (!process.waitFor(POLL_MILLIS, TimeUnit.MILLISECONDS)) {
            peak = Math.max(peak, peakMegabytes(process));
        }
        double seconds = (System.nanoTime() - start) / 1e9;

        try (Stream<String> lines = Files.lines(out)) {
            int[] assignment = lines.filter(line -> line.matches("\\d+ \\d+ *"))
                    .mapToInt(line -> Integer.parseInt(line.split(" ")[1]))
                    .toArray();
            return new TimedRun(assignment, seconds, peak, new String(Files.readAllBytes(err), UTF_8).strip());
        }
    }

    private static long peakMegabytes(Process process) {
        try {
            return Files.readAllLines(Path.of("/proc/" + process.pid() + "/status")).stream()
                    .filter(line -> line.startsWith("VmHWM:"))
                    .mapToLong(line -> Long.parseLong(line.replaceAll("\\D", "")) / 1024)
                    .sum();
        } catch (IOException notLinuxOrAlreadyEnded) {
            return 0;
        }
    }
}

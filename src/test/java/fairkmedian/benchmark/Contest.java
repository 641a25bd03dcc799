package fairkmedian.benchmark;

import fairkmedian.options.ClustererOptions;
import fairkmedian.options.Options;
import fairkmedian.options.Settings;
import fairkmedian.weka.fit.Auditor;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import weka.core.Instance;
import weka.core.Instances;

/** Runs several methods on one file, and scores every assignment in the same way, with medoids as centers. */
final class Contest {
    static final String K_MEANS = "SimpleKMeans";

    private static final int REPEATS = 3;

    /** A run as long as this is not repeated. */
    private static final double LONG_SECONDS = 8;

    private final Instances data;
    private final List<String> options;
    private final Settings settings;
    private final Auditor auditor;

    /** Takes the fair clusterer's options, without {@code -method}. */
    Contest(Instances data, List<String> options) {
        this.data = data;
        this.options = options;
        settings = ClustererOptions.parse(options);
        auditor = new Auditor(data, settings, Set.of());
    }

    static void printHeader() {
        System.out.println("| Data | Method | Cost | Violation | Seconds | Peak MB |");
        System.out.println("| --- | --- | ---: | ---: | ---: | ---: |");
    }

    /** Prints a line for each method, which is {@link #K_MEANS} or a value of {@code -method}. */
    void run(String name, List<String> methods) throws IOException, InterruptedException {
        Path folder = Files.createTempDirectory("fairkmedian-benchmark");
        Path file = folder.resolve("data.arff");
        try {
            write(file);
            for (String method : methods) {
                System.out.println("| " + name + " | " + method + " | " + figures(medianRun(method, file)) + " |");
            }
        } finally {
            for (String written : folder.toFile().list()) {
                Files.delete(folder.resolve(written));
            }
            Files.delete(folder);
        }
    }

    private void write(Path file) throws IOException {
        try (Writer out = Files.newBufferedWriter(file)) {
            out.write(new Instances(data, 0) + "\n");
            for (Instance row : data) {
                out.write(row + "\n");
            }
        }
    }

    private TimedRun medianRun(String method, Path file) throws IOException, InterruptedException {
        boolean isKMeans = method.equals(K_MEANS);
        List<String> arguments = new ArrayList<>(isKMeans ? kMeansOptions() : options);
        if (!isKMeans) {
            arguments.addAll(List.of("-method", method));
        }
        List<TimedRun> runs = new ArrayList<>();
        do {
            runs.add(TimedRun.of(isKMeans ? K_MEANS : "FairKMedianClusterer", file, arguments));
        } while (runs.size() < REPEATS && runs.get(0).seconds() < LONG_SECONDS);
        runs.sort(Comparator.comparingDouble(TimedRun::seconds));
        return runs.get(runs.size() / 2);
    }

    /** The same k, and the protected attributes left out of the distance. */
    private List<String> kMeansOptions() {
        String hidden = IntStream.of(auditor.protection().positions())
                .mapToObj(position -> Integer.toString(position + 1))
                .collect(Collectors.joining(","));
        String distance = "weka.core.EuclideanDistance" + (hidden.isEmpty() ? "" : " -V -R " + hidden);
        return List.of("-N", Integer.toString(settings.get(Options.K)), "-A", distance);
    }

    private String figures(TimedRun run) {
        if (run.assignment().length != data.size()) {
            System.err.println(run.errors());
            return "no result | | |";
        }
        Auditor.Result score = auditor.audit(data, run.assignment(), Collections.nCopies(settings.get(Options.K), ""));
        return String.format(
                Locale.ROOT,
                "%,.2f | %,.2f | %.2f | %s",
                score.cost(),
                score.audit().largestViolation(),
                run.seconds(),
                run.peakMegabytes() > 0 ? run.peakMegabytes() : "-");
    }
}

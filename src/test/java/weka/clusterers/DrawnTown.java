package weka.clusterers;

import fairkmedian.files.DataFiles;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.BiPredicate;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import weka.core.Instances;

/** Blocks on a grid under a random mix of every option, with a check and a cost that share no code with the product. */
final class DrawnTown {
    private static final int NONE = -1;

    final Instances rows;
    final int k;
    private final Random random;
    private final List<String> options = new ArrayList<>(List.of("-id", "id", "-features", "x,y", "-scale", "none"));
    private final int width;
    private final double[][] places;
    private final double[][] sites;

    /** By row: its people, and those of each bounded group. */
    private final int[] people;

    private final List<int[]> groups = new ArrayList<>();
    private final List<Predicate<int[]>> rules = new ArrayList<>();
    private final Map<String, IntFunction<Object>> columns = new LinkedHashMap<>();
    private final Map<String, IntFunction<Object>> siteColumns = new LinkedHashMap<>();
    private final boolean isSquared;
    private final boolean isEven;
    private boolean centersStay;

    DrawnTown(Random random, int size, int siteCount, Path folder) throws IOException {
        this.random = random;
        width = (int) Math.ceil(Math.sqrt(size));
        places = new double[size][];
        Arrays.setAll(places, row -> new double[] {row % width + jitter(), Math.floorDiv(row, width) + jitter()});
        sites = new double[siteCount][];
        Arrays.setAll(sites, site -> new double[] {width * jitter(), width * jitter()});
        k = siteCount == 0 ? random.nextInt(2, 2 + width) : random.nextInt(Math.max(2, siteCount - 2), siteCount + 1);
        isSquared = chosen(4, "-objective", "means");
        isEven = chosen(6, "-even");
        centersStay = siteCount > 0 || !isSquared;
        people = new int[size];
        columns.put("id", row -> "b" + row);
        columns.put("x", row -> places[row][0]);
        columns.put("y", row -> places[row][1]);
        drawPeople();
        drawSizes();
        drawLinks();
        drawPlaces(folder);
        if (siteCount > 0) {
            drawSites(folder);
        }
        Collections.addAll(options, "-N", Integer.toString(k));
        rows = DataFiles.read(write(folder.resolve("blocks.csv"), columns, size), null, note -> {});
    }

    String options() {
        return String.join(" ", options);
    }

    boolean hasCenters() {
        return centersStay;
    }

    private double jitter() {
        return random.nextInt(1, 1_000_000) / 1e6;
    }

    private boolean chosen(int odds, String... words) {
        boolean isChosen = random.nextInt(odds) == 0;
        Collections.addAll(options, isChosen ? words : new String[0]);
        return isChosen;
    }

    private void drawPeople() {
        boolean hasCounts = !isEven && chosen(3, "-counts", "poor,rich");
        boolean hasWeights = !isEven && chosen(3, "-weights", "people");
        Arrays.setAll(people, row -> hasCounts || hasWeights ? random.nextInt(row == 0 ? 1 : 0, 9) : 1);
        columns.put("people", row -> people[row]);
        if (hasCounts) {
            int[] poor =
                    Arrays.stream(people).map(all -> random.nextInt(all + 1)).toArray();
            int[] rich = IntStream.range(0, poor.length)
                    .map(row -> hasWeights ? random.nextInt(people[row] + 1) : people[row] - poor[row])
                    .toArray();
            Collections.addAll(groups, poor, rich);
            columns.put("poor", row -> poor[row]);
            columns.put("rich", row -> rich[row]);
        }
        int[] sex = random.ints(people.length, 0, 2).toArray();
        columns.put("sex", row -> "FM".charAt(sex[row]));
        if (!chosen(hasCounts ? 2 : 5, "-G", "none")) {
            Collections.addAll(options, "-G", "sex");
            IntStream.range(0, 2)
                    .forEach(own -> groups.add(IntStream.range(0, sex.length)
                            .map(row -> sex[row] == own ? people[row] : 0)
                            .toArray()));
        }
        int kept = random.nextInt(2, 9);
        Collections.addAll(options, isEven ? new String[0] : new String[] {"-delta", "0." + (10 - kept)});
        for (int[] group : groups) {
            rules.add(plan -> everyCluster(
                    plan,
                    center -> isWithinBounds(
                            sum(group, plan, center),
                            sum(people, plan, center),
                            Arrays.stream(group).sum(),
                            kept)));
        }
    }

    private boolean isWithinBounds(long amount, long size, long total, int kept) {
        long share = amount * Arrays.stream(people).sum();
        return isEven
                ? Math.abs(amount * k - total) < k
                : 10 * share >= kept * total * size && kept * share <= 10 * total * size;
    }

    private void drawSizes() {
        int total = Arrays.stream(people).sum();
        int least = random.nextInt(1, total / k + 2);
        int most = Math.max(least, total / k + 1 + random.nextInt(total / k + 1));
        if (isEven) {
            rules.add(plan -> Arrays.stream(plan).distinct().count() == k
                    && everyCluster(plan, center -> Math.abs(sum(people, plan, center) * k - total) < k));
        }
        if (chosen(5, "-min-size", Integer.toString(least))) {
            rules.add(plan -> everyCluster(plan, center -> sum(people, plan, center) >= least));
        }
        if (chosen(4, "-max-size", Integer.toString(most))) {
            rules.add(plan -> everyCluster(plan, center -> sum(people, plan, center) <= most));
        }
    }

    private void drawLinks() {
        int[] family = marks("family", "f", 1 + people.length / 6);
        int[] rivals = marks("rivals", "r", 1 + people.length / 6);
        int[] pins = marks("pin", "s", sites.length == 0 ? 2 : sites.length);
        if (chosen(3, "-together", "family")) {
            rules.add(plan ->
                    everyPair(family, (one, other) -> family[one] != family[other] || plan[one] == plan[other]));
        }
        if (chosen(3, "-apart", "rivals")) {
            rules.add(plan ->
                    everyPair(rivals, (one, other) -> rivals[one] != rivals[other] || plan[one] != plan[other]));
        }
        if (chosen(4, "-pinned", "pin")) {
            rules.add(plan -> sites.length == 0
                    ? everyPair(pins, (one, other) -> (pins[one] == pins[other]) == (plan[one] == plan[other]))
                    : everyRow(row -> pins[row] == NONE || pins[row] == plan[row]));
        }
    }

    /** A column in which a few rows have one of some values. */
    private int[] marks(String name, String prefix, int values) {
        int[] marks = random.ints(people.length, 0, values)
                .map(value -> random.nextInt(Math.max(3, width)) == 0 ? value : NONE)
                .toArray();
        columns.put(name, row -> marks[row] == NONE ? "" : prefix + marks[row]);
        return marks;
    }

    private void drawPlaces(Path folder) throws IOException {
        double longest = width * (0.5 + jitter() / 2);
        if (chosen(5, "-max-distance", Double.toString(longest))) {
            centersStay = true;
            rules.add(plan -> everyRow(row -> distance(centerAt(plan[row]), row) <= longest));
        }
        Path borders = folder.resolve("borders.csv");
        if (chosen(3, "-contiguous", "-adjacency", borders.toString())) {
            centersStay = true;
            Files.write(
                    borders,
                    IntStream.range(0, people.length)
                            .boxed()
                            .flatMap(row -> neighbours(row).mapToObj(other -> "b" + row + ",b" + other))
                            .toList());
            rules.add(plan -> everyCluster(plan, center -> isOnePiece(plan, center)));
        }
    }

    private void drawSites(Path folder) throws IOException {
        int mean = Arrays.stream(people).sum() / k;
        int[] seats = random.ints(sites.length, mean, 2 * mean + 3).toArray();
        int[] loads = random.ints(sites.length, 0, mean + 1).toArray();
        siteColumns.put("school", site -> "s" + site);
        siteColumns.put("x", site -> sites[site][0]);
        siteColumns.put("y", site -> sites[site][1]);
        siteColumns.put("seats", site -> seats[site]);
        siteColumns.put("least", site -> loads[site]);
        siteColumns.put("built", site -> site == 1 ? "yes" : "no");
        Collections.addAll(
                options,
                "-facility-id",
                "school",
                "-facilities",
                write(folder.resolve("schools.csv"), siteColumns, sites.length).getPath());
        if (chosen(3, "-capacity", "seats")) {
            rules.add(plan -> everyCluster(plan, site -> sum(people, plan, site) <= seats[site]));
        }
        if (chosen(4, "-min-load", "least")) {
            rules.add(plan -> everyCluster(plan, site -> sum(people, plan, site) >= loads[site]));
        }
        if (chosen(4, "-required", "built")) {
            rules.add(plan -> sum(people, plan, 1) > 0);
        }
        // The site after the last has closed.
        int[] today = IntStream.range(0, people.length)
                .map(row -> row > 0 && random.nextInt(8) == 0
                        ? random.nextInt(NONE, sites.length + 1)
                        : least(sites.length, site -> distance(sites[site], row)))
                .toArray();
        columns.put("today", row -> today[row] == NONE ? "" : "s" + today[row]);
        int mostMoved = random.nextInt(mean + 2);
        if (chosen(2, "-current", "today") && chosen(2, "-max-moved", Integer.toString(mostMoved))) {
            rules.add(plan -> IntStream.range(0, plan.length)
                            .map(row -> today[row] == NONE || today[row] == plan[row] ? 0 : people[row])
                            .sum()
                    <= mostMoved);
        }
    }

    private static File write(Path file, Map<String, IntFunction<Object>> cells, int lines) throws IOException {
        return Files.writeString(
                        file,
                        IntStream.range(0, lines)
                                .mapToObj(line -> cells.values().stream()
                                        .map(cell -> cell.apply(line).toString())
                                        .collect(Collectors.joining(",")))
                                .collect(Collectors.joining("\n", String.join(",", cells.keySet()) + "\n", "\n")))
                .toFile();
    }

    /** A plan has each row's site, or without sites its center's row, or under centroids any number for its cluster. */
    boolean allows(int[] plan) {
        return Arrays.stream(plan).distinct().count() <= k && rules.stream().allMatch(rule -> rule.test(plan));
    }

    double cost(int[] plan) {
        return IntStream.range(0, plan.length)
                .filter(row -> people[row] > 0)
                .mapToDouble(row -> people[row]
                        * Math.pow(
                                distance(centersStay ? centerAt(plan[row]) : centroid(plan, plan[row]), row),
                                isSquared ? 2 : 1))
                .sum();
    }

    /** Of the plans in which every cluster has people, by trying all. Infinite if none is allowed. */
    double optimum() {
        int choices = sites.length > 0 ? sites.length : centersStay ? people.length : k;
        double least = Double.POSITIVE_INFINITY;
        int[] plan = new int[people.length];
        for (int code = 0; code < Math.pow(choices, plan.length); code++) {
            for (int row = 0, rest = code; row < plan.length; row++, rest /= choices) {
                plan[row] = rest % choices;
            }
            if (allows(plan) && everyCluster(plan, center -> sum(people, plan, center) > 0)) {
                least = Math.min(least, cost(plan));
            }
        }
        return least;
    }

    private double[] centerAt(int center) {
        return sites.length == 0 ? places[center] : sites[center];
    }

    private double[] centroid(int[] plan, int cluster) {
        return IntStream.range(0, 2)
                .mapToDouble(axis -> IntStream.range(0, plan.length)
                                .filter(row -> plan[row] == cluster)
                                .mapToDouble(row -> people[row] * places[row][axis])
                                .sum()
                        / sum(people, plan, cluster))
                .toArray();
    }

    private double distance(double[] place, int row) {
        return Math.hypot(place[0] - places[row][0], place[1] - places[row][1]);
    }

    private IntStream neighbours(int row) {
        return IntStream.of(row - width, row + width, row - 1, row + 1)
                .filter(other -> other >= 0
                        && other < people.length
                        && (other % width == row % width || other / width == row / width));
    }

    private boolean isOnePiece(int[] plan, int center) {
        List<Integer> reached = new ArrayList<>(List.of(least(plan.length, row -> distance(centerAt(center), row))));
        for (int next = 0; next < reached.size(); next++) {
            neighbours(reached.get(next))
                    .filter(other -> plan[other] == center && !reached.contains(other))
                    .forEach(reached::add);
        }
        return everyRow(row -> (plan[row] == center) == reached.contains(row));
    }

    private static int least(int count, ToDoubleFunction<Integer> value) {
        return IntStream.range(0, count)
                .boxed()
                .min(Comparator.comparingDouble(value))
                .orElseThrow();
    }

    private static int sum(int[] amounts, int[] plan, int center) {
        return IntStream.range(0, plan.length)
                .map(row -> plan[row] == center ? amounts[row] : 0)
                .sum();
    }

    private boolean everyRow(IntPredicate holds) {
        return IntStream.range(0, people.length).allMatch(holds);
    }

    private static boolean everyCluster(int[] plan, IntPredicate holds) {
        return Arrays.stream(plan).distinct().allMatch(holds);
    }

    private boolean everyPair(int[] marks, BiPredicate<Integer, Integer> holds) {
        return everyRow(one -> marks[one] == NONE
                || everyRow(other -> other >= one || marks[other] == NONE || holds.test(one, other)));
    }
}

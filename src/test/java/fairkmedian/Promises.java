package fairkmedian;

import com.google.gson.JsonElement;
import com.google.gson.JsonParser;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.lang.reflect.Executable;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import weka.clusterers.FairClusterEvaluation;
import weka.clusterers.FairKMedianClusterer;
import weka.clusterers.FairnessTradeOff;
import weka.core.Instances;
import weka.core.Utils;
import weka.core.converters.ConverterUtils.DataSource;

/**
 * Lists what programs and scripts rely on, for whichever release is on the class path.  Running it with a folder as its
 * argument writes the lists there.
 */
final class Promises {
    private static final String TOWN = "src/package/examples/synthetic-town.arff";
    private static final List<String> API_PACKAGES =
            List.of("weka.clusterers", "weka.filters.unsupervised.attribute", "fairkmedian.api");

    private final Map<String, Set<String>> lists = new TreeMap<>();

    private Promises() {}

    /** The lines of each list, by the name of its file. */
    static Map<String, Set<String>> lists() throws Exception {
        Promises promises = new Promises();
        for (JavaClass found : new ClassFileImporter()
                .importUrl(FairKMedianClusterer.class
                        .getProtectionDomain()
                        .getCodeSource()
                        .getLocation())) {
            if (API_PACKAGES.contains(found.getPackageName())
                    && Modifier.isPublic(found.reflect().getModifiers())) {
                promises.addApi(found.reflect());
            }
        }
        promises.addOptions("clusterer", FairKMedianClusterer::main);
        promises.addOptions("audit", FairClusterEvaluation::main);
        promises.addOptions("tradeoff", FairnessTradeOff::main);
        promises.addResults(DataSource.read(TOWN));
        return promises.lists;
    }

    public static void main(String[] folder) throws Exception {
        for (Map.Entry<String, Set<String>> list : lists().entrySet()) {
            Files.write(Path.of(folder[0], list.getKey()), list.getValue());
        }
    }

    private void add(String file, String line) {
        lists.computeIfAbsent(file, name -> new TreeSet<>()).add(line);
    }

    private void addApi(Class<?> type) {
        String owner = type.getSimpleName() + ": ";
        supertypes(type)
                .filter(parent -> Modifier.isPublic(parent.getModifiers()))
                .forEach(parent -> add("api.txt", owner + "is a " + parent.getName()));
        Stream.of(type.getConstructors())
                .forEach(constructor -> add("api.txt", owner + "new" + parameters(constructor)));
        Stream.of(type.getFields())
                .filter(field -> isOurs(field.getDeclaringClass(), type))
                .forEach(field -> add("api.txt", owner + field.getType().getTypeName() + " " + field.getName()));
        for (Method method : type.getMethods()) {
            if (isOurs(method.getDeclaringClass(), type)) {
                add(
                        "api.txt",
                        owner + (Modifier.isStatic(method.getModifiers()) ? "static " : "")
                                + method.getGenericReturnType().getTypeName() + " " + method.getName()
                                + parameters(method));
            }
        }
    }

    private static Stream<Class<?>> supertypes(Class<?> type) {
        return Stream.concat(Stream.<Class<?>>ofNullable(type.getSuperclass()), Stream.of(type.getInterfaces()))
                .flatMap(parent -> Stream.concat(Stream.of(parent), supertypes(parent)));
    }

    private static boolean isOurs(Class<?> type, Class<?> ours) {
        return Objects.equals(
                type.getProtectionDomain().getCodeSource(),
                ours.getProtectionDomain().getCodeSource());
    }

    /** With the exceptions, since a caller's code stops compiling if one is added or taken away. */
    private static String parameters(Executable executable) {
        return Stream.of(executable.getGenericParameterTypes())
                        .map(java.lang.reflect.Type::getTypeName)
                        .collect(Collectors.joining(", ", "(", executable.isVarArgs() ? "...)" : ")"))
                + Stream.of(executable.getExceptionTypes())
                        .map(thrown -> " throws " + thrown.getName())
                        .collect(Collectors.joining());
    }

    private void addOptions(String command, Consumer<String[]> main) {
        PrintStream before = System.out;
        ByteArrayOutputStream help = new ByteArrayOutputStream();
        System.setOut(new PrintStream(help, true, StandardCharsets.UTF_8));
        try {
            main.accept(new String[] {"-h"});
        } finally {
            System.setOut(before);
        }
        help.toString(StandardCharsets.UTF_8)
                .lines()
                .filter(line -> line.startsWith("-"))
                .flatMap(line -> Stream.of(line.replaceAll(" <.*?>", "=").split("[ ,]+")))
                .filter(word -> word.startsWith("-"))
                .forEach(option -> add("options.txt", command + ": " + option.replace("=", " <value>")));
    }

    private void addResults(Instances town) throws Exception {
        FairKMedianClusterer clusterer = new FairKMedianClusterer();
        clusterer.setOptions(Utils.splitOptions("-N 3 -G language -effort 0.05"));
        clusterer.buildClusterer(town);
        addLines("clusterer", clusterer.toString());
        Collections.list(clusterer.enumerateMeasures()).forEach(measure -> add("exports.txt", "measure: " + measure));

        FairClusterEvaluation audit = new FairClusterEvaluation();
        audit.buildClusterer(town);
        audit.evaluateClusterer(town);
        addLines("audit", audit.fairnessToString());
        addExports("audit", audit.toJson(), audit.toCsv());

        FairnessTradeOff tradeOff = new FairnessTradeOff();
        tradeOff.setClusterer(clusterer);
        tradeOff.setDeltas(0.2);
        tradeOff.setKs(3, 99_999);
        tradeOff.evaluate(town);
        addLines("tradeoff", tradeOff.toString());
        addExports("tradeoff", tradeOff.toJson(), tradeOff.toCsv());

        clusterer.setCertify(true);
        clusterer.buildClusterer(new Instances(town, 0, 60), new Instances(town, 60, 5));
        addLines(
                "with facilities and a bound",
                clusterer
                        .toString()
                        .lines()
                        .filter(line -> line.matches("(Lower bound:|Chosen|Clusters:.*candidate|.* Facility ).*"))
                        .collect(Collectors.joining("\n")));
    }

    /**
     * The lines with their numbers and their alignment taken out. Reasons are left out, as their wording may change.
     */
    private void addLines(String source, String text) {
        text.lines()
                .filter(line -> !line.isBlank() && !line.startsWith("No result"))
                .map(line -> line.replaceAll("\\* (?=\\d)| of at most \\d+", "")
                        .replaceAll("\\d+(\\.\\d+)?", "#")
                        .replaceAll("(?<=\\S) +", " "))
                .forEach(line -> add("report.txt", source + ": " + line));
    }

    private void addExports(String source, String json, String csv) {
        add("exports.txt", source + " CSV: " + csv.lines().findFirst().orElseThrow());
        addFields(source + " JSON: ", JsonParser.parseString(json));
    }

    private void addFields(String path, JsonElement element) {
        if (element.isJsonObject()) {
            element.getAsJsonObject().asMap().forEach((name, value) -> addFields(path + "." + name, value));
        } else if (element.isJsonArray()) {
            element.getAsJsonArray().forEach(item -> addFields(path + "[]", item));
        } else {
            add("exports.txt", path);
        }
    }
}

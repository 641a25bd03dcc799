package fairkmedian;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.fields;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static java.util.Map.entry;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaCall;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.domain.properties.HasName;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jgrapht.Graph;
import org.jgrapht.Graphs;
import org.jgrapht.alg.connectivity.KosarajuStrongConnectivityInspector;
import org.jgrapht.graph.DefaultDirectedGraph;
import org.jgrapht.graph.DefaultEdge;
import org.junit.jupiter.api.Test;

/** Holds the arrows of docs/development.md. */
class ArchitectureTest {
    private static final JavaClasses MAIN = new ClassFileImporter().importPath(Path.of("target", "classes"));

    /** Each layer, and the others that it may use. Weka's own classes are not imported, though they share packages. */
    private static final Map<String, String> ARROWS = Map.ofEntries(
            entry("api", ""),
            entry("support", ""),
            entry("metric", "support"),
            entry("problem", "support metric"),
            entry("solve", "support metric problem"),
            entry("method.search", "support metric problem solve"),
            entry("method.hst", "support metric problem solve"),
            entry("method.qptas", "support metric problem solve"),
            entry("rule", "support metric problem solve method.search"),
            entry("audit", "api support problem"),
            entry("options", "support"),
            entry("files", "support options"),
            entry("weka", "api support metric problem solve method rule audit options files"),
            entry("app", "api support rule audit options files weka"),
            entry("weka.clusterers", "api support audit options files weka app"),
            entry("weka.filters", "api support rule audit options files weka weka.clusterers"),
            entry("weka.gui", "api support app weka.clusterers"));

    private static final String CORE = "support metric problem solve method rule audit";

    @Test
    void packagesUseOnlyThoseThatTheyMay() {
        for (JavaClass type : MAIN) {
            String layer = layerOf(type);
            List<String> allowed =
                    List.of((layer + " " + ARROWS.get(layer)).strip().split(" "));
            assertThat(ownClassesUsedBy(type).map(ArchitectureTest::layerOf))
                    .as(type.getName())
                    .allMatch(used ->
                            allowed.contains(used) || (used.startsWith("method.") && allowed.contains("method")));
        }
    }

    @Test
    void noPackagesFormACycle() {
        assertThat(cyclesAmong(JavaClass::getPackageName)).isEmpty();
    }

    @Test
    void noFilesFormACycle() {
        assertThat(cyclesAmong(type -> type.getName().split("\\$")[0])).isEmpty();
    }

    @Test
    void theCoreKnowsNothingOfWekaOrOfScreens() {
        noClasses()
                .that()
                .resideInAnyPackage(patterns(CORE))
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("weka..", "java.awt..", "javax.swing..")
                .check(MAIN);
    }

    @Test
    void theApiShowsNoInternalType() {
        Stream<JavaClass> shown = MAIN.stream()
                .filter(resideInAnyPackage("weka.clusterers", "weka.filters..", "fairkmedian.api"))
                .filter(type -> type.getModifiers().contains(JavaModifier.PUBLIC))
                .flatMap(type -> Stream.concat(
                        type.getAllRawInterfaces().stream(),
                        type.getMembers().stream()
                                .filter(member -> member.getModifiers().contains(JavaModifier.PUBLIC))
                                .flatMap(member -> member.getAllInvolvedRawTypes().stream())));

        assertThat(shown.map(JavaClass::getPackageName).filter(name -> name.startsWith("fairkmedian")))
                .containsOnly("fairkmedian.api");
    }

    @Test
    void noCodeReadsTheCallStack() {
        noClasses()
                .should()
                .callMethodWhere(JavaCall.Predicates.target(HasName.Predicates.name("getStackTrace")))
                .orShould()
                .dependOnClassesThat()
                .areAssignableTo(StackWalker.class)
                .check(MAIN);
    }

    @Test
    void noStaticFieldCanBeReassigned() {
        fields().that().areStatic().should().beFinal().check(MAIN);
    }

    private static String layerOf(JavaClass type) {
        String name = type.getPackageName().replaceFirst("^fairkmedian\\.", "") + ".";
        return ARROWS.keySet().stream()
                .filter(layer -> name.startsWith(layer + "."))
                .max(Comparator.comparingInt(String::length))
                .orElseThrow(() -> new AssertionError(type.getName() + " is in no layer"));
    }

    private static Stream<JavaClass> ownClassesUsedBy(JavaClass type) {
        return type.getDirectDependenciesFromSelf().stream()
                .map(dependency -> dependency.getTargetClass().getBaseComponentType())
                .filter(used -> MAIN.contain(used.getName()));
    }

    private static List<Set<String>> cyclesAmong(Function<JavaClass, String> unit) {
        Graph<String, DefaultEdge> uses = new DefaultDirectedGraph<>(DefaultEdge.class);
        for (JavaClass type : MAIN) {
            ownClassesUsedBy(type)
                    .forEach(used -> Graphs.addEdgeWithVertices(uses, unit.apply(type), unit.apply(used)));
        }
        return new KosarajuStrongConnectivityInspector<>(uses)
                .stronglyConnectedSets().stream()
                        .filter(component -> component.size() > 1)
                        .toList();
    }

    private static String[] patterns(String names) {
        return Stream.of(names.strip().split(" "))
                .map(name -> "fairkmedian." + name + "..")
                .toArray(String[]::new);
    }
}

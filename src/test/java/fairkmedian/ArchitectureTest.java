package fairkmedian;

import static com.tngtech.archunit.base.DescribedPredicate.not;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.fields;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static java.util.Map.entry;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Holds the arrows of docs/development.md. */
class ArchitectureTest {
    private static final JavaClasses MAIN = new ClassFileImporter().importPath(Path.of("target", "classes"));

    /** Each package under {@code fairkmedian}, and the others that it may use. */
    private static final Map<String, String> ARROWS = Map.ofEntries(
            entry("metric", ""),
            entry("problem", "metric"),
            entry("flow", "problem"),
            entry("centers", "metric problem"),
            entry("assign", "metric problem flow centers"),
            entry("dual", "metric problem"),
            entry("search", "metric problem centers assign"),
            entry("hst", "metric problem assign"),
            entry("qptas", "metric problem flow assign dual"),
            entry("certify", "metric problem dual"),
            entry("model", "metric problem assign"),
            entry("api", ""),
            entry("audit", "problem api"),
            entry("io", "problem"),
            entry("weka", "metric problem centers search hst qptas certify model api audit io"),
            entry("evaluation", "problem api audit io weka"),
            entry("tradeoff", "problem api audit io"),
            entry("chart", "problem api audit tradeoff"),
            entry("cli", "problem api audit io weka"),
            entry("gui", "problem api audit io weka evaluation tradeoff chart cli"));

    private static final String CORE = "metric problem flow centers assign dual search hst qptas certify model audit";

    @Test
    void packagesUseOnlyThoseThatTheyMay() {
        ARROWS.forEach((name, used) -> noClasses()
                .that()
                .resideInAnyPackage(patterns(name))
                .should()
                .dependOnClassesThat(
                        resideInAPackage("fairkmedian..").and(not(resideInAnyPackage(patterns(name + " " + used)))))
                .check(MAIN));
    }

    @Test
    void everyPackageHasItsArrows() {
        assertThat(MAIN.stream()
                        .map(JavaClass::getPackageName)
                        .filter(name -> name.startsWith("fairkmedian."))
                        .map(name -> name.split("\\.")[1]))
                .hasSameElementsAs(ARROWS.keySet());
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
                .filter(resideInAnyPackage("weka.clusterers", "fairkmedian.api"))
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
    void noStaticFieldCanBeReassigned() {
        fields().that().areStatic().should().beFinal().check(MAIN);
    }

    private static String[] patterns(String names) {
        return Stream.of(names.strip().split(" "))
                .map(name -> "fairkmedian." + name + "..")
                .toArray(String[]::new);
    }
}

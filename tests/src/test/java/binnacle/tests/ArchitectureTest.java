package binnacle.tests;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideOutsideOfPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaAccess;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final JavaClasses PRODUCT = new ClassFileImporter()
            .withImportOption(location -> !location.contains("/test-classes/") && !location.contains("-tests.jar"))
            .importPackages("binnacle");

    /** Math may give another last bit on another processor for these; StrictMath may not. */
    private static final String INEXACT = "a?(sin|cos|tan)h?|atan2|exp|expm1|log|log10|log1p|pow|cbrt|hypot|random";

    /** The JVM passes over a pattern that a renaming has left behind. */
    @Test
    void eachCompilerOptionNamesAMethod() throws IOException {
        List<String> methods = PRODUCT.stream()
                .flatMap(type -> type.getMethods().stream())
                .map(method -> method.getOwner().getName() + "." + method.getName() + dotted(method.getDescriptor()))
                .toList();
        List<String> patterns = Files.readAllLines(Checkout.path("targets/cockpit/jvm.options")).stream()
                .filter(line -> line.startsWith("-XX:CompileCommand=") && line.contains(","))
                .map(line -> dotted(line.split(",", -1)[1]))
                .toList();
        assertThat(patterns).isNotEmpty().allSatisfy(pattern -> {
            String start = pattern.contains("(") ? pattern : pattern + "(";
            Pattern wanted = Pattern.compile(Pattern.quote(start).replace("*", "\\E[^(]*\\Q"));
            assertThat(methods.stream()
                            .anyMatch(method -> wanted.matcher(method).lookingAt()))
                    .as(pattern)
                    .isTrue();
        });
    }

    private static String dotted(String name) {
        return name.replace("::", ".").replace('/', '.');
    }

    @Test
    void modulesDependOneWay() {
        layeredArchitecture()
                .consideringOnlyDependenciesInLayers()
                .withOptionalLayers(true)
                .layer("sc")
                .definedBy("binnacle.sc..")
                .layer("display")
                .definedBy("binnacle.display..")
                .layer("certification")
                .definedBy("binnacle.certification..")
                .layer("flight data")
                .definedBy("binnacle.flightdata..")
                .layer("instruments")
                .definedBy("binnacle.instruments..")
                .layer("board")
                .definedBy("binnacle.boardio..")
                .layer("cockpit")
                .definedBy("binnacle.cockpit..")
                .layer("desktop")
                .definedBy("binnacle.desktop..")
                .whereLayer("sc")
                .mayNotAccessAnyLayer()
                .whereLayer("flight data")
                .mayNotAccessAnyLayer()
                .whereLayer("display")
                .mayOnlyAccessLayers("sc")
                .whereLayer("certification")
                .mayOnlyAccessLayers("sc", "display")
                .whereLayer("instruments")
                .mayOnlyAccessLayers("sc", "flight data")
                .whereLayer("board")
                .mayOnlyAccessLayers("sc", "display")
                .whereLayer("desktop")
                .mayNotBeAccessedByAnyLayer()
                .check(PRODUCT);
    }

    @Test
    void onlyThePreviewWindowUsesJavaDesktop() {
        noClasses()
                .that()
                .resideOutsideOfPackage("binnacle.desktop..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("java.awt..", "javax.swing..", "javax.imageio..", "java.beans..", "javax.sound..")
                .check(PRODUCT);
    }

    @Test
    void otherModulesUseOnlyTheRenderersPublicPackages() {
        noClasses()
                .that()
                .resideOutsideOfPackage("binnacle.sc..")
                .should()
                .dependOnClassesThat(
                        resideInAPackage("binnacle.sc.*..").and(resideOutsideOfPackage("binnacle.sc.stages")))
                .check(PRODUCT);
    }

    @Test
    void noStageOfTheRendererImportsAnEarlierOne() {
        List<String> order = List.of(
                "state",
                "geometry",
                "binning",
                "schedule",
                "antialias",
                "tile",
                "coverage",
                "shading",
                "output",
                "data",
                "stages");
        for (int stage = 1; stage < order.size(); stage++) {
            String[] earlier = order.subList(0, stage).stream()
                    .map(name -> "binnacle.sc." + name)
                    .toArray(String[]::new);
            noClasses()
                    .that()
                    .resideInAPackage("binnacle.sc." + order.get(stage))
                    .should()
                    .dependOnClassesThat()
                    .resideInAnyPackage(earlier)
                    .check(PRODUCT);
        }
        assertThat(PRODUCT.getPackage("binnacle.sc").getSubpackages())
                .allMatch(stage -> order.contains(stage.getRelativeName()), "has a place in the order");
    }

    // [utest->req~exact-arithmetic~1]
    @Test
    void nothingThatReachesAPixelUsesInexactMathematics() {
        noClasses()
                .that()
                .resideInAnyPackage("binnacle.sc..", "binnacle.instruments..", "binnacle.flightdata..")
                .should()
                .accessTargetWhere(DescribedPredicate.describe("it is inexact", ArchitectureTest::isInexact))
                .check(PRODUCT);
    }

    // [utest->req~renderer-allocates-nothing~1]
    @Test
    void theFramePathUsesNothingThatAllocates() {
        FramePath path = new FramePath(PRODUCT);
        path.follow("binnacle.sc.GlContext", "gl[A-Z].*|finishFrame|mark.*");
        path.follow("binnacle.sc.GlContext", "useProgram|setUniforms?|drawPrimitives|fill|reconstruct|copyToTexture");
        path.follow("binnacle.sc.Outline", "clear|.*To");
        path.follow("binnacle.sc.shading.PixelBatch", ".*");
        path.follow("binnacle.sc.geometry.VertexBatch", ".*");
        path.follow("binnacle.sc.schedule.Worker", "run");
        path.follow("binnacle.certification.TracePlayer", "nextFrame");
        path.follow("binnacle.flightdata.feed.Playback", "sample");
        path.follow("binnacle.instruments.panel.Panel", "draw");
        path.follow("binnacle.display.PixelPacker", ".*");
        path.follow("binnacle.display.Shadow", ".*");
        path.follow("binnacle.display.FramePacer", ".*");
        assertThat(path.size()).as("methods on the path").isGreaterThan(1000);
        assertThat(path.offences()).isEmpty();
    }

    private static boolean isInexact(JavaAccess<?> access) {
        String owner = access.getTargetOwner().getName();
        return (owner.equals("java.lang.Math") && access.getName().matches(INEXACT))
                || (owner.equals("jdk.incubator.vector.VectorOperators")
                        && access.getName().matches("(?i)" + INEXACT));
    }
}

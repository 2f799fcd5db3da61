package nestbench;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaAccess;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaCodeUnit;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import nestbench.io.Clipboards;
import nestbench.io.FileNames;
import nestbench.io.FormulaGuard;
import nestbench.io.UserFolder;
import nestbench.io.export.PictureImage;
import nestbench.io.fonts.Typeface;
import nestbench.io.grid.Encodings;
import nestbench.model.cutting.CutSequencer;
import nestbench.model.cutting.CutTree;
import nestbench.solver.Budget;
import nestbench.solver.Solver;
import nestbench.stock.StockWords;
import org.junit.jupiter.api.Test;

/** Holds the code to docs/architecture.md. */
class LayersTest {
    private static final JavaClasses CODE = new ClassFileImporter()
            .importUrl(Main.class.getProtectionDomain().getCodeSource().getLocation());

    /** What the window needs of the computer, and helpers that only spell text. None of them is a planner's task. */
    private static final Set<Class<?>> HELPERS = Set.of(
            UserFolder.class,
            FileNames.class,
            Clipboards.class,
            FormulaGuard.class,
            Typeface.class,
            PictureImage.class,
            StockWords.class,
            Encodings.class);

    private static final Set<String> DESCRIPTIONS_OF_A_METHOD = Set.of("id", "purpose", "refusal");

    @Test
    void eachLayerUsesOnlyThoseBelowIt() {
        var rule = layeredArchitecture()
                .consideringOnlyDependenciesInLayers()
                .ensureAllClassesAreContainedInArchitecture()
                .layer("main")
                .definedBy("nestbench");
        for (String layer : List.of(
                "words", "model", "typed", "check", "solver", "drawing", "io", "stock", "service", "cli", "ui")) {
            rule = rule.layer(layer).definedBy("nestbench." + layer + "..");
        }
        rule.whereLayer("words")
                .mayNotAccessAnyLayer()
                .whereLayer("model")
                .mayOnlyAccessLayers("words")
                .whereLayer("typed")
                .mayOnlyAccessLayers("words", "model")
                .whereLayer("check")
                .mayOnlyAccessLayers("words", "model")
                .whereLayer("solver")
                .mayOnlyAccessLayers("words", "model")
                .whereLayer("drawing")
                .mayOnlyAccessLayers("words", "model")
                .whereLayer("io")
                .mayOnlyAccessLayers("words", "model", "typed", "drawing")
                .whereLayer("stock")
                .mayOnlyAccessLayers("words", "model", "typed")
                .whereLayer("service")
                .mayOnlyBeAccessedByLayers("cli", "ui")
                .whereLayer("cli")
                .mayOnlyBeAccessedByLayers("main")
                .whereLayer("ui")
                .mayOnlyBeAccessedByLayers("main")
                .check(CODE);
    }

    @Test
    void theFrontsWorkOnlyThroughTheService() {
        assertThat(CODE.stream()
                        .filter(resideInAnyPackage("nestbench.cli..", "nestbench.ui.."))
                        .flatMap(front -> front.getAccessesFromSelf().stream())
                        .filter(call -> doesWork(call, new HashSet<>()))
                        .map(JavaAccess::getDescription))
                .isEmpty();
    }

    /** Any call below the service does, unless it goes to a plain value's method, and that calls only the same. */
    private static boolean doesWork(JavaAccess<?> call, Set<JavaCodeUnit> seen) {
        JavaClass owner = call.getTargetOwner();
        if (!resideInAnyPackage("nestbench.io..", "nestbench.stock..", "nestbench.solver..", "nestbench.check..")
                        .test(owner)
                || owner.isArray()
                || owner.getModifiers().contains(JavaModifier.SYNTHETIC)
                || HELPERS.stream().anyMatch(owner::isEquivalentTo)
                || (owner.isEquivalentTo(Solver.class) && DESCRIPTIONS_OF_A_METHOD.contains(call.getName()))) {
            return false;
        }
        return !(owner.isRecord() || owner.isEnum() || owner.isEquivalentTo(Budget.class))
                || call
                        .getTarget()
                        .resolveMember()
                        .filter(JavaCodeUnit.class::isInstance)
                        .map(JavaCodeUnit.class::cast)
                        .filter(seen::add)
                        .stream()
                        .flatMap(method -> method.getAccessesFromSelf().stream())
                        .anyMatch(inner -> doesWork(inner, seen));
    }

    @Test
    void packagesHaveNoCycles() {
        slices().matching("nestbench.(**)").should().beFreeOfCycles().check(CODE);
    }

    @Test
    void onlyTheWindowUsesJavaFx() {
        noClasses()
                .that()
                .resideOutsideOfPackage("nestbench.ui..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("javafx..")
                .check(CODE);
    }

    @Test
    void viewModelsHoldNoControls() {
        noClasses()
                .that()
                .haveSimpleNameEndingWith("ViewModel")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("javafx.scene..", "javafx.stage..")
                .check(CODE);
    }

    @Test
    void theCheckerDoesNotUseTheCodeThatMakesLayouts() {
        noClasses()
                .that()
                .resideInAPackage("nestbench.check..")
                .should()
                .dependOnClassesThat()
                .belongToAnyOf(CutSequencer.class, CutTree.class)
                .check(CODE);
    }
}

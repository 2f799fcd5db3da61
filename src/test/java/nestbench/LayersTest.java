package nestbench;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.util.List;
import nestbench.model.CutSequencer;
import nestbench.model.CutTree;
import org.junit.jupiter.api.Test;

/** Holds the code to docs/architecture.md. */
class LayersTest {
    private static final JavaClasses CODE = new ClassFileImporter()
            .importUrl(Main.class.getProtectionDomain().getCodeSource().getLocation());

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

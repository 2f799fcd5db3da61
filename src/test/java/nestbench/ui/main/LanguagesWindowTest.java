package nestbench.ui.main;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import javafx.stage.Stage;
import javafx.stage.Window;
import nestbench.io.cutlist.choices.Target;
import nestbench.ui.common.Dialogs;
import nestbench.words.Language;
import nestbench.words.Words;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Visits each page, tab and window on a small screen, in the languages whose words are longest. */
class LanguagesWindowTest extends WholeWindow {
    private final Set<String> clipped = new LinkedHashSet<>();
    private Stage main;

    static Stream<String> languages() {
        return Stream.of(System.getProperty("languages", "de,ru").split(","));
    }

    @Override
    public void start(Stage stage) {
        super.start(stage);
        main = stage;
        // A little less than the screen, for a window's frame.
        stage.setWidth(1350);
        stage.setHeight(720);
        model.optimizer().seconds().set(0);
        dialogs.unsaved = Dialogs.Unsaved.DISCARD;
    }

    @AfterEach
    void speakEnglishAgain() {
        Words.use(Language.ENGLISH);
    }

    @ParameterizedTest
    @MethodSource("languages")
    void noTextIsClipped(String code) {
        OtherWindows windows = new OtherWindows(model, main);
        look("first start", () -> model.settings().language().set(new Language(code)));
        for (String sample : List.of("glass", "kitchen")) {
            look(sample, () -> model.open(Path.of("samples", sample + ".json"), Target.ITEMS));
            look("plan", model.optimizer()::optimize);
            look("saw", windows::saw);
            look("order", () -> model.step().set(Step.ORDER));
        }
        look("defects", () -> lookup("#draw-defects-sheets").queryButton().fire());
        look("comparison", model.comparison()::compare);
        assertThat(model.comparison().trials().get()).isNotEmpty();
        look("methods", () -> lookup("#about-method").queryButton().fire());
        look("print", windows::print);
        look("quote", windows::quote);
        look("library", windows::library);
        look("stock room", () -> {
            model.jobStock().takeIn();
            windows.stockRoom();
        });
        look("import", () -> model.importer().open(Path.of("samples/wardrobe.csv"), Target.ITEMS));
        // The list's own title is skipped, and so does not widen its column.
        assertThat(clipped)
                .filteredOn(text -> !text.contains("Wardrobe for the hall"))
                .isEmpty();
    }

    /** Looks behind each tab of the newest window, and closes it unless it is the main one. */
    private void look(String place, Runnable opening) {
        interact(opening);
        Window window = listWindows().get(listWindows().size() - 1);
        Runnable note = () -> ClippedText.in(window).forEach(text -> clipped.add(place + ": " + text));
        interact(note);
        interact(() -> from(window.getScene().getRoot())
                .lookup(".tab-pane")
                .queryAllAs(TabPane.class)
                .forEach(tabs -> {
                    for (Tab tab : tabs.getTabs()) {
                        tabs.getSelectionModel().select(tab);
                        note.run();
                    }
                    tabs.getSelectionModel().selectFirst();
                }));
        if (!window.equals(main)) {
            interact(window::hide);
        }
    }
}

package nestbench.ui.help;

import static nestbench.ui.common.Controls.styled;
import static nestbench.words.Words.tr;

import java.util.List;
import javafx.collections.FXCollections;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.control.ScrollPane;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.scene.input.ScrollEvent;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.Region;
import javafx.stage.Stage;
import javafx.stage.Window;
import javafx.util.Subscription;
import nestbench.service.Version;
import nestbench.ui.common.Windows;
import org.jspecify.annotations.Nullable;

/** The manual's pages at the left, and the chosen one at the right. It stays open beside the work. */
public final class HelpWindow extends Stage {
    /** The pages that a planner may want, by their files' names. Links reach the others. */
    static final List<String> PAGES =
            List.of("guide", "import", "shop-floor", "ptx", "methods", "commands", "formats", "installing", "licences");

    private final ListView<String> contents =
            styled(new ListView<>(FXCollections.observableArrayList(PAGES)), "manual-pages", "edge-to-edge");
    private final ScrollPane scroller = new ScrollPane();
    private String shown = "";
    private Subscription holdingTheHeading = Subscription.EMPTY;

    /** @param page such as {@code guide}, or {@code guide#keys} to open at a heading */
    public HelpWindow(Window owner, String page) {
        contents.setId("help-pages");
        contents.setAccessibleText(tr("Guide"));
        contents.setPrefWidth(190);
        contents.setCellFactory(list -> new ListCell<>() {
            @Override
            protected void updateItem(@Nullable String name, boolean empty) {
                super.updateItem(name, empty);
                setText(name == null ? null : ManualPage.titleOf(name));
            }
        });
        contents.getSelectionModel().selectedItemProperty().subscribe(name -> {
            if (name != null && !name.equals(shown)) {
                follow(name + ".md");
            }
        });
        scroller.setId("help-page");
        scroller.setFitToWidth(true);
        List.of(ScrollEvent.SCROLL, MouseEvent.MOUSE_PRESSED, KeyEvent.KEY_PRESSED)
                .forEach(type -> scroller.addEventFilter(type, event -> holdingTheHeading.unsubscribe()));
        Windows.dress(
                this,
                owner,
                "Nestbench " + Version.number(),
                new BorderPane(scroller, null, null, null, contents),
                1040,
                720);
        setMinWidth(600);
        setMinHeight(300);
        addEventHandler(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.ESCAPE) {
                close();
            }
        });
        follow(page);
    }

    /** A link as the pages write it: {@code guide.md}, {@code guide.md#keys} or {@code #keys}. */
    private void follow(String link) {
        String[] target = link.split("#", 2);
        shown = target[0].isEmpty() ? shown : target[0].replace(".md", "");
        ManualPage page = new ManualPage(shown, this::follow);
        scroller.setContent(page);
        contents.getSelectionModel().clearAndSelect(PAGES.indexOf(shown));
        holdingTheHeading.unsubscribe();
        scroller.setVvalue(0);
        if (target.length > 1) {
            holdAtTheTop(page.heading(target[1]), page);
        }
    }

    /** Wrapped text takes several frames to settle, so the heading is followed until the reader takes over. */
    private void holdAtTheTop(Region heading, Region page) {
        Runnable scroll = () -> scroller.setVvalue(Math.min(
                1,
                heading.getLayoutY()
                        / Math.max(
                                1,
                                page.getHeight() - scroller.getViewportBounds().getHeight())));
        holdingTheHeading = heading.layoutYProperty()
                .subscribe(top -> scroll.run())
                .and(page.heightProperty().subscribe(height -> scroll.run()));
    }
}

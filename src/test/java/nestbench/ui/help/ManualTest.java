package nestbench.ui.help;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.stream.Stream;
import javafx.scene.Scene;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.ListView;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.Pane;
import javafx.stage.Stage;
import org.junit.jupiter.api.Test;
import org.testfx.framework.junit5.ApplicationTest;
import org.testfx.util.WaitForAsyncUtils;

class ManualTest extends ApplicationTest {
    private Stage owner;

    @Override
    public void start(Stage stage) {
        owner = stage;
        stage.setScene(new Scene(new Pane(), 1200, 800));
        stage.show();
    }

    @Test
    void everyLinkLeadsToAPageAndItsHeading() throws IOException {
        List<String> pages;
        try (Stream<Path> files = Files.list(Path.of("docs"))) {
            pages = files.map(file -> file.getFileName().toString())
                    .filter(name -> name.endsWith(".md"))
                    .map(name -> name.replace(".md", ""))
                    .toList();
        }
        assertThat(pages).containsAll(HelpWindow.PAGES);
        List<String> links = new ArrayList<>();
        interact(() -> {
            for (String name : pages) {
                new ManualPage(name, link -> links.add(link.startsWith("#") ? name + ".md" + link : link))
                        .lookupAll("Hyperlink")
                        .forEach(link -> ((Hyperlink) link).fire());
            }
            assertThat(links).isNotEmpty().allSatisfy(link -> {
                String[] target = link.split("\\.md#?", -1);
                assertThat(pages).contains(target[0]);
                if (!target[1].isEmpty()) {
                    assertThat(new ManualPage(target[0], unused -> {})
                                    .heading(target[1])
                                    .getStyleClass())
                            .anyMatch(style -> style.startsWith("heading"));
                }
            });
        });
    }

    @Test
    void aLinkTurnsToItsPageAndScrollsToItsHeading() throws TimeoutException {
        interact(() -> new HelpWindow(owner, "import").show());
        interact(lookup("limits").queryAs(Hyperlink.class)::fire);
        ListView<String> pages = lookup("#help-pages").queryListView();
        assertThat(pages.getSelectionModel().getSelectedItem()).isEqualTo("formats");
        ScrollPane page = lookup("#help-page").queryAs(ScrollPane.class);
        WaitForAsyncUtils.waitFor(30, TimeUnit.SECONDS, () -> page.getVvalue() > 0.9);
    }
}

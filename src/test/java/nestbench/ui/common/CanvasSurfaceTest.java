package nestbench.ui.common;

import static org.assertj.core.api.Assertions.assertThat;

import atlantafx.base.theme.PrimerDark;
import atlantafx.base.theme.PrimerLight;
import atlantafx.base.theme.Theme;
import javafx.application.Application;
import javafx.scene.Scene;
import javafx.scene.canvas.Canvas;
import javafx.scene.layout.Pane;
import javafx.stage.Stage;
import nestbench.drawing.surface.Box;
import nestbench.drawing.surface.Colour;
import nestbench.drawing.surface.DarkColours;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.testfx.framework.junit5.ApplicationTest;
import org.testfx.util.WaitForAsyncUtils;

class CanvasSurfaceTest extends ApplicationTest {
    private static final Colour TINT = Colour.ofItem(0);

    private final Pane root = new Pane();
    private final Canvas canvas = new Canvas(40, 40);

    @Override
    public void start(Stage stage) {
        Application.setUserAgentStylesheet(new PrimerLight().getUserAgentStylesheet());
        CanvasSurface surface = new CanvasSurface(canvas);
        surface.fill(surface.clear(), Colour.WARNING);
        Box whole = surface.clear();
        surface.fill(whole, Colour.PAPER);
        surface.clipped(new Box(0, 0, 20, 40), () -> surface.fill(whole, TINT));
        root.getChildren().add(canvas);
        stage.setScene(new Scene(root, 100, 100));
        stage.show();
    }

    @AfterEach
    void leaveTheLightTheme() {
        use(new PrimerLight());
    }

    @Test
    void whatWasPaintedOnceFollowsTheThemeThereAndBack() {
        use(new PrimerDark());
        assertThat(colourAt(10)).isEqualTo(DarkColours.of(TINT));
        assertThat(colourAt(30)).isEqualTo(DarkColours.of(Colour.PAPER));
        use(new PrimerLight());
        assertThat(colourAt(10)).isEqualTo(TINT);
        assertThat(colourAt(30)).isEqualTo(Colour.PAPER);
    }

    @Test
    void aCanvasThatWasOutOfTheWindowCatchesUp() {
        interact(() -> root.getChildren().clear());
        use(new PrimerDark());
        interact(() -> root.getChildren().add(canvas));
        assertThat(colourAt(10)).isEqualTo(DarkColours.of(TINT));
    }

    private void use(Theme theme) {
        interact(() -> {
            Application.setUserAgentStylesheet(theme.getUserAgentStylesheet());
            root.applyCss();
        });
    }

    private Colour colourAt(int x) {
        return Colour.of(WaitForAsyncUtils.waitForAsyncFx(
                30_000, () -> canvas.snapshot(null, null).getPixelReader().getArgb(x, 20)));
    }
}

package nestbench.ui.plan.browse;

import static nestbench.ui.common.Controls.styled;
import static nestbench.words.Words.tr;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import javafx.beans.InvalidationListener;
import javafx.beans.WeakInvalidationListener;
import javafx.css.PseudoClass;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import nestbench.drawing.captions.Captions;
import nestbench.ui.common.Controls;
import nestbench.ui.plan.PlanViewModel;
import nestbench.ui.plan.ShownLayout;
import nestbench.ui.plan.browse.BrowserViewModel.MaterialGroup;
import org.jspecify.annotations.Nullable;

/** The layouts side by side, for taking in a whole plan. A click chooses one, and a double click or Enter draws it large. */
public final class ThumbnailGrid extends ListView<ThumbnailGrid.Row> {
    private static final double TILE_WIDTH = 200;
    private static final double PICTURE_HEIGHT = 124;
    private static final double ROW_HEIGHT = 184;
    private static final double MARGINS = 36;
    private static final PseudoClass CHOSEN = PseudoClass.getPseudoClass("chosen");

    /** @param heading the material's, on its first row; otherwise empty */
    record Row(String heading, List<ShownLayout> layouts) {}

    private final PlanViewModel plans;
    private final BrowserViewModel browser;
    private int columns;

    public ThumbnailGrid(PlanViewModel plans, BrowserViewModel browser) {
        this.plans = plans;
        this.browser = browser;
        setId("layout-tiles");
        setAccessibleText(tr("Layouts"));
        getStyleClass().add("edge-to-edge");
        setFixedCellSize(ROW_HEIGHT);
        setCellFactory(list -> new RowOfTiles());
        widthProperty()
                .map(width -> Math.max(1, (int) ((width.doubleValue() - MARGINS) / TILE_WIDTH)))
                .subscribe(fitting -> {
                    columns = fitting;
                    arrange();
                });
        browser.groups().subscribe((before, now) -> arrange());
        plans.chosen().subscribe((before, now) -> showChosen());
        addEventFilter(KeyEvent.KEY_PRESSED, this::keyPressed);
    }

    private void arrange() {
        List<Row> rows = new ArrayList<>();
        for (MaterialGroup group : browser.groups().get()) {
            for (int first = 0; first < group.layouts().size(); first += columns) {
                rows.add(new Row(
                        first == 0 ? Captions.joined(group.title(), group.totals()) : "",
                        group.layouts()
                                .subList(
                                        first,
                                        Math.min(
                                                first + columns, group.layouts().size()))));
            }
        }
        getItems().setAll(rows);
    }

    private void showChosen() {
        IntStream.range(0, getItems().size())
                .filter(row -> browser.asGrid().get()
                        && getItems().get(row).layouts.stream().anyMatch(this::isChosen))
                .findFirst()
                .ifPresent(row -> Controls.bringIntoView(this, row));
    }

    private boolean isChosen(ShownLayout shown) {
        return plans.chosen()
                .get()
                .filter(chosen -> chosen.index() == shown.index())
                .isPresent();
    }

    private void keyPressed(KeyEvent event) {
        switch (event.getCode()) {
            case LEFT -> browser.step(-1);
            case RIGHT -> browser.step(1);
            case UP -> browser.step(-columns);
            case DOWN -> browser.step(columns);
            case ENTER, ESCAPE -> browser.asGrid().set(false);
            default -> {
                return;
            }
        }
        event.consume();
    }

    private final class RowOfTiles extends ListCell<Row> {
        private final Label heading = styled(new Label(), "line-title");
        private final HBox tiles = new HBox();
        private final VBox content = new VBox(heading, tiles);
        private final List<Tile> made = new ArrayList<>();

        @Override
        protected void updateItem(@Nullable Row row, boolean empty) {
            super.updateItem(row, empty);
            setGraphic(row == null ? null : content);
            setPrefWidth(0);
            List<ShownLayout> layouts = row == null ? List.of() : row.layouts;
            while (made.size() < layouts.size()) {
                made.add(new Tile());
                tiles.getChildren().add(made.get(made.size() - 1));
            }
            for (int index = 0; index < made.size(); index++) {
                made.get(index).show(index < layouts.size() ? layouts.get(index) : null);
            }
            heading.setText(row == null ? "" : row.heading);
        }
    }

    private final class Tile extends VBox {
        private final Thumbnail picture = new Thumbnail(plans, TILE_WIDTH - 16, PICTURE_HEIGHT);
        private final Label caption = new Label();
        private final InvalidationListener mark = changed -> markIfChosen();

        Tile() {
            getStyleClass().add("layout-tile");
            getChildren().addAll(picture, caption);
            setMinWidth(TILE_WIDTH);
            setMaxWidth(TILE_WIDTH);
            managedProperty().bind(visibleProperty());
            plans.chosen().addListener(new WeakInvalidationListener(mark));
            setOnMouseClicked(event -> {
                plans.choose((ShownLayout) getUserData());
                browser.asGrid().set(event.getClickCount() < 2);
            });
        }

        void show(@Nullable ShownLayout shown) {
            setUserData(shown);
            setVisible(shown != null);
            picture.show(shown);
            caption.setText(shown == null ? "" : LayoutCaptions.title(shown) + ": " + LayoutCaptions.detail(shown));
            markIfChosen();
        }

        private void markIfChosen() {
            pseudoClassStateChanged(CHOSEN, getUserData() instanceof ShownLayout shown && isChosen(shown));
        }
    }
}

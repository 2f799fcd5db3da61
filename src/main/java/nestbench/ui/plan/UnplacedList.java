package nestbench.ui.plan;

import static nestbench.words.Words.tr;

import java.util.List;
import javafx.beans.binding.Bindings;
import javafx.geometry.Orientation;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.text.Font;
import javafx.scene.text.Text;
import nestbench.drawing.Captions;
import nestbench.ui.common.Controls;
import nestbench.ui.common.Fonts;
import nestbench.words.Words;
import org.jspecify.annotations.Nullable;

/** The items that a plan leaves out. A reason ends in its remedy, so it wraps and is never cut short. */
final class UnplacedList extends ListView<String> {
    private static final double MOST_HEIGHT = 96;
    private static final double BORDER = 4;

    /** What a cell's padding and the scroll bar take of the width. */
    private static final double INSETS = 40;

    private static final double CELL_PADDING = 6;
    private static final double TEXT_SIZE = 13;

    UnplacedList(PlanViewModel model) {
        setId("unplaced");
        setAccessibleText(tr("Unplaced parts"));
        getStyleClass().addAll("unplaced", "edge-to-edge");
        setCellFactory(list -> new WrappingCell());
        model.plan()
                .subscribe(plan -> getItems()
                        .setAll(plan.map(Captions::unplaced).orElse(List.of()).stream()
                                .map(line -> tr("Unplaced: {0}", line))
                                .toList()));
        getItems().subscribe(this::requestLayout);
        setMinHeight(USE_PREF_SIZE);
        Controls.shownWhen(Bindings.isNotEmpty(getItems()), this);
    }

    @Override
    public Orientation getContentBias() {
        return Orientation.HORIZONTAL;
    }

    @Override
    protected double computePrefHeight(double width) {
        Text ruler = new Text();
        ruler.setFont(Font.font(Fonts.familyFor(Words.language()), TEXT_SIZE));
        ruler.setWrappingWidth(Math.max(0, width - INSETS));
        double height = 0;
        for (int index = 0; index < getItems().size() && height < MOST_HEIGHT; index++) {
            ruler.setText(getItems().get(index));
            height += Math.ceil(ruler.getLayoutBounds().getHeight()) + CELL_PADDING;
        }
        return Math.min(height, MOST_HEIGHT) + BORDER;
    }

    private static final class WrappingCell extends ListCell<String> {
        WrappingCell() {
            setWrapText(true);
            setPrefWidth(0);
        }

        @Override
        protected void updateItem(@Nullable String line, boolean empty) {
            super.updateItem(line, empty);
            setText(line);
        }
    }
}

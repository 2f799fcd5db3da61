package nestbench.ui.order.view;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Predicate;
import javafx.css.PseudoClass;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.Pane;
import javafx.scene.shape.Rectangle;
import nestbench.model.job.Item;
import nestbench.ui.common.Controls;
import nestbench.ui.order.Edge;
import nestbench.ui.table.Row;

/** A part as a small rectangle, heavy where it is banded. A click chooses the edge that is nearest. */
final class EdgePicture extends Pane {
    private static final double BAND = 3;
    private static final PseudoClass BANDED = PseudoClass.getPseudoClass("banded");
    private static final PseudoClass AIMED_AT = PseudoClass.getPseudoClass("aimed-at");

    private final Map<Edge, Rectangle> edges = new EnumMap<>(Edge.class);

    EdgePicture(double width, double height, Consumer<Edge> onClicked) {
        getStyleClass().add("edge-picture");
        setMinSize(width, height);
        setMaxSize(width, height);
        Rectangle part = Controls.styled(new Rectangle(1.5, 1.5, width - 3, height - 3), "part");
        edges.put(Edge.L1, new Rectangle(0, height - BAND, width, BAND));
        edges.put(Edge.L2, new Rectangle(0, 0, width, BAND));
        edges.put(Edge.W1, new Rectangle(0, 0, BAND, height));
        edges.put(Edge.W2, new Rectangle(width - BAND, 0, BAND, height));
        getChildren().add(part);
        edges.values().forEach(edge -> getChildren().add(Controls.styled(edge, "edge")));
        setOnMouseMoved(event -> mark(AIMED_AT, nearest(event)::equals));
        setOnMouseExited(event -> mark(AIMED_AT, edge -> false));
        // The press is kept from the table, which would give up the other chosen rows.
        addEventFilter(MouseEvent.MOUSE_PRESSED, event -> {
            if (event.getButton() == MouseButton.PRIMARY) {
                event.consume();
                onClicked.accept(nearest(event));
            }
        });
        addEventFilter(MouseEvent.MOUSE_RELEASED, MouseEvent::consume);
    }

    /** An edge is heavy if all the rows have a band there. */
    void show(List<Row<Item>> rows) {
        mark(BANDED, edge -> !rows.isEmpty() && rows.stream().noneMatch(row -> row.isBlank(edge.key())));
    }

    private void mark(PseudoClass state, Predicate<Edge> holds) {
        edges.forEach((edge, shape) -> shape.pseudoClassStateChanged(state, holds.test(edge)));
    }

    private Edge nearest(MouseEvent event) {
        double across = event.getX() / getWidth() - 0.5;
        double down = event.getY() / getHeight() - 0.5;
        return Math.abs(across) > Math.abs(down) ? (across < 0 ? Edge.W1 : Edge.W2) : (down < 0 ? Edge.L2 : Edge.L1);
    }
}

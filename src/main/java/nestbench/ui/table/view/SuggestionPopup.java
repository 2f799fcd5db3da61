package nestbench.ui.table.view;

import static nestbench.ui.common.Controls.styled;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.css.PseudoClass;
import javafx.geometry.Bounds;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import javafx.stage.Popup;
import nestbench.ui.common.Controls;
import nestbench.ui.table.Suggestion;

/** The names that fit what is being typed, below the cell. It never takes the focus, so the typing goes on. */
final class SuggestionPopup extends Popup {
    private static final int MOST_SHOWN = 9;
    private static final PseudoClass CHOSEN = PseudoClass.getPseudoClass("chosen");

    private final VBox lines = styled(new VBox(), "suggestions");
    private final Consumer<String> onClicked;
    private List<Suggestion> shown = List.of();

    SuggestionPopup(Consumer<String> onClicked) {
        this.onClicked = onClicked;
        getContent().add(lines);
        setHideOnEscape(false);
    }

    void offer(List<Suggestion> suggestions, TextField editor) {
        shown = suggestions.stream().limit(MOST_SHOWN).toList();
        lines.getChildren().setAll(shown.stream().map(this::line).toList());
        mark(editor.getText());
        Node cell = editor.getParent();
        Bounds place = cell == null ? null : cell.localToScreen(cell.getLayoutBounds());
        if (shown.isEmpty() || place == null) {
            hide();
        } else if (!isShowing()) {
            show(editor.getScene().getWindow(), place.getMinX(), place.getMaxY());
        }
    }

    /** The name after this one, or with a negative step the one before; nothing if there is no other. */
    Optional<String> step(String from, int by) {
        List<String> names = shown.stream().map(Suggestion::name).toList();
        if (!isShowing() || names.equals(List.of(from))) {
            return Optional.empty();
        }
        int index = names.indexOf(from);
        String next = names.get(Math.floorMod(index < 0 && by < 0 ? -1 : index + by, names.size()));
        mark(next);
        return Optional.of(next);
    }

    private void mark(String name) {
        for (int index = 0; index < shown.size(); index++) {
            lines.getChildren()
                    .get(index)
                    .pseudoClassStateChanged(CHOSEN, shown.get(index).name().equals(name));
        }
    }

    private Node line(Suggestion suggestion) {
        HBox line = styled(
                new HBox(
                        new Label(suggestion.name(), Controls.swatch(suggestion.colour())),
                        styled(new Label(suggestion.detail()), "text-muted")),
                "suggestion");
        line.setOnMouseClicked(event -> onClicked.accept(suggestion.name()));
        return line;
    }
}

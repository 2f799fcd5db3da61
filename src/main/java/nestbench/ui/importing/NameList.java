package nestbench.ui.importing;

import static nestbench.ui.common.Controls.styled;
import static nestbench.words.Words.tr;

import java.util.List;
import java.util.stream.Stream;
import javafx.css.PseudoClass;
import javafx.geometry.Pos;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import nestbench.service.lists.ListNames;
import nestbench.ui.common.Controls;
import org.jspecify.annotations.Nullable;

/** The list's materials and bands, each with the choice of the shop's own name for it. */
final class NameList extends VBox {
    private static final double WIDTH_OF_A_CHOICE = 220;

    private final ImportViewModel model;
    private final ListView<ListNames.Name> names = new ListView<>();

    NameList(ImportViewModel model) {
        this.model = model;
        String title = tr("Our names for its materials and bands");
        names.setId("import-names");
        names.setAccessibleText(title);
        names.setFocusTraversable(false);
        names.setCellFactory(unused -> new NameCell());
        setVgrow(names, Priority.ALWAYS);
        getStyleClass().add("name-list");
        getChildren().addAll(styled(new Label(title), "text-muted"), names);
    }

    /** Rows that stay are left alone, so that the keyboard stays in its box. */
    void show(List<ListNames.Name> shown) {
        if (!keys(shown).equals(keys(names.getItems()))) {
            names.getItems().setAll(shown);
        }
        for (int row = 0; row < shown.size(); row++) {
            if (!shown.get(row).equals(names.getItems().get(row))) {
                names.getItems().set(row, shown.get(row));
            }
        }
    }

    private static List<String> keys(List<ListNames.Name> names) {
        return names.stream().map(ListNames.Name::theirs).toList();
    }

    private final class NameCell extends ListCell<ListNames.Name> {
        private final Label kind = styled(new Label(), "text-muted");
        private final Label theirs = new Label();
        private final ComboBox<String> ours = new ComboBox<>();
        private final HBox row = new HBox(8, kind, theirs, Controls.spacer(), ours);
        private boolean filling;

        NameCell() {
            // With no width of its own, the cell takes the list's.
            setPrefWidth(0);
            row.setAlignment(Pos.CENTER_LEFT);
            kind.setMinWidth(56);
            theirs.setMnemonicParsing(false);
            ours.setMinWidth(WIDTH_OF_A_CHOICE);
            ours.setMaxWidth(WIDTH_OF_A_CHOICE);
            ours.setButtonCell(choiceCell());
            ours.setCellFactory(unused -> choiceCell());
            ours.valueProperty().addListener((property, before, now) -> {
                if (!filling && now != null && getItem() != null) {
                    model.chooseName(getItem(), now);
                }
            });
        }

        @Override
        protected void updateItem(ListNames.@Nullable Name name, boolean empty) {
            super.updateItem(name, empty);
            setGraphic(name == null ? null : row);
            if (name != null) {
                filling = true;
                kind.setText(name.kind() == ListNames.Kind.MATERIAL ? tr("Material") : tr("Band"));
                theirs.setText(name.theirs());
                theirs.setTooltip(new Tooltip(name.theirs()));
                List<String> choices =
                        Stream.concat(Stream.of(""), name.choices().stream()).toList();
                if (!ours.getItems().equals(choices)) {
                    ours.getItems().setAll(choices);
                }
                ours.setValue(name.ours());
                ours.setAccessibleText(name.theirs());
                ours.pseudoClassStateChanged(
                        PseudoClass.getPseudoClass("asked"), name.ours().isEmpty());
                filling = false;
            }
        }

        private static ListCell<String> choiceCell() {
            return new ListCell<>() {
                @Override
                protected void updateItem(@Nullable String name, boolean empty) {
                    super.updateItem(name, empty);
                    setText(name == null || name.isEmpty() ? tr("New: keep its name") : name);
                }
            };
        }
    }
}

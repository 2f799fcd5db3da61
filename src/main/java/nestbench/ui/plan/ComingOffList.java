package nestbench.ui.plan;

import static nestbench.ui.common.Controls.styled;
import static nestbench.words.Words.tr;

import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.control.OverrunStyle;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import nestbench.drawing.Captions;
import nestbench.drawing.MachineCaptions;
import nestbench.model.RackOrder;
import nestbench.ui.common.Controls;
import org.jspecify.annotations.Nullable;

/** The chosen layout's parts in the order in which they come off, each with its place on its rack. */
final class ComingOffList extends VBox {
    ComingOffList(PlanViewModel model) {
        getStyleClass().add("coming-off");
        ListView<RackOrder.Place> list = styled(new ListView<RackOrder.Place>(), "edge-to-edge");
        list.setId("coming-off");
        list.setAccessibleText(tr("Order of coming off"));
        list.setCellFactory(unused -> new PlaceCell());
        model.annotations().subscribe(notes -> list.getItems().setAll(notes.onRacks()));
        list.getSelectionModel().selectedItemProperty().subscribe(place -> {
            if (place != null) {
                model.litItem().set(place.item().id());
            }
        });
        setVgrow(list, Priority.ALWAYS);
        list.setPrefHeight(0);
        getChildren()
                .addAll(
                        Controls.label(
                                model.chosen()
                                        .map(shown ->
                                                shown.filter(one -> one.layout().count() > 1)
                                                                .isPresent()
                                                        ? tr("Coming off the first sheet")
                                                        : tr("Order of coming off")),
                                "rule-title"),
                        list);
    }

    private static final class PlaceCell extends ListCell<RackOrder.Place> {
        private final Label name = new Label();
        private final Label rack = styled(new Label(), "text-muted");
        private final VBox lines = new VBox(name, rack);

        PlaceCell() {
            // As wide as the list and no wider, so that a long name is cut short and the numbers after it stay.
            setPrefWidth(0);
            rack.setTextOverrun(OverrunStyle.CENTER_ELLIPSIS);
        }

        @Override
        protected void updateItem(RackOrder.@Nullable Place place, boolean empty) {
            super.updateItem(place, empty);
            setGraphic(place == null ? null : lines);
            if (place != null) {
                name.setText((getIndex() + 1) + ".  " + Captions.numberAndName(place.item()));
                rack.setText(place.item().hasRack() ? MachineCaptions.onRack(place, 1) : tr("No rack"));
                setAccessibleText(Captions.joined(name.getText(), rack.getText()));
            }
        }
    }
}

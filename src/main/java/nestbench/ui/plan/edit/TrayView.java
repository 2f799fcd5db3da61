package nestbench.ui.plan.edit;

import static nestbench.ui.common.Controls.shownWhen;
import static nestbench.ui.common.Controls.styled;
import static nestbench.words.Words.counted;
import static nestbench.words.Words.tr;
import static nestbench.words.Words.trAs;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import javafx.beans.binding.Bindings;
import javafx.css.PseudoClass;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import nestbench.drawing.captions.Captions;
import nestbench.model.job.Stock;
import nestbench.model.plan.Plan;
import nestbench.model.plan.PlanRemark;
import nestbench.service.edit.PlanEdits;
import nestbench.service.edit.Tray;
import nestbench.ui.common.Controls;
import nestbench.ui.plan.PlanViewModel;
import org.jspecify.annotations.Nullable;

/** The parts that are not placed, each with its reason and what can be done about it. Parts are dragged to it and from it. */
public final class TrayView extends VBox {
    private static final double MOST_HEIGHT = 230;
    private static final double HEIGHT_OF_AN_ENTRY = 116;

    private final ListView<Tray.Entry> list = styled(new ListView<Tray.Entry>(), "edge-to-edge");

    public TrayView(
            PlanViewModel plans,
            EditViewModel edits,
            LayoutCanvas canvas,
            Dragging dragging,
            UnplacedRemedies remedies) {
        setId("tray");
        list.setId("unplaced");
        list.setAccessibleText(tr("Unplaced parts"));
        Consumer<Tray.Entry> place = entry -> {
            edits.pickUp(entry);
            edits.carry(Direction.RIGHT);
            canvas.requestFocus();
        };
        list.setCellFactory(unused -> new EntryCell(plans, edits, dragging, place, remedies));
        list.setOnKeyPressed(event -> {
            Tray.Entry entry = list.getFocusModel().getFocusedItem();
            if (event.getCode() == KeyCode.ENTER && entry != null) {
                place.accept(entry);
            }
        });
        plans.plan().subscribe(plan -> {
            list.getItems().setAll(plan.map(Tray::of).orElse(List.of()));
            list.setPrefHeight(
                    Math.min(MOST_HEIGHT, HEIGHT_OF_AN_ENTRY * list.getItems().size()));
            pseudoClassStateChanged(
                    PseudoClass.getPseudoClass("filled"), !list.getItems().isEmpty());
        });
        setMinHeight(USE_PREF_SIZE);
        getChildren()
                .addAll(
                        Controls.notice(
                                plans.text(plan -> plan.unplaced().isEmpty()
                                        ? tr("Tray: drag parts here to set them aside")
                                        : tr(
                                                "Tray: {0} unplaced",
                                                counted(plan.unplacedParts(), "{0} part", "{0} parts"))),
                                "tray-title"),
                        shownWhen(Bindings.isNotEmpty(list.getItems()), list));
    }

    public void focus() {
        list.requestFocus();
    }

    private static final class EntryCell extends ListCell<Tray.Entry> {
        private final PlanViewModel plans;
        private final Label title = styled(new Label(), "line-title");
        private final Label reason = styled(new Label(), "text-muted");
        private final Button place;
        private final Button addSheet;
        private final VBox content;

        EntryCell(
                PlanViewModel plans,
                EditViewModel edits,
                Dragging dragging,
                Consumer<Tray.Entry> onPlace,
                UnplacedRemedies remedies) {
            this.plans = plans;
            place = Controls.textButton(
                    "place", trAs("verb: put a part on a sheet", "Place"), () -> onPlace.accept(getItem()), "small");
            addSheet = Controls.textButton(
                    "add-sheet",
                    tr("Add a sheet"),
                    () -> remedies.addSheet().accept(getItem().item().material()),
                    "small");
            Button row = Controls.textButton(
                    "to-item",
                    tr("Its row"),
                    () -> remedies.goToItem().accept(getItem().item().id()),
                    "small");
            Stream.of(place, addSheet)
                    .forEach(button -> button.managedProperty().bind(button.visibleProperty()));
            content = new VBox(2, title, reason, new HBox(6, place, addSheet, row));
            Stream.of(title, reason).forEach(label -> {
                label.setWrapText(true);
                label.setMinHeight(USE_PREF_SIZE);
            });
            // The cell asks its content for a height before it gives it a width.
            content.prefWidthProperty()
                    .bind(listViewProperty()
                            .flatMap(ListView::widthProperty)
                            .map(width -> width.doubleValue() - 30)
                            .orElse(200.0));
            content.maxWidthProperty().bind(content.prefWidthProperty());
            setPrefWidth(0);
            setOnDragDetected(event -> {
                if (getItem() != null) {
                    edits.pickUp(getItem());
                }
            });
            setOnMouseDragged(dragging::moved);
            setOnMouseReleased(dragging::released);
        }

        @Override
        protected double computePrefHeight(double width) {
            return getItem() == null
                    ? super.computePrefHeight(width)
                    : content.prefHeight(content.getPrefWidth()) + snappedTopInset() + snappedBottomInset();
        }

        @Override
        protected void updateItem(Tray.@Nullable Entry entry, boolean empty) {
            super.updateItem(entry, empty);
            setGraphic(entry == null ? null : content);
            Plan plan = plans.plan().get().orElse(null);
            if (entry != null && plan != null) {
                String set = entry.held().group().parts().get(0).match();
                title.setText(entry.held().copies() + " × "
                        + (set.isEmpty() ? Captions.numberAndName(entry.item()) : tr("Set {0}", set)));
                String size = (set.isEmpty()
                                ? entry.item().shape()
                                : entry.held().group().outline().size())
                        .label(plan.job().unit());
                String why = PlanRemark.translated(entry.reason());
                reason.setText(why.contains(size) ? why : size + ": " + why);
                Predicate<Stock> takesIt =
                        stock -> entry.item().fits(stock, plan.job().rules());
                place.setVisible(plan.job().allowedStock().stream().anyMatch(takesIt));
                addSheet.setVisible(PlanEdits.spareStock(plan).stream().noneMatch(takesIt));
                setAccessibleText(Captions.joined(title.getText(), reason.getText()));
            }
        }
    }
}

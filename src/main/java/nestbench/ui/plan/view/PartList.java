package nestbench.ui.plan.view;

import static java.util.Objects.requireNonNull;
import static nestbench.ui.common.Controls.styled;
import static nestbench.words.Words.tr;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import nestbench.drawing.captions.Captions;
import nestbench.drawing.captions.FinishCaptions;
import nestbench.drawing.captions.MachineCaptions;
import nestbench.drawing.surface.Colour;
import nestbench.model.figures.RackOrder;
import nestbench.model.geometry.Unit;
import nestbench.model.job.Item;
import nestbench.ui.common.Controls;
import nestbench.ui.common.TintSwatch;
import nestbench.ui.plan.PlanViewModel;
import nestbench.ui.plan.ShownLayout;
import org.jspecify.annotations.Nullable;

/** The chosen layout's items, or in a job with racks, its parts in the order in which they come off. */
final class PartList extends VBox {
    private record Line(String item, String title, String detail, Colour tint) {}

    PartList(PlanViewModel model, Consumer<String> findItem) {
        getStyleClass().add("part-list");
        ListView<Line> list = styled(new ListView<Line>(), "edge-to-edge");
        list.setId("part-list");
        list.setAccessibleText(tr("Parts"));
        list.setCellFactory(unused -> new LineCell());
        model.chosen()
                .subscribe(chosen -> list.getItems()
                        .setAll(chosen.map(shown ->
                                        linesOf(shown, model.annotations().get().onRacks()))
                                .orElse(List.of())));
        list.getSelectionModel().selectedItemProperty().subscribe(line -> {
            if (line != null && (list.isFocused() || list.isHover())) {
                model.litItem().set(line.item);
            }
        });
        list.setOnMouseClicked(event -> Optional.ofNullable(
                        list.getSelectionModel().getSelectedItem())
                .ifPresent(line -> {
                    model.litItem().set(line.item);
                    if (event.getClickCount() == 2) {
                        findItem.accept(line.item);
                    }
                }));
        setVgrow(list, Priority.ALWAYS);
        list.setPrefHeight(0);
        getChildren()
                .addAll(
                        Controls.notice(
                                model.chosen()
                                        .map(chosen -> chosen.filter(shown -> !model.annotations()
                                                        .get()
                                                        .onRacks()
                                                        .isEmpty())
                                                .map(shown -> shown.layout().count() > 1
                                                        ? tr("Coming off the first sheet")
                                                        : tr("Order of coming off"))
                                                .orElse("")),
                                "rule-title"),
                        list,
                        Controls.notice(
                                model.chosen()
                                        .map(chosen -> chosen.map(shown -> Captions.joined(
                                                        Captions.legend(shown.layout()),
                                                        FinishCaptions.setLegend(shown.layout()),
                                                        MachineCaptions.rackLegend(
                                                                shown.plan().job())))
                                                .orElse("")),
                                "text-muted"));
    }

    private static List<Line> linesOf(ShownLayout shown, List<RackOrder.Place> onRacks) {
        Map<String, Colour> tints = shown.painter().tintsOn(shown.layout());
        Unit unit = shown.plan().job().unit();
        if (onRacks.isEmpty()) {
            return shown.painter().partsList(shown.layout()).stream()
                    .map(row -> new Line(
                            row.item().id(),
                            row.perSheet() + " × " + Captions.numberAndName(row.item()),
                            Captions.joined(
                                    FinishCaptions.sizes(row.item(), unit),
                                    row.item().order()),
                            row.tint()))
                    .toList();
        }
        return IntStream.range(0, onRacks.size())
                .mapToObj(index -> {
                    Item item = onRacks.get(index).item();
                    return new Line(
                            item.id(),
                            (index + 1) + ".  " + Captions.numberAndName(item),
                            item.hasRack() ? MachineCaptions.onRack(onRacks.get(index), 1) : tr("No rack"),
                            requireNonNull(tints.get(item.id())));
                })
                .toList();
    }

    private static final class LineCell extends ListCell<Line> {
        LineCell() {
            // As wide as the list and no wider, so that a long name is cut short.
            setPrefWidth(0);
        }

        @Override
        protected void updateItem(@Nullable Line line, boolean empty) {
            super.updateItem(line, empty);
            setGraphic(
                    line == null
                            ? null
                            : styled(
                                    new HBox(
                                            new TintSwatch(line.tint, 14),
                                            styled(
                                                    new VBox(
                                                            new Label(line.title),
                                                            styled(new Label(line.detail), "text-muted")),
                                                    "line-words")),
                                    "rule-row"));
            setAccessibleText(line == null ? null : Captions.joined(line.title, line.detail));
        }
    }
}

package nestbench.ui.optimize;

import static nestbench.words.Words.tr;

import java.util.Comparator;
import java.util.Set;
import java.util.stream.Collectors;
import javafx.collections.FXCollections;
import javafx.scene.control.ComboBox;
import javafx.scene.control.ListCell;
import nestbench.service.solve.Methods;
import nestbench.solver.Solver;
import org.jspecify.annotations.Nullable;

/** The list of methods, each with its picture and who wants it, or why it cannot take this job. Those that can come first. */
final class MethodChooser extends ComboBox<Solver> {
    MethodChooser(OptimizeViewModel model) {
        super(FXCollections.observableArrayList(Methods.all()));
        setId("method");
        setAccessibleText(tr("Method"));
        setVisibleRowCount(11);
        valueProperty().bindBidirectional(model.method());
        disableProperty().bind(model.running());
        setButtonCell(new ListCell<>() {
            @Override
            protected void updateItem(@Nullable Solver method, boolean empty) {
                super.updateItem(method, empty);
                setText(method == null ? null : Methods.titleOf(method.id()));
            }
        });
        setCellFactory(list -> new MethodCell(model));
        setOnShowing(event -> putRefusalsLast(model));
    }

    /** Each method is asked once, since its answer may take a pass over a long job. */
    private void putRefusalsLast(OptimizeViewModel model) {
        Set<Solver> refusing = getItems().stream()
                .filter(method -> model.refusalOf(method).isPresent())
                .collect(Collectors.toSet());
        FXCollections.sort(
                getItems(),
                Comparator.<Solver, Boolean>comparing(refusing::contains).thenComparing(Methods.all()::indexOf));
    }

    private final class MethodCell extends ListCell<Solver> {
        private final OptimizeViewModel model;

        MethodCell(OptimizeViewModel model) {
            this.model = model;
            // The job may have changed since the list was last open.
            showingProperty().subscribe(() -> updateItem(getItem(), isEmpty()));
        }

        @Override
        protected void updateItem(@Nullable Solver method, boolean empty) {
            super.updateItem(method, empty);
            MethodCard card = method == null ? null : new MethodCard(method, model.refusalOf(method));
            setGraphic(card);
            setAccessibleText(card == null ? null : card.getAccessibleText());
        }
    }
}

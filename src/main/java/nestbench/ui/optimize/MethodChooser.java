package nestbench.ui.optimize;

import static nestbench.words.Words.tr;

import javafx.collections.FXCollections;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.layout.VBox;
import nestbench.service.Methods;
import nestbench.solver.Solver;
import nestbench.ui.common.Controls;
import org.jspecify.annotations.Nullable;

/** The list of methods, each with when a shop would want it, or why it cannot take this job. */
final class MethodChooser extends ComboBox<Solver> {
    private static final double TEXT_WIDTH = 620;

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
            if (method == null) {
                setGraphic(null);
                return;
            }
            VBox lines = Controls.styled(
                    new VBox(line(method.id(), "method-name"), line(method.purpose(), "text-muted")), "method-cell");
            model.refusalOf(method).ifPresent(reason -> lines.getChildren().add(line(reason, "method-refusal")));
            setGraphic(lines);
            setAccessibleText(method.id() + ". " + method.purpose());
        }

        private static Label line(String text, String styleClass) {
            Label label = Controls.styled(new Label(text), styleClass);
            label.setWrapText(true);
            label.setPrefWidth(TEXT_WIDTH);
            label.setMaxWidth(TEXT_WIDTH);
            return label;
        }
    }
}

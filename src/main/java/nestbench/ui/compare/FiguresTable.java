package nestbench.ui.compare;

import static nestbench.ui.common.Controls.styled;
import static nestbench.words.Words.tr;

import java.util.function.Consumer;
import javafx.geometry.HPos;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Priority;
import nestbench.drawing.Captions;
import nestbench.drawing.Comparison;
import nestbench.model.Plan;

/** A row of figures for each trial, with the best of each column starred, and a button to adopt its plan. */
final class FiguresTable extends ScrollPane {
    private final GridPane grid = styled(new GridPane(), "figures-table");
    private final Consumer<Plan> adopt;

    FiguresTable(Consumer<Plan> adopt) {
        this.adopt = adopt;
        setId("figures");
        setContent(grid);
        setFitToWidth(true);
    }

    void show(Comparison comparison) {
        grid.getChildren().clear();
        int columns = comparison.headings().size();
        for (int column = 0; column < columns; column++) {
            addFigure(styled(new Label(comparison.headings().get(column)), "text-muted"), column, 0);
        }
        int row = 1;
        for (Comparison.Entrant entrant : comparison.entrants()) {
            Label name = styled(new Label(entrant.name()), "method-name");
            name.setMinWidth(USE_PREF_SIZE);
            grid.add(name, 0, row);
            for (int column = 0; column < entrant.figures().size(); column++) {
                Comparison.Figure figure = entrant.figures().get(column);
                addFigure(styled(new Label(figure.marked()), figure.best() ? "best" : "figure-cell"), column, row);
            }
            Plan plan = entrant.plan();
            if (plan != null) {
                grid.add(adoptButton(entrant.name(), plan), columns + 1, row++);
            }
            if (!entrant.remark().isEmpty()) {
                Label remark = styled(new Label(entrant.remark()), "text-muted");
                remark.setWrapText(true);
                remark.setPrefWidth(0);
                remark.setMaxWidth(Double.MAX_VALUE);
                grid.add(remark, 1, row++, columns + 1, 1);
            }
        }
        grid.add(styled(new Label(comparison.title()), "text-muted"), 0, row, columns + 2, 1);
    }

    private Button adoptButton(String name, Plan plan) {
        Button button = styled(new Button(tr("Adopt")), "small");
        button.setId("adopt-" + name);
        button.setAccessibleText(Captions.joined(button.getText(), name));
        button.setMinWidth(USE_PREF_SIZE);
        button.setOnAction(event -> adopt.accept(plan));
        return button;
    }

    private void addFigure(Label label, int column, int row) {
        label.setMinWidth(USE_PREF_SIZE);
        GridPane.setHalignment(label, HPos.RIGHT);
        GridPane.setHgrow(label, Priority.ALWAYS);
        grid.add(label, column + 1, row);
    }
}

package nestbench.ui.compare;

import static nestbench.ui.common.Controls.styled;
import static nestbench.words.Words.tr;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import javafx.geometry.HPos;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import nestbench.drawing.captions.Captions;
import nestbench.drawing.comparison.Comparison;
import nestbench.drawing.comparison.Comparison.Entrant;
import nestbench.drawing.comparison.Comparison.Figure;
import nestbench.model.plan.Plan;

/** A row of figures for each plan, each with its difference if it has one, and a button to adopt the plan. */
final class FiguresTable extends ScrollPane {
    private final GridPane grid = styled(new GridPane(), "compared-figures");
    private final Consumer<Plan> adopt;
    /** They outlast the figures, so that a better plan's arrival takes neither the focus nor a click that has begun. */
    private final Map<String, Button> buttons = new HashMap<>();

    FiguresTable(Consumer<Plan> adopt) {
        this.adopt = adopt;
        setId("figures");
        setContent(grid);
        setFitToWidth(true);
    }

    void show(Comparison comparison) {
        Set<String> adoptable = comparison.withPlans().stream()
                .filter(entrant -> !entrant.current())
                .map(Entrant::key)
                .collect(Collectors.toSet());
        buttons.keySet().retainAll(adoptable);
        grid.getChildren().retainAll(List.copyOf(buttons.values()));
        int columns = comparison.headings().size();
        for (int column = 0; column < columns; column++) {
            Label heading = styled(new Label(comparison.headings().get(column)), "text-muted", "heading");
            addFigure(heading, column, 0);
            // A long heading may reach over the differences before it, so that the table fits a small screen.
            if (column > 0) {
                GridPane.setConstraints(heading, 2 * column + 1, 0, 2, 1);
            }
        }
        int row = 1;
        for (Entrant entrant : comparison.entrants()) {
            boolean remarkBelow = entrant.plan() != null && !entrant.remark().isEmpty();
            Region band = styled(new Region(), entrant.recommended() ? "recommended-row" : "compared-row");
            GridPane.setConstraints(band, 0, row, 2 * columns + 2, remarkBelow ? 2 : 1);
            grid.getChildren().add(0, band);
            addRow(entrant, row);
            row += remarkBelow ? 1 : 0;
            if (!entrant.remark().isEmpty()) {
                Label remark = styled(new Label(entrant.remark()), "text-muted", "remark");
                remark.setPrefWidth(0);
                remark.setMaxWidth(Double.MAX_VALUE);
                grid.add(remark, remarkBelow ? 0 : 2, row, 2 * columns, 1);
            }
            row++;
        }
    }

    private void addRow(Entrant entrant, int row) {
        add(styled(new Label(entrant.name()), "text-bold", "entrant"), 0, row);
        for (int column = 0; column < entrant.figures().size(); column++) {
            Figure figure = entrant.figures().get(column);
            addFigure(new Label(figure.text()), column, row);
            Label difference = styled(
                    new Label(figure.difference().text()),
                    "difference",
                    figure.difference().change().name().toLowerCase(Locale.ROOT));
            GridPane.setHgrow(difference, Priority.ALWAYS);
            add(difference, 2 * column + 3, row);
        }
        Plan plan = entrant.plan();
        if (entrant.current()) {
            add(styled(new Label(tr("in use")), "text-muted", "remark"), 1, row);
        } else if (plan != null) {
            Button button = buttons.computeIfAbsent(entrant.key(), key -> adoptButton(entrant));
            button.setOnAction(event -> adopt.accept(plan));
            button.getStyleClass().remove("accent");
            if (entrant.recommended()) {
                button.getStyleClass().add("accent");
            }
            GridPane.setConstraints(button, 1, row);
        }
    }

    private Button adoptButton(Entrant entrant) {
        Button button = styled(new Button(tr("Adopt")), "small");
        button.setId("adopt-" + entrant.key());
        button.setAccessibleText(Captions.joined(button.getText(), entrant.name()));
        button.setMinWidth(USE_PREF_SIZE);
        grid.getChildren().add(button);
        return button;
    }

    private void addFigure(Label label, int column, int row) {
        GridPane.setHalignment(label, HPos.RIGHT);
        add(label, 2 * column + 2, row);
    }

    private void add(Label label, int column, int row) {
        label.setMinWidth(USE_PREF_SIZE);
        grid.add(label, column, row);
    }
}

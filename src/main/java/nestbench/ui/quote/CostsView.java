package nestbench.ui.quote;

import static nestbench.ui.common.Controls.styled;
import static nestbench.words.Words.tr;

import java.util.Optional;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.Separator;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import nestbench.drawing.layout.Tinting;
import nestbench.drawing.quote.CostSummary;
import nestbench.drawing.surface.Colour;
import nestbench.ui.common.Controls;
import nestbench.ui.plan.PlanViewModel;

/** What the plan costs, by material, band and customer's order, with the way to its quote. */
public final class CostsView extends BorderPane {
    private final VBox lines = styled(new VBox(), "costs");
    private final VBox total = styled(new VBox(), "costs", "cost-total");
    private final BooleanProperty lacksPrices = new SimpleBooleanProperty();
    private final Button enterPrices = new Button(tr("Enter the prices"));
    private final PlanViewModel plans;

    public CostsView(
            PlanViewModel plans,
            ObservableValue<Optional<CostSummary>> costs,
            Runnable quote,
            Runnable goToMissingPrice) {
        this.plans = plans;
        setId("costs");
        ScrollPane scroller = new ScrollPane(lines);
        scroller.setFitToWidth(true);
        scroller.setHbarPolicy(ScrollPane.ScrollBarPolicy.NEVER);
        Button button = Controls.textButton("quote", tr("Quote…"), quote);
        button.setMaxWidth(Double.MAX_VALUE);
        enterPrices.setId("enter-prices");
        enterPrices.setMaxWidth(Double.MAX_VALUE);
        enterPrices.setOnAction(event -> goToMissingPrice.run());
        Controls.shownWhen(lacksPrices, enterPrices);
        setCenter(scroller);
        setBottom(total);
        costs.subscribe(shown -> shown.ifPresent(summary -> show(summary, button)));
    }

    private void show(CostSummary costs, Button quote) {
        lines.getChildren().clear();
        Stream.of(costs.materials(), costs.bands(), costs.saw())
                .filter(group -> !group.isEmpty())
                .forEach(group -> {
                    if (!lines.getChildren().isEmpty()) {
                        lines.getChildren().add(new Separator());
                    }
                    group.forEach(line -> lines.getChildren().add(line(line)));
                });
        if (!costs.orders().isEmpty()) {
            lines.getChildren().addAll(new Separator(), styled(new Label(tr("Each order's share")), "text-muted"));
            costs.orders().forEach(line -> lines.getChildren().add(line(line)));
        }
        Node sum = line(new CostSummary.Line(tr("Total"), costs.total(), costs.lacking(), null));
        sum.setId("total");
        lacksPrices.set(!costs.lacking().isEmpty());
        total.getChildren().setAll(sum, enterPrices, quote);
        quote.setText(costs.price().isEmpty() ? tr("Quote…") : tr("Quote for {0}…", costs.price()));
    }

    private Node line(CostSummary.Line line) {
        Label name = styled(new Label(line.name()), "rule-title");
        name.setWrapText(true);
        Colour tint = line.tint();
        if (tint != null) {
            name.graphicProperty()
                    .bind(plans.tinting()
                            .map(tinting ->
                                    tinting == Tinting.ORDER ? Controls.swatch("#%06x".formatted(tint.rgb())) : null));
        }
        Label amount = styled(new Label(line.amount()), "amount");
        amount.setMinWidth(USE_PREF_SIZE);
        return new VBox(
                new HBox(8, name, Controls.spacer(), amount),
                Controls.notice(new SimpleStringProperty(line.detail()), "text-muted"));
    }
}

package nestbench.ui.quote;

import static nestbench.ui.common.Controls.styled;
import static nestbench.words.Words.tr;

import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.scene.control.Button;
import javafx.scene.control.ChoiceBox;
import javafx.scene.control.TextArea;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import javafx.stage.Modality;
import javafx.stage.Stage;
import javafx.stage.Window;
import nestbench.drawing.captions.FinishCaptions;
import nestbench.ui.common.Controls;
import nestbench.ui.common.PagePreview;
import nestbench.ui.common.Windows;
import nestbench.ui.plan.PaperLanguage;
import nestbench.ui.table.view.FormView;
import nestbench.ui.table.view.MistakeLine;

/** The quote as it will be sent, beside its terms. */
public final class QuoteWindow extends Stage {
    /** The two actions open their windows over the one that they are given. */
    public QuoteWindow(Window owner, QuoteViewModel model, Consumer<Window> editLetterhead, Consumer<Window> print) {
        initModality(Modality.WINDOW_MODAL);
        Terms terms = new Terms(model);
        VBox side = styled(
                new VBox(
                        terms,
                        Controls.notice(
                                model.lacksALetterhead()
                                        .map(lacking -> lacking ? tr("The quote does not say yet who sends it.") : ""),
                                "banner"),
                        Controls.textButton(
                                "letterhead", tr("The shop's name and logo…"), () -> editLetterhead.accept(this)),
                        Controls.notice(model.warnings(), "banner"),
                        Controls.notice(model.problem(), "mistake"),
                        new MistakeLine(
                                model.mistakes(),
                                mistake -> terms.control(mistake.key()).ifPresent(terms::focus))),
                "print-choices",
                "quote-terms");
        if (model.lacksPrices()) {
            side.getChildren().add(Controls.textButton("price-quote", tr("Enter the prices"), () -> {
                close();
                model.goToMissingPrice();
            }));
        }
        Button close = Controls.textButton("close-quote", tr("Close"), this::close);
        close.setCancelButton(true);
        Button printIt = Controls.textButton("print-quote", tr("Print…"), () -> print.accept(this));
        Button save = Controls.textButton("save-quote", tr("Save as PDF…"), model::save, "accent");
        Stream.of(printIt, save)
                .forEach(button -> button.disableProperty().bind(model.isReady().not()));
        Windows.dress(
                this,
                owner,
                tr("Quote"),
                new BorderPane(
                        new PagePreview(model.pages()),
                        null,
                        side,
                        styled(new HBox(Controls.spacer(), close, printIt, save), "dialog-footer"),
                        null),
                1100,
                860);
        setOnShown(event -> terms.control("customer").ifPresent(terms::focus));
        setOnHidden(event -> model.close());
    }

    private static final class Terms extends FormView {
        Terms(QuoteViewModel model) {
            super(model.form());
            TextArea customer = lines("customer", tr("Customer"), tr("Name and address"));
            customer.setPrefWidth(240);
            row(tr("Customer"), customer);
            if (model.orders().size() > 1) {
                ChoiceBox<Optional<String>> orders = Controls.choices(
                        Stream.concat(
                                        Stream.of(Optional.<String>empty()),
                                        model.orders().stream().map(Optional::of))
                                .toList(),
                        name -> name.map(FinishCaptions::order).orElse(tr("All orders")));
                orders.setId("quote-order");
                orders.setPrefWidth(240);
                orders.valueProperty().bindBidirectional(model.customersOrder());
                row(tr("Order"), orders);
            }
            row(tr("Currency"), number("currency", tr("Currency"), ""));
            row(tr("Markup"), number("markup", tr("Markup"), "0"), caption("%"));
            row(tr("Tax"), number("tax", tr("Tax"), "0"), caption("%"));
            row("", Controls.tick("keep-terms", tr("Use these for other jobs too"), model.keepsTerms()));
            row(tr("Show"), Controls.tick("breakdown", tr("How the price is made up"), model.breakdown()));
            ChoiceBox<PaperLanguage> language = Controls.choices(PaperLanguage.all(), PaperLanguage::title);
            language.setId("quote-language");
            language.setPrefWidth(240);
            language.valueProperty().bindBidirectional(model.language());
            row(tr("Language"), language);
        }
    }
}

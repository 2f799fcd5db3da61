package nestbench.ui.print;

import static nestbench.ui.common.Controls.shownWhen;
import static nestbench.ui.common.Controls.styled;
import static nestbench.words.Words.tr;

import java.util.List;
import java.util.function.Function;
import javafx.beans.property.Property;
import javafx.beans.property.StringProperty;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ChoiceBox;
import javafx.scene.control.Control;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import javafx.stage.Modality;
import javafx.stage.Stage;
import javafx.stage.Window;
import nestbench.drawing.labels.LabelScope;
import nestbench.drawing.labels.LabelStock;
import nestbench.drawing.surface.PaperSize;
import nestbench.io.export.ExportFormat;
import nestbench.ui.common.Controls;
import nestbench.ui.common.PagePreview;
import nestbench.ui.common.Windows;
import nestbench.ui.plan.ExportViewModel;
import nestbench.ui.plan.PaperLanguage;

/** Shows what will be printed, beside the choice of printer, pages and copies. */
public final class PrintWindow extends Stage {
    public PrintWindow(Window owner, PrintViewModel model, ExportViewModel settings) {
        initModality(Modality.WINDOW_MODAL);
        PagePreview preview = new PagePreview(model.pages());
        VBox choices = styled(
                new VBox(
                        field(
                                "what",
                                tr("Print"),
                                choice(ExportFormat.forPrinting(), ExportFormat::title, model.format())),
                        field("printer", tr("Printer"), printers(model)),
                        styled(
                                new HBox(
                                        field(
                                                "pages",
                                                tr("Pages"),
                                                text(model.pageChoice(), tr("All, or like 1-3, 5"), 11)),
                                        field("copies", tr("Copies"), text(model.copies(), "1", 3))),
                                "rule-row"),
                        shownWhen(
                                model.format().isNotEqualTo(ExportFormat.LABELS),
                                field(
                                        "paper",
                                        tr("Paper"),
                                        choice(List.of(PaperSize.values()), PaperSize::title, settings.paper()))),
                        shownWhen(model.format().isEqualTo(ExportFormat.LABELS), labelChoices(model, settings)),
                        field(
                                "language",
                                tr("Language of the paper"),
                                choice(PaperLanguage.all(), PaperLanguage::title, settings.paperLanguage())),
                        Controls.notice(model.warning(), "banner"),
                        Controls.notice(model.problem(), "mistake")),
                "print-choices");
        BorderPane root = new BorderPane(preview, null, choices, buttons(model), null);
        root.addEventFilter(
                KeyEvent.KEY_PRESSED,
                event -> preview.turn(
                        event.getCode() == KeyCode.PAGE_DOWN ? 1 : event.getCode() == KeyCode.PAGE_UP ? -1 : 0));
        Windows.dress(this, owner, tr("Print preview"), root, 1120, 690);
        setOnHidden(event -> model.close());
    }

    private Node buttons(PrintViewModel model) {
        Button print = styled(new Button(tr("Print")), "accent", "run-button");
        print.setId("send-to-printer");
        print.setDefaultButton(true);
        print.disableProperty().bind(model.canPrint().not());
        print.setOnAction(event -> {
            model.print();
            close();
        });
        Button cancel = new Button(tr("Cancel"));
        cancel.setCancelButton(true);
        cancel.setOnAction(event -> close());
        return styled(new HBox(Controls.spacer(), cancel, print), "dialog-footer");
    }

    private static Node labelChoices(PrintViewModel model, ExportViewModel settings) {
        return styled(
                new VBox(
                        field(
                                "label-stock",
                                tr("Label sheets"),
                                choice(List.of(LabelStock.values()), LabelStock::title, settings.labelStock())),
                        field(
                                "label-scope",
                                tr("Labels"),
                                choice(List.of(LabelScope.values()), LabelScope::title, settings.labelScope())),
                        field("first-label", tr("Start at label"), text(model.firstLabel(), "1", 3))),
                "label-choices");
    }

    private static Control printers(PrintViewModel model) {
        ChoiceBox<String> box = choice(List.of(), name -> name, model.printer());
        box.setItems(model.printers());
        return box;
    }

    private static <T> ChoiceBox<T> choice(List<T> values, Function<T, String> title, Property<T> chosen) {
        ChoiceBox<T> box = Controls.choices(values, title);
        box.setMaxWidth(Double.MAX_VALUE);
        box.valueProperty().bindBidirectional(chosen);
        return box;
    }

    private static TextField text(StringProperty value, String whenEmpty, int columns) {
        TextField box = new TextField();
        box.setPromptText(whenEmpty);
        box.setPrefColumnCount(columns);
        box.textProperty().bindBidirectional(value);
        return box;
    }

    private static Node field(String id, String title, Control control) {
        Label label = styled(new Label(title), "text-muted");
        label.setLabelFor(control);
        control.setId("print-" + id);
        return new VBox(2, label, control);
    }
}

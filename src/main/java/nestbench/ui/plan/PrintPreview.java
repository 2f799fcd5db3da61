package nestbench.ui.plan;

import static nestbench.words.Words.tr;

import java.util.List;
import java.util.Objects;
import javafx.application.Platform;
import javafx.print.PageLayout;
import javafx.print.PageOrientation;
import javafx.print.Paper;
import javafx.print.Printer;
import javafx.print.PrinterJob;
import javafx.scene.Group;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.control.Pagination;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import javafx.scene.transform.Scale;
import javafx.stage.Window;
import nestbench.drawing.Page;
import nestbench.drawing.PaperSize;
import nestbench.model.BadInputException;
import nestbench.ui.common.Controls;
import nestbench.ui.common.Fonts;
import nestbench.words.Words;

/** Shows the cutting sheets page by page, and sends them to a printer. */
public final class PrintPreview extends Dialog<ButtonType> {
    private static final double WIDTH = 860;
    private static final double HEIGHT = 530;

    private final List<Page> pages;
    private final PaperSize paper;

    public PrintPreview(Window owner, List<Page> pages, PaperSize paper) {
        this.pages = pages;
        this.paper = paper;
        initOwner(owner);
        setTitle(tr("Print preview"));
        Pagination pagination = new Pagination(pages.size());
        pagination.setPageFactory(
                index -> Controls.styled(new StackPane(fitted(pages.get(index), WIDTH, HEIGHT)), "print-preview"));
        pagination.setPrefSize(WIDTH + 20, HEIGHT + 90);
        boolean hasPrinter =
                Printer.getDefaultPrinter() != null || !Printer.getAllPrinters().isEmpty();
        ButtonType print = new ButtonType(tr("Print…"), ButtonBar.ButtonData.OK_DONE);
        getDialogPane().setStyle(Fonts.styleFor(Words.language()));
        getDialogPane()
                .setContent(
                        hasPrinter
                                ? pagination
                                : new VBox(
                                        pagination,
                                        Controls.styled(
                                                new Label(
                                                        tr(
                                                                "No printer was found. Export the cutting sheets as a PDF, and print that.")),
                                                "banner")));
        getDialogPane().getButtonTypes().addAll(print, new ButtonType(tr("Cancel"), ButtonBar.ButtonData.CANCEL_CLOSE));
        getDialogPane().lookupButton(print).setDisable(!hasPrinter);
        resultProperty().subscribe(answer -> {
            if (print.equals(answer)) {
                Platform.runLater(() -> print(owner));
            }
        });
    }

    private void print(Window owner) {
        PrinterJob job = PrinterJob.createPrinterJob(Objects.requireNonNullElseGet(
                Printer.getDefaultPrinter(),
                () -> Printer.getAllPrinters().iterator().next()));
        if (!job.showPrintDialog(owner)) {
            return;
        }
        boolean sent = pages.stream().allMatch(page -> {
            PageLayout layout = job.getPrinter()
                    .createPageLayout(
                            paper == PaperSize.A4 ? Paper.A4 : Paper.NA_LETTER,
                            page.width() > page.height() ? PageOrientation.LANDSCAPE : PageOrientation.PORTRAIT,
                            Printer.MarginType.HARDWARE_MINIMUM);
            return job.printPage(layout, fitted(page, layout.getPrintableWidth(), layout.getPrintableHeight()));
        });
        if (!job.endJob() || !sent) {
            throw new BadInputException(
                    tr(
                            "The printer did not take every page. Check it, or export the cutting sheets as a PDF and print that."));
        }
    }

    private static Group fitted(Page page, double width, double height) {
        Group shapes = NodeSurface.of(page);
        double scale = Math.min(width / page.width(), height / page.height());
        shapes.getTransforms().add(new Scale(scale, scale));
        return new Group(shapes);
    }
}

package nestbench.io.export;

import static nestbench.words.Words.tr;

import java.awt.Graphics2D;
import java.awt.print.Book;
import java.awt.print.PageFormat;
import java.awt.print.Paper;
import java.awt.print.Printable;
import java.awt.print.PrinterException;
import java.awt.print.PrinterJob;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import java.util.stream.Stream;
import javax.print.PrintService;
import javax.print.PrintServiceLookup;
import javax.print.attribute.HashPrintRequestAttributeSet;
import javax.print.attribute.PrintRequestAttributeSet;
import javax.print.attribute.standard.JobName;
import javax.print.attribute.standard.MediaSizeName;
import javax.print.attribute.standard.Sides;
import nestbench.drawing.surface.Page;
import nestbench.drawing.surface.PaperSize;
import nestbench.model.BadInputException;
import nestbench.model.Numbers;

/** The computer's printers. Pages go to them as vectors and at actual size, so that labels land on their stickers. */
public final class SystemPrinters implements Printers {
    @Override
    public List<String> names() {
        return Stream.concat(Stream.ofNullable(PrintServiceLookup.lookupDefaultPrintService()), services())
                .map(PrintService::getName)
                .distinct()
                .toList();
    }

    @Override
    public void print(Request request, DoubleConsumer progress) {
        PrintService printer = services()
                .filter(service -> service.getName().equals(request.printer()))
                .findFirst()
                .orElseThrow(() -> new BadInputException(
                        tr("The printer {0} is no longer there; choose another.", request.printer())));
        print(request, printer, progress);
    }

    static void print(Request request, PrintService printer, DoubleConsumer progress) {
        try {
            // Java asks for copies inside its PostScript, which a spooler may ignore, so each copy is a job of its own.
            for (int copy = 0; copy < request.copies(); copy++) {
                int done = copy;
                PrinterJob job = PrinterJob.getPrinterJob();
                job.setPrintService(printer);
                job.setPageable(bookOf(request.pages(), share -> progress.accept((done + share) / request.copies())));
                job.print(attributesOf(request));
            }
        } catch (PrinterException e) {
            throw new BadInputException(
                    tr(
                            "The printer {0} did not take the pages ({1}). Check it, or export a PDF and print that.",
                            request.printer(),
                            Objects.requireNonNullElse(e.getCause(), e).getMessage()),
                    e);
        }
    }

    private static Stream<PrintService> services() {
        return Stream.of(PrintServiceLookup.lookupPrintServices(null, null));
    }

    private static PrintRequestAttributeSet attributesOf(Request request) {
        PrintRequestAttributeSet attributes = new HashPrintRequestAttributeSet();
        // The name goes on the spooler's command line.
        attributes.add(new JobName(Numbers.shortened(request.title()).replaceAll("[\\p{Cc}'\"]", " "), null));

        if (request.oneSided()) {
            attributes.add(Sides.ONE_SIDED);
        }
        paperOf(request.pages().get(0))
                .ifPresent(paper ->
                        attributes.add(paper == PaperSize.A4 ? MediaSizeName.ISO_A4 : MediaSizeName.NA_LETTER));
        return attributes;
    }

    private static Book bookOf(List<Page> pages, DoubleConsumer progress) {
        Book book = new Book();
        for (Page page : pages) {
            Printable painter = (graphics, format, index) -> {
                progress.accept((double) index / pages.size());
                page.paint(new GraphicsSurface((Graphics2D) graphics));
                return Printable.PAGE_EXISTS;
            };
            book.append(painter, formatOf(page));
        }
        return book;
    }

    /** Office paper is always fed upright. A roll's label is fed as it is drawn. */
    private static PageFormat formatOf(Page page) {
        boolean turned = paperOf(page).isPresent() && page.width() > page.height();
        Paper paper = new Paper();
        paper.setSize(turned ? page.height() : page.width(), turned ? page.width() : page.height());
        paper.setImageableArea(0, 0, paper.getWidth(), paper.getHeight());
        PageFormat format = new PageFormat();
        format.setPaper(paper);
        format.setOrientation(turned ? PageFormat.LANDSCAPE : PageFormat.PORTRAIT);
        return format;
    }

    private static Optional<PaperSize> paperOf(Page page) {
        return Stream.of(PaperSize.values())
                .filter(paper -> Math.abs(paper.box(false).height() - Math.max(page.width(), page.height())) < 1)
                .findFirst();
    }
}

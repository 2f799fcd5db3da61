package nestbench.drawing.sheets;

import static nestbench.words.Words.tr;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import nestbench.drawing.Box;
import nestbench.drawing.Captions;
import nestbench.drawing.LayoutPainter;
import nestbench.drawing.Page;
import nestbench.drawing.PaperSize;
import nestbench.drawing.Surface;
import nestbench.drawing.TextMetrics;
import nestbench.drawing.TextStyle;
import nestbench.drawing.Viewport;
import nestbench.drawing.Worth;
import nestbench.model.Layout;
import nestbench.model.Plan;
import nestbench.model.Stock;

/** A plan on paper: a page to pull stock from, and then a page a layout, with its drawing, parts and cuts. */
public final class CuttingSheets {
    private static final double MARGIN = 30;
    private static final double HEADER = 50;
    private static final double FOOTER = 14;
    private static final double GAP = 6;

    /** The most of a page that the lists take from the drawing; the rest of them runs on to further pages. */
    private static final double LIST_SHARE = 0.36;

    /** The lines at the top of a page. */
    private record Header(boolean landscape, String heading, String details, String settings) {}

    private final Plan plan;
    private final PaperSize paper;
    private final LocalDate date;
    private final TextMetrics metrics;
    private final LayoutPainter painter;
    private final List<Page> pages = new ArrayList<>();

    private CuttingSheets(Plan plan, PaperSize paper, LocalDate date, TextMetrics metrics) {
        this.plan = plan;
        this.paper = paper;
        this.date = date;
        this.metrics = metrics;
        painter = new LayoutPainter(plan.job(), 7.5);
    }

    public static List<Page> of(Plan plan, PaperSize paper, LocalDate date, TextMetrics metrics) {
        CuttingSheets sheets = new CuttingSheets(plan, paper, date, metrics);
        Header cover = new Header(false, tr("Stock to pull"), Captions.figures(plan), Worth.proof(plan));
        Listing stock = new Listing(ShopLists.cover(plan), sheets.body(cover).width(), 1, metrics);
        sheets.add(cover, stock.take(sheets.body(cover)), stock);
        IntStream.range(0, plan.layouts().size()).forEach(sheets::addLayout);
        return List.copyOf(sheets.pages);
    }

    private void addLayout(int index) {
        Layout layout = plan.layouts().get(index);
        Stock stock = painter.stockOf(layout);
        boolean landscape = stock.size().length() >= stock.size().width();
        Header header = new Header(
                landscape,
                Captions.heading(plan, index, stock),
                Captions.details(layout, stock, plan.job().unit()),
                Captions.joined(Captions.settings(stock, plan.job()), Captions.legend(layout)));
        Box body = body(header);
        Listing lists =
                new Listing(ShopLists.ofLayout(layout, painter, plan.job()), body.width(), landscape ? 4 : 3, metrics);
        Box drawing = body.inset(0, 0, 0, lists.heightWithin(LIST_SHARE * body.height()) + GAP);
        Box room = painter.roomForSheet(drawing.inset(0, Leaders.ROOM, 0, 0));
        double scale = Viewport.scaleToFit(stock.size(), room);
        Box sheet =
                new Box(room.x(), room.y(), room.width(), scale * stock.size().width());
        Viewport view = Viewport.centred(stock.size(), sheet, scale);
        Consumer<Surface> picture = surface ->
                Leaders.draw(surface, painter.paint(surface, layout, view, body), view, view.box(stock.size()), body);
        add(
                header,
                picture.andThen(
                        lists.take(body.inset(0, drawing.height() - room.height() + sheet.height() + GAP, 0, 0))),
                lists);
    }

    /** Adds a page, and as many more as what is left of its listing needs. */
    private void add(Header header, Consumer<Surface> content, Listing rest) {
        addPage(header, content);
        Header further = new Header(header.landscape(), tr("{0} (continued)", header.heading()), header.details(), "");
        while (rest.hasMore()) {
            addPage(further, rest.take(body(further)));
        }
    }

    private void addPage(Header header, Consumer<Surface> content) {
        int number = pages.size() + 1;
        Box whole = paper.box(header.landscape());
        pages.add(new Page(whole.width(), whole.height(), surface -> {
            paintFrame(surface, header, number);
            content.accept(surface);
        }));
    }

    private void paintFrame(Surface surface, Header header, int number) {
        Box box = inMargins(header);
        TextStyle large = TextStyle.strong(15);
        TextStyle medium = TextStyle.plain(10);
        TextStyle small = TextStyle.faint(8);
        surface.text(header.heading(), box.x(), box.y() + 13, large);
        double roomForTitle = box.width() - surface.widthOf(header.heading(), large) - 3 * GAP;
        surface.textEndingAt(
                surface.shortened(Captions.title(plan.job()), roomForTitle, TextStyle.plain(12)),
                box.right(),
                box.y() + 13,
                TextStyle.plain(12));
        surface.textWithin(header.details(), box.x(), box.y() + 29, box.width(), medium);
        surface.textWithin(header.settings(), box.x(), box.y() + 42, box.width(), small);
        surface.text(Captions.joined(tr("Plan {0}", plan.id()), date.toString()), box.x(), box.bottom(), small);
        surface.textEndingAt(tr("Page {0} of {1}", number, pages.size()), box.right(), box.bottom(), small);
    }

    private Box inMargins(Header header) {
        return paper.box(header.landscape()).inset(MARGIN, MARGIN - 6, MARGIN, MARGIN - 8);
    }

    private Box body(Header header) {
        return inMargins(header).inset(0, HEADER, 0, FOOTER);
    }
}

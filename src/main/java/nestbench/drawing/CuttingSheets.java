package nestbench.drawing;

import static nestbench.words.Words.tr;

import java.util.function.Supplier;
import nestbench.model.Layout;
import nestbench.model.Numbers;
import nestbench.model.Plan;
import nestbench.model.Stock;

/** A plan on paper: a page a layout, with its drawing and parts list. What is unplaced comes first, where it cannot be missed. */
public final class CuttingSheets {
    private static final double A4_LONG = 841.89;
    private static final double A4_SHORT = 595.28;
    private static final double MARGIN = 30;
    private static final double HEADER = 52;
    private static final double FOOTER = 16;
    private static final double GAP = 8;

    /** The most of a page that a parts list takes from its drawing; the rest of it runs on to further pages. */
    private static final double LIST_SHARE = 0.3;

    private final Plan plan;
    private final Paper paper;
    private final LayoutPainter painter;
    private int pages;

    /** A page with its header and footer drawn, and the room between them. */
    private record Page(Surface surface, Box body) {}

    private CuttingSheets(Plan plan, Paper paper) {
        this.plan = plan;
        this.paper = paper;
        painter = new LayoutPainter(plan.job(), 7.5);
    }

    public static void print(Plan plan, Paper paper) {
        CuttingSheets sheets = new CuttingSheets(plan, paper);
        if (!plan.unplaced().isEmpty() || plan.layouts().isEmpty()) {
            sheets.printUnplaced();
        }
        for (int index = 0; index < plan.layouts().size(); index++) {
            sheets.printLayout(index);
        }
    }

    private void printUnplaced() {
        String heading = plan.unplaced().isEmpty()
                ? tr("Nothing to cut")
                : tr("Not in this plan: {0}", Numbers.counted(plan.unplacedParts(), "part"));
        TextStyle style = TextStyle.plain(11);
        Supplier<Page> fresh = () -> newPage(true, heading, Colour.WARNING, Captions.figures(plan), "");
        Page page = fresh.get();
        double y = page.body().y();
        for (String entry : Captions.unplaced(plan)) {
            for (String line : page.surface().wrapped(entry, page.body().width(), style)) {
                if (y + 16 > page.body().bottom()) {
                    page = fresh.get();
                    y = page.body().y();
                }
                y += 16;
                page.surface().text(line, page.body().x(), y, style);
            }
        }
    }

    private void printLayout(int index) {
        Layout layout = plan.layouts().get(index);
        Stock stock = painter.stockOf(layout);
        boolean landscape = stock.size().length() >= stock.size().width();
        String heading = Captions.heading(plan, index, stock);
        String details = Captions.details(layout, stock, plan.job().unit());
        Page page = newPage(
                landscape,
                heading,
                Colour.INK,
                details,
                Captions.joined(Captions.settings(stock, plan.job()), Captions.legend(layout)));

        PartsTable table = new PartsTable(
                painter.partsList(layout), layout.count(), plan.job().unit());
        Box body = page.body();
        double listHeight = Math.min(table.heightAt(body.width()), LIST_SHARE * body.height());
        Box room = painter.roomForSheet(body.inset(0, 0, 0, listHeight + GAP));
        double scale = Viewport.scaleToFit(stock.size(), room);
        Box sheet =
                new Box(room.x(), room.y(), room.width(), scale * stock.size().width());
        painter.paint(page.surface(), layout, Viewport.centred(stock.size(), sheet, scale), body);

        table.printNext(
                page.surface(), body.inset(0, sheet.height() + body.height() - listHeight - room.height(), 0, 0));
        while (table.hasMore()) {
            Page further = newPage(landscape, tr("{0} (parts list, continued)", heading), Colour.INK, details, "");
            table.printNext(further.surface(), further.body());
        }
    }

    private Page newPage(boolean landscape, String heading, Colour colour, String details, String settings) {
        Box whole = landscape ? new Box(0, 0, A4_LONG, A4_SHORT) : new Box(0, 0, A4_SHORT, A4_LONG);
        Surface surface = paper.newPage(whole.width(), whole.height());
        Box box = whole.inset(MARGIN, MARGIN - 6, MARGIN, MARGIN - 8);
        TextStyle large = TextStyle.strong(15).in(colour);
        TextStyle medium = TextStyle.plain(10);
        TextStyle small = TextStyle.faint(8);
        surface.text(heading, box.x(), box.y() + 13, large);
        double roomForTitle = box.width() - surface.widthOf(heading, large) - 2 * GAP;
        surface.textEndingAt(
                surface.shortened(Captions.title(plan.job()), roomForTitle, TextStyle.plain(12)),
                box.right(),
                box.y() + 13,
                TextStyle.plain(12));
        surface.text(surface.shortened(details, box.width(), medium), box.x(), box.y() + 29, medium);
        surface.text(surface.shortened(settings, box.width(), small), box.x(), box.y() + 42, small);

        String number = tr("Page {0}", ++pages);
        String footer = Captions.joined(tr("Plan {0}", plan.id()), Captions.figures(plan));
        surface.text(surface.shortened(footer, box.width() - 60, small), box.x(), box.bottom(), small);
        surface.textEndingAt(number, box.right(), box.bottom(), small);
        return new Page(surface, box.inset(0, HEADER, 0, FOOTER));
    }
}

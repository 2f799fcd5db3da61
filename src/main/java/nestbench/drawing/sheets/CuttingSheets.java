package nestbench.drawing.sheets;

import static nestbench.words.Words.tr;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import nestbench.drawing.captions.Captions;
import nestbench.drawing.captions.FinishCaptions;
import nestbench.drawing.captions.MachineCaptions;
import nestbench.drawing.captions.WorthCaptions;
import nestbench.drawing.layout.LayoutPainter;
import nestbench.drawing.layout.Tinting;
import nestbench.drawing.layout.Viewport;
import nestbench.drawing.surface.Box;
import nestbench.drawing.surface.Colour;
import nestbench.drawing.surface.Page;
import nestbench.drawing.surface.PaperSize;
import nestbench.drawing.surface.Surface;
import nestbench.drawing.surface.TextMetrics;
import nestbench.drawing.surface.TextStyle;
import nestbench.model.cutting.FenceStep;
import nestbench.model.cutting.FenceSteps;
import nestbench.model.figures.PartMarks;
import nestbench.model.figures.PatternRun;
import nestbench.model.geometry.Size;
import nestbench.model.job.Stock;
import nestbench.model.plan.Layout;
import nestbench.model.plan.Plan;

/** A plan on paper: a page to pull stock from, and then each pattern with its drawing, parts and cuts. Two simple layouts share a page. */
public final class CuttingSheets {
    private static final double MARGIN = 30;
    private static final double FOOTER = 14;
    private static final double GAP = 6;
    private static final double CAPTION = 13;

    /** The most of a page that the lists take from the drawing; the rest of them runs on to further pages. */
    private static final double LIST_SHARE = 0.36;

    private static final double SHRINKING_THAT_SAVES_A_PAGE = 0.9;

    /** A layout is simple if, on half a page, its lists take no more than this share and no part is narrower than this. */
    private static final double SIMPLE_LIST_SHARE = 0.3;

    private static final double SIMPLE_NARROWEST_PART = 10;

    /** A layout's heading, drawing and lists, placed. */
    private record Section(int index, Heading heading, LayoutDrawing drawing, Listing lists, Box roomForLists) {}

    /** One way to share the room under a heading. */
    private record Arrangement(Box drawing, Listing lists, boolean beside) {}

    private final Plan plan;
    private final PaperSize paper;
    private final Tinting tinting;
    private final LocalDate date;
    private final TextMetrics metrics;
    private final List<PrintedPattern> patterns;
    private final List<Page> pages = new ArrayList<>();

    /** What the last page shows, and the room that is left on it. */
    private List<Consumer<Surface>> content = new ArrayList<>();

    private Box room = new Box(0, 0, 0, 0);

    private CuttingSheets(Plan plan, PaperSize paper, Tinting tinting, LocalDate date, TextMetrics metrics) {
        this.plan = plan;
        this.paper = paper;
        this.tinting = tinting;
        this.date = date;
        this.metrics = metrics;
        LayoutPainter painter = new LayoutPainter(plan.job(), 7.5, tinting);
        PartMarks marks = PartMarks.of(plan);
        patterns = PatternRun.of(plan).stream()
                .map(run -> new PrintedPattern(run, painter, marks))
                .toList();
    }

    public static List<Page> of(Plan plan, PaperSize paper, Tinting tinting, LocalDate date, TextMetrics metrics) {
        CuttingSheets sheets = new CuttingSheets(plan, paper, tinting, date, metrics);
        sheets.addCover();
        for (int index = 0; index < sheets.patterns.size(); ) {
            if (sheets.addPairIfSimple(index)) {
                index += 2;
            } else {
                sheets.addAlone(index++);
            }
        }
        return List.copyOf(sheets.pages);
    }

    private void addCover() {
        Listing stock = new Listing(CoverList.of(plan, tinting), area(false).width(), 1, metrics);
        String heading = tr("Stock to pull");
        startPage(false, heading, Captions.figures(plan), WorthCaptions.proof(plan));
        addList(stock, () -> startPage(false, tr("{0} (continued)", heading), "", ""));
    }

    private boolean addPairIfSimple(int index) {
        if (index + 1 == patterns.size()
                || !stockOf(index).material().equals(stockOf(index + 1).material())) {
            return false;
        }
        Box whole = area(false);
        double half = whole.height() / 2 + GAP;
        Section upper = section(index, whole.inset(0, 0, 0, half), false, SIMPLE_LIST_SHARE);
        if (!isSimple(upper)) {
            return false;
        }
        Section lower = section(index + 1, whole.inset(0, half, 0, 0), false, SIMPLE_LIST_SHARE);
        if (!isSimple(lower)) {
            return false;
        }
        startPage(false);
        add(upper, false);
        content.add(
                surface -> surface.line(whole.x(), whole.centreY(), whole.right(), whole.centreY(), Colour.INK, 1.2));
        add(lower, false);
        return true;
    }

    private static boolean isSimple(Section section) {
        return section.lists().fitsIn(section.roomForLists().height())
                && section.drawing().details().isEmpty()
                && section.drawing().narrowestPart() >= SIMPLE_NARROWEST_PART;
    }

    /** The page is turned to suit the sheet. */
    private void addAlone(int index) {
        boolean landscape =
                stockOf(index).size().length() >= stockOf(index).size().width();
        startPage(landscape);
        add(section(index, area(landscape), landscape, LIST_SHARE), landscape);
    }

    private Section section(int index, Box area, boolean landscape, double listShare) {
        PrintedPattern pattern = patterns.get(index);
        Layout layout = pattern.layout;
        Stock stock = stockOf(index);
        Heading heading = heading(
                Captions.heading(pattern.run, stock),
                Captions.details(layout, stock, plan.job().unit()),
                Captions.joined(
                        Captions.settings(stock, plan.job()),
                        Captions.legend(layout),
                        MachineCaptions.order(plan),
                        MachineCaptions.rackLegend(plan.job()),
                        FinishCaptions.setLegend(layout)),
                area);
        Box body = heading.body();
        List<FenceStep> steps = FenceSteps.of(
                layout, stock.usable(plan.job().rules()), plan.job().rules().kerf());
        Arrangement best =
                arrange(ShopLists.ofPattern(pattern, steps), stock.size(), body, landscape ? 4 : 3, listShare);
        LayoutDrawing drawing = new LayoutDrawing(pattern, steps, best.drawing(), metrics);
        Box forLists = best.beside()
                ? body.inset(best.drawing().width() + 2 * GAP, 0, 0, 0)
                : body.inset(0, drawing.bottom() + GAP - body.y(), 0, 0);
        return new Section(index, heading, drawing, best.lists(), forLists);
    }

    /** The lists go under the drawing, unless they all fit beside it and leave it about as large, or larger. */
    private Arrangement arrange(List<Listing.Entry> entries, Size sheet, Box body, int columns, double listShare) {
        Listing under = new Listing(entries, body.width(), columns, metrics);
        Box above = body.inset(0, 0, 0, under.heightWithin(listShare * body.height()) + GAP);
        double toBeat = Viewport.scaleToFit(sheet, above)
                * (under.fitsIn(listShare * body.height()) ? 1 : SHRINKING_THAT_SAVES_A_PAGE);
        for (int taken = 1; taken <= columns / 2; taken++) {
            double width = taken * (body.width() + 2 * GAP) / columns;
            Box left = body.inset(0, 0, width, 0);
            Listing beside = new Listing(entries, width - 2 * GAP, taken, metrics);
            if (Viewport.scaleToFit(sheet, left) > toBeat && beside.fitsIn(body.height())) {
                return new Arrangement(left, beside, true);
            }
        }
        return new Arrangement(above, under, false);
    }

    private void add(Section section, boolean landscape) {
        Stock stock = stockOf(section.index());
        Runnable goOn = () -> startPage(
                landscape,
                tr("{0} (continued)", Captions.heading(patterns.get(section.index()).run, stock)),
                Captions.details(
                        patterns.get(section.index()).layout, stock, plan.job().unit()),
                "");
        content.add(section.heading()::paint);
        content.add(section.drawing()::paint);
        room = section.roomForLists();
        addList(section.lists(), goOn);
        Box body = section.heading().body();
        if (section.roomForLists().x() > body.x()) {
            // Lists that stand beside the drawing never run on, so the room under the drawing is free.
            room = new Box(
                    body.x(),
                    section.drawing().bottom() + GAP,
                    section.roomForLists().x() - body.x(),
                    body.bottom() - section.drawing().bottom() - GAP);
        }
        addDetails(section.drawing(), goOn);
    }

    private void addList(Listing list, Runnable nextPage) {
        while (true) {
            double height = list.heightWithin(room.height());
            content.add(list.take(room));
            room = room.inset(0, height + GAP, 0, 0);
            if (!list.hasMore()) {
                return;
            }
            nextPage.run();
        }
    }

    /** In rows, like words. */
    private void addDetails(LayoutDrawing drawing, Runnable nextPage) {
        double x = room.x();
        double rowHeight = 0;
        for (Detail detail : drawing.details()) {
            if (x + detail.width() > room.right()) {
                room = room.inset(0, rowHeight + GAP, 0, 0);
                x = room.x();
                rowHeight = 0;
            }
            if (CAPTION + detail.height() > room.height() || detail.width() > room.width()) {
                nextPage.run();
                x = room.x();
                rowHeight = 0;
            }
            Box box = new Box(x, room.y() + CAPTION, detail.width(), detail.height());
            content.add(surface -> {
                surface.text(
                        tr("Detail {0}", detail.letter()),
                        box.x(),
                        box.y() - 4,
                        TextStyle.strong(8.5).in(Detail.FRAME));
                drawing.paint(surface, detail, box);
            });
            x = box.right() + 2 * GAP;
            rowHeight = Math.max(rowHeight, CAPTION + detail.height());
        }
    }

    private void startPage(boolean landscape, String title, String details, String settings) {
        startPage(landscape);
        Heading heading = heading(title, details, settings, area(landscape));
        content.add(heading::paint);
        room = heading.body();
    }

    private void startPage(boolean landscape) {
        int number = pages.size() + 1;
        Box whole = paper.box(landscape);
        List<Consumer<Surface>> painters = new ArrayList<>();
        content = painters;
        pages.add(new Page(whole.width(), whole.height(), surface -> {
            painters.forEach(each -> each.accept(surface));
            paintFooter(surface, area(landscape), number);
        }));
    }

    private void paintFooter(Surface surface, Box area, int number) {
        TextStyle small = TextStyle.faint(8);
        double y = area.bottom() + FOOTER;
        surface.text(Captions.joined(tr("Plan {0}", plan.id()), date.toString()), area.x(), y, small);
        surface.textEndingAt(tr("Page {0} of {1}", number, pages.size()), area.right(), y, small);
    }

    private Heading heading(String title, String details, String settings, Box area) {
        return new Heading(title, Captions.title(plan.job()), details, settings, area, metrics);
    }

    private Stock stockOf(int index) {
        return patterns.get(index).stock();
    }

    /** Inside the margins, and above the footer. */
    private Box area(boolean landscape) {
        return paper.box(landscape).inset(MARGIN, MARGIN - 6, MARGIN, MARGIN - 8 + FOOTER);
    }
}

package nestbench.drawing.captions;

import static java.util.Objects.requireNonNull;
import static nestbench.words.Words.counted;
import static nestbench.words.Words.phrase;
import static nestbench.words.Words.tr;

import java.text.Bidi;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import nestbench.model.figures.PatternRun;
import nestbench.model.geometry.Axis;
import nestbench.model.geometry.Lengths;
import nestbench.model.geometry.Rect;
import nestbench.model.geometry.Shape;
import nestbench.model.geometry.Size;
import nestbench.model.geometry.Unit;
import nestbench.model.job.Bands;
import nestbench.model.job.Goal;
import nestbench.model.job.Item;
import nestbench.model.job.Job;
import nestbench.model.job.Stock;
import nestbench.model.plan.Layout;
import nestbench.model.plan.Plan;
import nestbench.model.plan.PlanRemark;
import nestbench.model.plan.Summary;
import nestbench.model.plan.Zone;
import nestbench.words.LocalNumbers;

/** The words that go with a plan, the same in the window, on paper and on the terminal. */
public final class Captions {
    private static final String DOT = "  ·  ";
    private static final char LEFT_TO_RIGHT_MARK = 0x200E;
    private static final char RIGHT_TO_LEFT_EMBEDDING = 0x202B;
    private static final char END_OF_EMBEDDING = 0x202C;
    private static final int MOST_SIZES_NAMED = 4;

    private Captions() {}

    public static String title(Job job) {
        return job.name().isBlank() ? tr("Untitled job") : job.name();
    }

    /** "Layout 2 of 5: cut 3 sheets", or "Layouts 2–4 of 5: cut 8 sheets, 4 at a time". */
    public static String heading(PatternRun run, Stock stock) {
        int sheets = run.sheets();
        int book = Math.min(sheets, stock.bookUnder(run.plan().job().rules()));
        String pieces = pieces(stock, sheets);
        return tr(
                run.layouts().size() == 1
                        ? phrase("Layout {0} of {1}: cut {2}")
                        : phrase("Layouts {0} of {1}: cut {2}"),
                numbers(run),
                run.plan().layouts().size(),
                book > 1 ? tr("{0}, {1} at a time", pieces, book) : pieces);
    }

    /** "3 sheets", or "1 remnant". */
    public static String pieces(Stock stock, int count) {
        return stock.isRemnant()
                ? counted(count, "{0} remnant", "{0} remnants")
                : counted(count, "{0} sheet", "{0} sheets");
    }

    /** "2", or "2–4". */
    public static String numbers(PatternRun run) {
        return run.layouts().size() == 1 ? String.valueOf(run.end()) : (run.first() + 1) + "–" + run.end();
    }

    /** "in 5 layouts", or "in 2 patterns" if some differ only in their labels. */
    public static String spread(Plan plan) {
        int patterns = PatternRun.of(plan).size();
        return patterns < plan.layouts().size()
                ? counted(patterns, "in {0} pattern", "in {0} patterns")
                : counted(patterns, "in {0} layout", "in {0} layouts");
    }

    /** "3 × S1, 91.2%", for under a thumbnail. */
    public static String brief(Layout layout, Size sheet) {
        return LocalNumbers.grouped(layout.count()) + " × " + contained(layout.stock()) + ", "
                + LocalNumbers.percent(layout.utilisation(sheet));
    }

    /** What is most often varied between runs: the sheet sizes and the kerf. */
    public static String setUp(Job job) {
        String sizes = job.sheets().stream()
                .map(sheet -> sheet.size().label(job.unit()))
                .distinct()
                .limit(MOST_SIZES_NAMED)
                .collect(Collectors.joining(", "));
        return joined(sizes, kerf(job));
    }

    /** "kerf 3.2 mm". */
    public static String kerf(Job job) {
        return tr("kerf {0}", withUnit(job.rules().kerf(), job.unit()));
    }

    /** What a kerf of 0 means, since it is also what a job has when nobody has set one; otherwise empty text. */
    public static String kerfWarning(Job job) {
        return job.rules().kerf() > 0
                ? ""
                : tr(
                        "The kerf is 0, so the parts touch. That suits a shear or a glass cutter; for a saw, give its blade's width as the kerf.");
    }

    /** "30 1/2 in". */
    public static String withUnit(long length, Unit unit) {
        return Lengths.label(length, unit) + " " + unit.label();
    }

    /** "Sheet S1 · Oak 18 · 2800 × 2070 mm · 12 parts · 91.2% used". */
    public static String details(Layout layout, Stock stock, Unit unit) {
        return joined(
                name(stock),
                stock.material(),
                withUnit(stock.size(), unit),
                counted(layout.parts().size(), "{0} part", "{0} parts"),
                tr("{0} used", LocalNumbers.percent(layout.utilisation(stock.size()))),
                stock.hasDefects() ? tr("{0}, ringed or crossed out", MachineCaptions.defects(stock)) : "");
    }

    public static String name(Stock stock) {
        return stock.isRemnant() ? tr("Remnant {0}", stock.id()) : tr("Sheet {0}", stock.id());
    }

    /** "#4 Shelf". */
    public static String numberAndName(Item item) {
        return ("#" + contained(item.id()) + " " + inItsOwnDirection(item.name())).strip();
    }

    /** A name that starts in Hebrew or Arabic runs on to the left, even where it has Latin letters. */
    private static String inItsOwnDirection(String name) {
        return Bidi.requiresBidi(name.toCharArray(), 0, name.length())
                        && !new Bidi(name, Bidi.DIRECTION_DEFAULT_LEFT_TO_RIGHT).baseIsLeftToRight()
                ? RIGHT_TO_LEFT_EMBEDDING + name + END_OF_EMBEDDING
                : name;
    }

    /** "2800 × 2070 mm". */
    public static String withUnit(Shape shape, Unit unit) {
        return shape.label(unit) + " " + unit.label();
    }

    /** For a picture that has no room for every layout. */
    public static String onlyTheFirst(int shown, int layouts) {
        return tr(
                "Only the first {0} of {1} are shown; the PDF has them all.",
                shown, counted(layouts, "{0} layout", "{0} layouts"));
    }

    /** A line for each band, such as "L1 L2: ABS 1". */
    public static List<String> bands(Bands bands) {
        List<String> edges = Bands.EDGE_NAMES;
        return IntStream.range(0, edges.size())
                .boxed()
                .filter(edge -> !bands.all().get(edge).isEmpty())
                .collect(Collectors.groupingBy(
                        bands.all()::get, LinkedHashMap::new, Collectors.mapping(edges::get, Collectors.joining(" "))))
                .entrySet()
                .stream()
                .map(band -> band.getValue() + ": " + band.getKey())
                .toList();
    }

    /** What the heavy lines on a layout mean, or empty text if it has none. */
    public static String legend(Layout layout) {
        String roles = layout.zones().stream()
                .map(Zone::role)
                .distinct()
                .sorted()
                .map(Captions::outlineOf)
                .collect(Collectors.joining("; "));
        return roles.isEmpty() ? "" : tr("Outlines: {0}", roles);
    }

    /** As {@code ZonePainter} draws it. */
    private static String outlineOf(Zone.Role role) {
        return switch (role) {
            case SEGMENT -> tr("segments heavy red");
            case LAYER -> tr("layers blue, numbered");
            case SECTION -> tr("sections blue, numbered");
            case STRIP -> tr("strips black");
            case BLOCK -> tr("blocks black");
        };
    }

    /** What the operator must set before the first cut. */
    public static String settings(Stock stock, Job job) {
        Rect usable = stock.usable(job.rules());
        String trim = usable.size().equals(stock.size())
                ? tr("no trim")
                : tr(
                        "trim left {0}, right {1}, bottom {2}, top {3}",
                        Lengths.label(usable.x(), job.unit()),
                        Lengths.label(stock.size().length() - usable.end(Axis.X), job.unit()),
                        Lengths.label(usable.y(), job.unit()),
                        Lengths.label(stock.size().width() - usable.end(Axis.Y), job.unit()));
        return joined(tr("Unit: {0}", job.unit().label()), kerf(job), trim);
    }

    /** "5 sheets + 1 remnant". */
    public static String stockUsed(Summary summary) {
        return counted(summary.sheets(), "{0} sheet", "{0} sheets")
                + (summary.remnants() == 0 ? "" : " + " + counted(summary.remnants(), "{0} remnant", "{0} remnants"));
    }

    /** "5 sheets · cost 482.50 · 91.2% used · kerf 3.2 mm". */
    public static String figures(Plan plan) {
        Summary summary = plan.summary();
        String money = plan.job().goal() == Goal.FILL
                ? tr("value {0}", WorthCaptions.objective(plan))
                : tr("cost {0}", WorthCaptions.objective(plan));
        return joined(
                stockUsed(summary),
                money,
                tr("{0} used", LocalNumbers.percent(summary.utilisation())),
                kerf(plan.job()));
    }

    /** One line for each unplaced item: "2 × item 7 (Worktop): the stock that takes it has run out". */
    public static List<String> unplaced(Plan plan) {
        Map<String, Item> items = plan.job().itemsById();
        return plan.unplaced().stream()
                .map(row -> {
                    String name = requireNonNull(items.get(row.item())).name();
                    return tr(
                            "{0} × item {1}{2}: {3}",
                            LocalNumbers.grouped(row.quantity()),
                            contained(row.item()),
                            name.isBlank() ? "" : " (" + contained(name) + ")",
                            PlanRemark.translated(row.reason()));
                })
                .toList();
    }

    /**
     * Keeps a user's text from turning what follows it. After Hebrew or Arabic, "720 × 560" would otherwise be set from right
     * to left too, and read as 560 × 720.
     */
    public static String contained(String text) {
        return Bidi.requiresBidi(text.toCharArray(), 0, text.length()) ? text + LEFT_TO_RIGHT_MARK : text;
    }

    public static String joined(String... phrases) {
        return Arrays.stream(phrases)
                .filter(phrase -> !phrase.isBlank())
                .map(Captions::contained)
                .collect(Collectors.joining(DOT));
    }

    /** "12 items · 40 parts · 2 sheet sizes · in mm", without what the job has none of. */
    public static String contents(Job job) {
        return joined(
                job.items().isEmpty() ? "" : counted(job.items().size(), "{0} item", "{0} items"),
                job.items().isEmpty()
                        ? ""
                        : counted(job.items().stream().mapToLong(Item::ordered).sum(), "{0} part", "{0} parts"),
                job.sheets().isEmpty() ? "" : counted(job.sheets().size(), "{0} sheet size", "{0} sheet sizes"),
                job.remnants().isEmpty() ? "" : counted(job.remnants().size(), "{0} remnant", "{0} remnants"),
                tr("in {0}", job.unit().label()));
    }
}

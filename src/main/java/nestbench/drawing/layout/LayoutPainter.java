package nestbench.drawing.layout;

import static java.util.Objects.requireNonNull;
import static nestbench.words.Words.tr;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import nestbench.drawing.captions.Captions;
import nestbench.drawing.captions.FinishCaptions;
import nestbench.drawing.captions.MachineCaptions;
import nestbench.drawing.surface.Box;
import nestbench.drawing.surface.Colour;
import nestbench.drawing.surface.Surface;
import nestbench.drawing.surface.TextStyle;
import nestbench.model.figures.ChargedSheet;
import nestbench.model.figures.RackOrder;
import nestbench.model.figures.SetPlaces;
import nestbench.model.geometry.Axis;
import nestbench.model.geometry.Rect;
import nestbench.model.geometry.Size;
import nestbench.model.job.Bands;
import nestbench.model.job.Item;
import nestbench.model.job.Job;
import nestbench.model.job.Stock;
import nestbench.model.plan.Cut;
import nestbench.model.plan.Layout;
import nestbench.model.plan.Part;

/** Draws the layouts of one job: parts tinted and numbered by item, hatched waste, marked offcuts and defects, and the sheet's size. */
public final class LayoutPainter {
    private static final Colour TRIM = Colour.of(0xd5d9de);
    private static final Colour BAND = Colour.of(0x7a2e00);
    private static final Colour OFFCUT = Colour.of(0xeefaf0);
    private static final Colour OFFCUT_INK = Colour.of(0x1a6b35);
    private static final Colour CHARGE = Colour.of(0x0b4fa8);
    private static final Colour SET = Colour.of(0x6b21a8);

    private final Job job;
    private final Map<String, Stock> stockById;
    private final Map<String, Integer> rowOfItem;
    private final Tinting tinting;
    private final List<Colour> tints;

    /** What stands in for the items of places whose item differs from sheet to sheet. */
    private final Map<String, PartsRow> places;

    private final double textSize;

    /** @param textSize of the sizes on parts; numbers are larger where they fit */
    public LayoutPainter(Job job, double textSize) {
        this(job, textSize, Tinting.ITEM);
    }

    public LayoutPainter(Job job, double textSize, Tinting tinting) {
        this.tinting = tinting;
        tints = tinting.tintsFor(job);
        this.job = job;
        this.textSize = textSize;
        stockById = job.stockById();
        rowOfItem = new HashMap<>();
        job.items().forEach(item -> rowOfItem.put(item.id(), rowOfItem.size()));
        places = Map.of();
    }

    private LayoutPainter(LayoutPainter ofTheJob, Map<String, PartsRow> places, double textSize) {
        job = ofTheJob.job;
        tinting = ofTheJob.tinting;
        tints = ofTheJob.tints;
        this.textSize = textSize;
        stockById = ofTheJob.stockById;
        rowOfItem = ofTheJob.rowOfItem;
        this.places = places;
    }

    /** One that also knows these stand-ins, by their ids. */
    public LayoutPainter withPlaces(Map<String, PartsRow> standIns) {
        return new LayoutPainter(this, standIns, textSize);
    }

    LayoutPainter withTextSize(double size) {
        return new LayoutPainter(this, places, size);
    }

    public boolean hasItem(String id) {
        return rowOfItem.containsKey(id);
    }

    public Item itemOf(String id) {
        PartsRow place = places.get(id);
        return place == null ? job.items().get(rowOf(id)) : place.item();
    }

    /** The item's own tint, which it has on every layout where no neighbour has it too. */
    public Colour tintOf(String id) {
        PartsRow place = places.get(id);
        return place == null ? tints.get(rowOf(id)) : place.tint();
    }

    /** The tints of a layout's items as it is drawn, by their ids. Neighbours differ, unless tints tell orders apart. */
    public Map<String, Colour> tintsOn(Layout layout) {
        Map<String, Colour> own = new LinkedHashMap<>();
        layout.parts().stream()
                .map(Part::item)
                .distinct()
                .sorted(inTheJobsOrder())
                .forEach(item -> own.put(item, tintOf(item)));
        return tinting == Tinting.ITEM ? LayoutTints.of(layout, job.rules().kerf(), own) : own;
    }

    /** Stand-ins come last. */
    private Comparator<String> inTheJobsOrder() {
        return Comparator.comparingInt(item -> rowOfItem.getOrDefault(item, Integer.MAX_VALUE));
    }

    public Stock stockOf(Layout layout) {
        return requireNonNull(stockById.get(layout.stock()));
    }

    /** What is left of a box for the sheet, once there is room for its sizes at the left and below. */
    public Box roomForSheet(Box box) {
        return box.inset(2 * textSize, 1, 1, 2 * textSize);
    }

    /** The items on a layout, in the job's order, with how many of each one sheet yields. */
    public List<PartsRow> partsList(Layout layout) {
        Map<String, Colour> drawn = tintsOn(layout);
        return layout.yieldPerSheet().entrySet().stream()
                .sorted(Map.Entry.comparingByKey(inTheJobsOrder()))
                .map(entry -> new PartsRow(
                        itemOf(entry.getKey()), requireNonNull(drawn.get(entry.getKey())), entry.getValue()))
                .toList();
    }

    /** Draws what falls within the visible box; when zoomed in, that is a small share of the sheet. Returns the parts that it could not number. */
    public List<Part> paint(Surface surface, Layout layout, Annotations notes, Viewport view, Box visible) {
        Stock stock = stockOf(layout);
        ChargedSheet charged = notes.charged();
        // On the other sheets of its layout, the same end is waste.
        paintShapes(
                surface,
                layout,
                view,
                visible,
                charged == null || layout.count() > 1 ? stock.size().length() : charged.length());
        Lettering lettering = new Lettering(surface, textSize, visible, job.unit());
        for (int index = 0; index < layout.offcuts().size(); index++) {
            Rect offcut = layout.offcuts().get(index);
            lettering.onOffcut(
                    view.box(offcut),
                    notes.offcutIds().isEmpty() ? "" : notes.offcutIds().get(index),
                    offcut.size(),
                    OFFCUT_INK);
        }
        List<Part> unnumbered = new ArrayList<>();
        boolean grained = false;
        Map<Rect, RackOrder.Place> onRacks = notes.onRacks().stream()
                .filter(place -> place.item().hasRack())
                .collect(Collectors.toMap(place -> place.part().bounds(), Function.identity()));
        for (Part part : layout.parts()) {
            Item item = itemOf(part.item());
            Box box = view.box(part.bounds());
            grained |= !item.rotate();
            if (part instanceof Part.Panel) {
                paintBands(surface, box, item.bands(), !part.shape().equals(item.shape()));
            }
            Box free = notes.freePartOf(box, textSize);
            RackOrder.Place place = onRacks.get(part.bounds());
            if (place != null) {
                free = lettering.rackMark(free, item.rack(), place.number() + (layout.count() > 1 ? "…" : ""));
            }
            SetPlaces.Place inSet = notes.inSets().get(part.bounds());
            if (inSet != null) {
                free = lettering.cornerMark(free, FinishCaptions.setMarks(inSet));
            }
            if (notes.extras().contains(part.bounds())) {
                free = lettering.cornerMark(free, List.of(tr("Extra"), "+"));
            }
            boolean numbered = part instanceof Part.Panel panel
                    ? lettering.onPanel(free, item, panel.shape())
                    : lettering.onDisc(box, item);
            if (!numbered) {
                unnumbered.add(part);
            }
        }
        paintSets(surface, notes.inSets(), view);
        ZonePainter.paint(surface, layout.zones(), view, textSize);
        if (charged != null) {
            paintChargedLength(surface, view.box(stock.size()), view.x(charged.length()));
        }
        paintSheetSize(surface, stock.size(), view, grained, charged == null ? "" : chargeCaption(charged, layout));
        return unnumbered;
    }

    /** For whoever has drawn over the layout: a small defect may lie under anything. */
    public void ringDefects(Surface surface, Layout layout, Viewport view) {
        new DefectPainter(surface, stockOf(layout), view, textSize).ringSmallOnes();
    }

    /** A frame around each, so that it shows as one in black and white too. */
    private void paintSets(Surface surface, Map<Rect, SetPlaces.Place> inSets, Viewport view) {
        Map<List<Object>, Box> frames = new LinkedHashMap<>();
        inSets.forEach(
                (part, place) -> frames.merge(List.of(place.match().id(), place.set()), view.box(part), Box::around));
        frames.values().forEach(frame -> surface.outline(frame, SET, 0.24 * textSize));
    }

    /** A bar under the sheet, and a heavy line at the cut where it ends. */
    private void paintChargedLength(Surface surface, Box sheet, double end) {
        double below = sheet.bottom() + 0.3 * textSize;
        surface.line(sheet.x(), below, end, below, CHARGE, 0.22 * textSize);
        surface.line(end, sheet.y(), end, below + 0.11 * textSize, CHARGE, 0.22 * textSize);
    }

    private String chargeCaption(ChargedSheet charged, Layout layout) {
        String lengths = MachineCaptions.charge(charged, job.unit());
        return layout.count() > 1 ? tr("last sheet: {0}", lengths) : lengths;
    }

    private void paintSheetSize(Surface surface, Size size, Viewport view, boolean grained, String charge) {
        Box sheet = view.box(size);
        TextStyle style = TextStyle.faint(textSize);
        String length = Captions.joined(
                grained ? tr("←  {0}, grain  →", withUnit(size.length())) : withUnit(size.length()), charge);
        // Under a narrow sheet, a long caption runs out to the right, where there is no margin to cross.
        double centre = charge.isEmpty()
                ? sheet.centreX()
                : Math.max(sheet.centreX(), sheet.x() + surface.widthOf(length, style) / 2);
        surface.centredText(length, centre, sheet.bottom() + 1.1 * textSize, style, false);
        surface.centredText(withUnit(size.width()), sheet.x() - 1.1 * textSize, sheet.centreY(), style, true);
    }

    /** A banded edge has a second line just inside it, which shows in black and white too. The first of each pair is nearer the origin. */
    private void paintBands(Surface surface, Box part, Bands bands, boolean turned) {
        double inset = Math.min(0.2 * textSize, Math.min(part.width(), part.height()) / 6);
        Box box = part.inset(inset);
        for (int edge = 0; edge < 4; edge++) {
            double x = edge % 2 == 0 ? box.x() : box.right();
            double y = edge % 2 == 0 ? box.bottom() : box.y();
            boolean runsAlong = (edge < 2) != turned;
            if (!bands.all().get(edge).isEmpty()) {
                surface.line(
                        runsAlong ? box.x() : x,
                        runsAlong ? y : box.y(),
                        runsAlong ? box.right() : x,
                        runsAlong ? y : box.bottom(),
                        BAND,
                        0.6 * inset);
            }
        }
    }

    /** The drawing with no text, as for a thumbnail. */
    public void paintShapes(Surface surface, Layout layout, Viewport view, Box visible) {
        paintShapes(surface, layout, view, visible, stockOf(layout).size().length());
    }

    /** What lies beyond the length that is used is not waste, and is left blank. */
    private void paintShapes(Surface surface, Layout layout, Viewport view, Box visible, long usedLength) {
        Stock stock = stockOf(layout);
        Rect usable = stock.usable(job.rules());
        surface.fill(view.box(stock.size()), TRIM);
        hatch(surface, view.box(usable), visible);
        if (usedLength < usable.end(Axis.X)) {
            surface.fill(view.box(usable.between(Axis.X, usedLength, usable.end(Axis.X))), Colour.PAPER);
        }
        for (Rect offcut : layout.offcuts()) {
            surface.fill(view.box(offcut), OFFCUT);
            surface.outline(view.box(offcut), OFFCUT_INK, 0.8);
        }
        Map<String, Colour> drawn = tintsOn(layout);
        layout.parts()
                .forEach(part -> paintPart(
                        surface, part, requireNonNull(drawn.get(part.item())), view.box(part.bounds()), visible));
        // Parts' outlines show most cuts already; this carries each across the waste to the edge of its piece.
        layout.cuts()
                .forEach(cut -> paintCut(
                        surface, cut, view, Colour.INK, Math.min(0.4, view.scale() * (cut.to() - cut.from()) / 20)));
        surface.outline(view.box(stock.size()), Colour.INK, 1);
        DefectPainter defects = new DefectPainter(surface, stock, view, textSize);
        defects.crossLargeOnes();
        defects.ringSmallOnes();
    }

    private static void paintPart(Surface surface, Part part, Colour tint, Box box, Box visible) {
        if (box.within(visible).isEmpty()) {
            return;
        }

        double thickness = Math.min(0.7, Math.min(box.width(), box.height()) / 16);
        if (part instanceof Part.Panel) {
            surface.fill(box, tint);
            surface.outline(box, Colour.INK, thickness);
        } else {
            surface.disc(box.centreX(), box.centreY(), box.width() / 2, tint, thickness);
        }
    }

    static void paintCut(Surface surface, Cut cut, Viewport view, Colour colour, double thickness) {
        if (cut.axis() == Axis.X) {
            surface.line(view.x(cut.at()), view.y(cut.from()), view.x(cut.at()), view.y(cut.to()), colour, thickness);
        } else {
            surface.line(view.x(cut.from()), view.y(cut.at()), view.x(cut.to()), view.y(cut.at()), colour, thickness);
        }
    }

    /** Hatches the whole trimmed sheet; whatever is not then covered by a part or an offcut is waste. */
    private static void hatch(Surface surface, Box usable, Box visible) {
        Box box = usable.within(visible);
        if (!box.isEmpty()) {
            surface.hatch(box, usable.x() + usable.y());
        }
    }

    private String withUnit(long length) {
        return Captions.withUnit(length, job.unit());
    }

    private int rowOf(String item) {
        return requireNonNull(rowOfItem.get(item));
    }
}

package nestbench.io.export;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.DoubleConsumer;
import java.util.stream.Collectors;
import nestbench.io.SafeFile;
import nestbench.model.Numbers;
import nestbench.model.figures.RackOrder;
import nestbench.model.geometry.Axis;
import nestbench.model.geometry.Lengths;
import nestbench.model.geometry.Rect;
import nestbench.model.geometry.Size;
import nestbench.model.geometry.Unit;
import nestbench.model.job.Item;
import nestbench.model.job.Stock;
import nestbench.model.plan.Cut;
import nestbench.model.plan.Layout;
import nestbench.model.plan.Part;
import nestbench.model.plan.Plan;

/** A DXF file for each layout, at true size in the job's unit. It is release 12, which every machine's software reads. */
final class DxfExport {
    private static final Map<String, Integer> LAYER_COLOURS =
            new TreeMap<>(Map.of("SHEET", 7, "PARTS", 5, "CUTS", 1, "OFFCUTS", 3, "DEFECTS", 6, "TEXT", 8));

    /** Release 12 takes 256 characters in a value, and counts them as they are written. */
    private static final int LONGEST_TEXT = 255;

    // The group codes, each of which says what the value after it is.
    private static final int TYPE = 0;
    private static final int TEXT = 1;
    private static final int NAME = 2;
    private static final int DESCRIPTION = 3;
    private static final int LINE_TYPE = 6;
    private static final int LAYER = 8;
    private static final int VARIABLE = 9;
    private static final int X = 10;
    private static final int END_X = 11;
    private static final int Y = 20;
    private static final int END_Y = 21;
    private static final int SIZE = 40;
    private static final int COLOUR = 62;
    private static final int VERTICES_FOLLOW = 66;
    private static final int FLAGS_OR_NUMBER = 70;
    private static final int ALIGNMENT = 72;
    private static final int DASHES = 73;
    private static final int COMMENT = 999;

    private static final int CLOSED = 1;

    /** The letter A, which is the only alignment that a line type can have. */
    private static final int ALIGNMENT_A = 65;

    private final StringBuilder dxf = new StringBuilder();

    private DxfExport() {}

    /** Files are named by the plan's id and the layout's number, so no user's text reaches a path, and two plans never mix. */
    static void write(Plan plan, Path folder, DoubleConsumer progress) {
        SafeFile.makeFolder(folder);
        RackOrder racks = new RackOrder(plan);
        Map<String, Stock> stock = plan.job().stockById();
        for (int index = 0; index < plan.layouts().size(); index++) {
            progress.accept((double) index / plan.layouts().size());
            Layout layout = plan.layouts().get(index);
            DxfExport file = new DxfExport();
            file.begin(plan.job().unit());
            file.entities(
                    layout,
                    requireNonNull(stock.get(layout.stock())),
                    racks.onSheet(index, 0),
                    plan.job().rules().kerf());
            file.start("ENDSEC").start("EOF");
            String name = String.format(
                    Locale.ROOT,
                    "%s-%03d-x%d.dxf",
                    plan.id().replaceAll("[^A-Za-z0-9]", ""),
                    index + 1,
                    layout.count());
            SafeFile.write(
                    folder.resolve(name), out -> out.write(file.dxf.toString().getBytes(StandardCharsets.US_ASCII)));
        }
    }

    private void begin(Unit unit) {
        // Release 12 has no place for the unit.
        put(COMMENT, "Unit: " + unit.symbol());
        start("SECTION").put(NAME, "HEADER");
        put(VARIABLE, "$ACADVER").put(TEXT, "AC1009");

        start("ENDSEC");

        start("SECTION").put(NAME, "TABLES");
        start("TABLE").put(NAME, "LTYPE").put(FLAGS_OR_NUMBER, 1);
        start("LTYPE").put(NAME, "CONTINUOUS").put(FLAGS_OR_NUMBER, 0).put(DESCRIPTION, "");
        put(ALIGNMENT, ALIGNMENT_A).put(DASHES, 0).put(SIZE, 0);
        start("ENDTAB");
        start("TABLE").put(NAME, "LAYER").put(FLAGS_OR_NUMBER, LAYER_COLOURS.size());
        LAYER_COLOURS.forEach((layer, colour) -> start("LAYER")
                .put(NAME, layer)
                .put(FLAGS_OR_NUMBER, 0)
                .put(COLOUR, colour)
                .put(LINE_TYPE, "CONTINUOUS"));
        start("ENDTAB").start("ENDSEC");

        start("SECTION").put(NAME, "ENTITIES");
    }

    private void entities(Layout layout, Stock stock, List<RackOrder.Place> places, long kerf) {
        Size sheet = stock.size();
        Rect whole = new Rect(0, 0, sheet.length(), sheet.width());
        rectangle("SHEET", whole);
        for (RackOrder.Place place : places) {
            Part part = place.part();
            if (part instanceof Part.Disc disc) {
                circle(disc);
            } else {
                rectangle("PARTS", part.bounds());
            }
            label(textOf(place, layout), part.bounds(), sheet);
        }
        layout.offcuts().forEach(offcut -> rectangle("OFFCUTS", offcut));
        stock.defectsWithin(whole).forEach(defect -> rectangle("DEFECTS", defect));
        layout.cuts().forEach(cut -> line(cut, kerf));
    }

    /** "4 Shelf", or "4 Shelf [A] 3" for the third part on rack A. Of several sheets, the number is the first one's. */
    private static String textOf(RackOrder.Place place, Layout layout) {
        Item item = place.item();
        String onRack = " [" + item.rack() + "] " + place.number() + (layout.count() > 1 ? "..." : "");
        return (item.id() + " " + item.name()).strip() + (item.hasRack() ? onRack : "");
    }

    private void rectangle(String layer, Rect rect) {
        entity("POLYLINE", layer).put(VERTICES_FOLLOW, 1).at(0, 0).put(FLAGS_OR_NUMBER, CLOSED);
        entity("VERTEX", layer).at(rect.x(), rect.y());
        entity("VERTEX", layer).at(rect.end(Axis.X), rect.y());
        entity("VERTEX", layer).at(rect.end(Axis.X), rect.end(Axis.Y));
        entity("VERTEX", layer).at(rect.x(), rect.end(Axis.Y));
        entity("SEQEND", layer);
    }

    private void circle(Part.Disc disc) {
        BigDecimal radius = Lengths.toDecimal(disc.diameter()).divide(BigDecimal.valueOf(2));
        entity("CIRCLE", "PARTS").at(disc.x(), disc.y()).put(SIZE, Numbers.plain(radius));
    }

    /** Small enough to stay inside its part. A long name takes several lines, since its end may be what tells it from another. */
    private void label(String text, Rect part, Size sheet) {
        List<String> lines = linesOf(text);
        int longest = lines.stream().mapToInt(String::length).max().orElse(0);
        long height = Math.max(
                1,
                Math.min(
                        Math.min(part.width() / (4L * lines.size()), sheet.width() / 40),
                        part.length() / (longest + 2)));
        for (int line = 0; line < lines.size(); line++) {
            entity("TEXT", "TEXT")
                    .at(part.x() + height, part.y() + part.width() / 2 - line * height * 3 / 2)
                    .putLength(SIZE, height)
                    .put(TEXT, escaped(lines.get(line)));
        }
    }

    private static List<String> linesOf(String text) {
        List<String> lines = new ArrayList<>();
        int start = 0;
        int written = 0;
        for (int at = 0; at < text.length(); at = text.offsetByCodePoints(at, 1)) {
            int length = escaped(Character.toString(text.codePointAt(at))).length();
            if (written + length > LONGEST_TEXT) {
                lines.add(text.substring(start, at));
                start = at;
                written = 0;
            }
            written += length;
        }
        lines.add(text.substring(start));
        return lines;
    }

    /** Along the middle of the kerf. */
    private void line(Cut cut, long kerf) {
        long middle = cut.at() + kerf / 2;
        Axis axis = cut.axis();
        entity("LINE", "CUTS")
                .at(axis.of(middle, cut.from()), axis.of(cut.from(), middle))
                .putLength(END_X, axis.of(middle, cut.to()))
                .putLength(END_Y, axis.of(cut.to(), middle));
    }

    private DxfExport start(String type) {
        return put(TYPE, type);
    }

    private DxfExport entity(String type, String layer) {
        return start(type).put(LAYER, layer);
    }

    private DxfExport at(long x, long y) {
        return putLength(X, x).putLength(Y, y);
    }

    private DxfExport putLength(int code, long length) {
        return put(code, Lengths.format(length));
    }

    private DxfExport put(int code, Object value) {
        dxf.append(code).append("\r\n").append(value).append("\r\n");
        return this;
    }

    /** A line break would start a new group, and %, ^ and the backslash start control codes. */
    private static String escaped(String text) {
        return text.chars()
                .mapToObj(unit -> unit < ' '
                        ? " "
                        : unit > '~' || "%^\\".indexOf(unit) >= 0
                                ? "\\U+%04X".formatted(unit)
                                : Character.toString(unit))
                .collect(Collectors.joining());
    }
}

package nestbench.io.export;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.DoubleConsumer;
import java.util.stream.Collectors;
import nestbench.io.SafeFile;
import nestbench.model.Axis;
import nestbench.model.Cut;
import nestbench.model.Item;
import nestbench.model.Layout;
import nestbench.model.Lengths;
import nestbench.model.Numbers;
import nestbench.model.Part;
import nestbench.model.Plan;
import nestbench.model.Rect;
import nestbench.model.Size;
import nestbench.model.Stock;
import nestbench.model.Unit;

/** A DXF file for each layout, at true size in the job's unit. It is release 12, which every machine's software reads. */
final class DxfExport {
    private static final Map<String, Integer> LAYER_COLOURS =
            new TreeMap<>(Map.of("SHEET", 7, "PARTS", 5, "CUTS", 1, "OFFCUTS", 3, "TEXT", 8));

    private final StringBuilder dxf = new StringBuilder();

    private DxfExport() {}

    /** Files are named by the plan's id and the layout's number, so no user's text reaches a path, and two plans never mix. */
    static void write(Plan plan, Path folder, DoubleConsumer progress) {
        SafeFile.makeFolder(folder);
        Map<String, Item> items = plan.job().itemsById();
        Map<String, Stock> stock = plan.job().stockById();
        for (int index = 0; index < plan.layouts().size(); index++) {
            progress.accept((double) index / plan.layouts().size());
            Layout layout = plan.layouts().get(index);
            DxfExport file = new DxfExport();
            file.begin(plan.job().unit());
            file.entities(
                    layout,
                    requireNonNull(stock.get(layout.stock())).size(),
                    items,
                    plan.job().rules().kerf());
            file.pairs(0, "ENDSEC", 0, "EOF");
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
        int unitCode = switch (unit) {
            case IN -> 1;
            case MM -> 4;
            case CM -> 5;
        };
        pairs(0, "SECTION", 2, "HEADER", 9, "$ACADVER", 1, "AC1009", 9, "$INSUNITS", 70, unitCode, 0, "ENDSEC");
        pairs(
                0,
                "SECTION",
                2,
                "TABLES",
                0,
                "TABLE",
                2,
                "LTYPE",
                70,
                1,
                0,
                "LTYPE",
                2,
                "CONTINUOUS",
                70,
                0,
                3,
                "",
                72,
                65,
                73,
                0,
                40,
                0,
                0,
                "ENDTAB");
        pairs(0, "TABLE", 2, "LAYER", 70, LAYER_COLOURS.size());
        LAYER_COLOURS.forEach((layer, colour) -> pairs(0, "LAYER", 2, layer, 70, 0, 62, colour, 6, "CONTINUOUS"));
        pairs(0, "ENDTAB", 0, "ENDSEC", 0, "SECTION", 2, "ENTITIES");
    }

    private void entities(Layout layout, Size sheet, Map<String, Item> items, long kerf) {
        rectangle("SHEET", new Rect(0, 0, sheet.length(), sheet.width()));
        for (Part part : layout.parts()) {
            Rect box = part.bounds();
            if (part instanceof Part.Disc disc) {
                pairs(
                        0,
                        "CIRCLE",
                        8,
                        "PARTS",
                        10,
                        disc.x(),
                        20,
                        disc.y(),
                        40,
                        Numbers.plain(Lengths.toDecimal(disc.diameter()).divide(BigDecimal.valueOf(2))));
            } else {
                rectangle("PARTS", box);
            }
            String label =
                    (part.item() + " " + requireNonNull(items.get(part.item())).name()).strip();
            long height = Math.max(
                    1, Math.min(Math.min(box.width() / 4, sheet.width() / 40), box.length() / (label.length() + 2)));
            pairs(
                    0,
                    "TEXT",
                    8,
                    "TEXT",
                    10,
                    box.x() + height,
                    20,
                    box.y() + box.width() / 2,
                    40,
                    height,
                    1,
                    escaped(label));
        }
        layout.offcuts().forEach(offcut -> rectangle("OFFCUTS", offcut));
        for (Cut cut : layout.cuts()) {
            long middle = cut.at() + kerf / 2;
            Axis axis = cut.axis();
            pairs(
                    0,
                    "LINE",
                    8,
                    "CUTS",
                    10,
                    axis.of(middle, cut.from()),
                    20,
                    axis.of(cut.from(), middle),
                    11,
                    axis.of(middle, cut.to()),
                    21,
                    axis.of(cut.to(), middle));
        }
    }

    private void rectangle(String layer, Rect rect) {
        pairs(0, "POLYLINE", 8, layer, 66, 1, 10, 0, 20, 0, 70, 1);
        for (int corner = 0; corner < 4; corner++) {
            pairs(
                    0,
                    "VERTEX",
                    8,
                    layer,
                    10,
                    corner == 1 || corner == 2 ? rect.end(Axis.X) : rect.x(),
                    20,
                    corner >= 2 ? rect.end(Axis.Y) : rect.y());
        }
        pairs(0, "SEQEND", 8, layer);
    }

    /** Group codes and their values, in turn. A {@code long} is a length. */
    private void pairs(Object... codesAndValues) {
        for (Object each : codesAndValues) {
            dxf.append(each instanceof Long length ? Lengths.format(length) : each)
                    .append("\r\n");
        }
    }

    /** A line break would start a new group, and %, ^ and the backslash start control codes. */
    private static String escaped(String text) {
        return text.chars()
                .limit(200)
                .mapToObj(unit -> unit < ' '
                        ? " "
                        : unit > '~' || "%^\\".indexOf(unit) >= 0
                                ? "\\U+%04X".formatted(unit)
                                : Character.toString(unit))
                .collect(Collectors.joining());
    }
}

package nestbench.drawing.labels;

import static java.util.Objects.requireNonNull;
import static nestbench.words.Words.tr;

import com.google.zxing.EncodeHintType;
import com.google.zxing.WriterException;
import com.google.zxing.qrcode.decoder.ErrorCorrectionLevel;
import com.google.zxing.qrcode.encoder.ByteMatrix;
import com.google.zxing.qrcode.encoder.Encoder;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import nestbench.drawing.Box;
import nestbench.drawing.Captions;
import nestbench.drawing.Colour;
import nestbench.drawing.Page;
import nestbench.drawing.Surface;
import nestbench.drawing.TextStyle;
import nestbench.model.BadInputException;
import nestbench.model.Goal;
import nestbench.model.Item;
import nestbench.model.Job;
import nestbench.model.Layout;
import nestbench.model.Numbers;
import nestbench.model.Part;
import nestbench.model.Plan;
import nestbench.model.Stock;
import nestbench.model.Unit;

/** A label for every part and offcut, sheet by sheet in cutting order. */
public final class PartLabels {
    private static final int MOST_LABELS = 50_000;
    private static final int LONGEST_CODE = 120;
    private static final double PADDING = 7;

    private record Label(String title, String size, List<String> details, String code) {}

    private PartLabels() {}

    /** The first label goes in the given place of the first page, counted from 1, so that a half-used sheet can be used up. */
    public static List<Page> of(Plan plan, LabelStock stock, int firstPlace) {
        requirePlace(stock, firstPlace);
        long count = plan.layouts().stream()
                .mapToLong(layout -> (long) layout.count()
                        * (layout.parts().size() + layout.offcuts().size()))
                .sum();
        requireFewEnough(count);
        List<Label> labels = labels(plan);
        List<Page> pages = new ArrayList<>();
        for (int start = 1 - firstPlace; start < labels.size() || pages.isEmpty(); start += stock.perPage()) {
            int first = start;
            pages.add(new Page(
                    stock.page().width(),
                    stock.page().height(),
                    surface -> IntStream.range(Math.max(0, first), Math.min(labels.size(), first + stock.perPage()))
                            .forEach(index -> paint(
                                    surface,
                                    labels.get(index),
                                    stock.label(index - first).inset(PADDING)))));
        }
        return pages;
    }

    public static void requirePlace(LabelStock stock, int firstPlace) {
        if (firstPlace < 1 || firstPlace > stock.perPage()) {
            throw new BadInputException(tr(
                    "The first label cannot go in place {0}; these pages have places 1 to {1}.",
                    firstPlace, stock.perPage()));
        }
    }

    /** Refuses an order whose parts alone need too many labels. */
    public static void requireFewEnough(Job job) {
        requireFewEnough(
                job.goal() == Goal.FILL
                        ? 0
                        : job.items().stream().mapToLong(Item::ordered).sum());
    }

    private static void requireFewEnough(long labels) {
        if (labels > MOST_LABELS) {
            throw new BadInputException(tr(
                    "The plan needs {0} labels, and a file holds {1}; split the order.",
                    Numbers.grouped(labels), Numbers.grouped(MOST_LABELS)));
        }
    }

    private static List<Label> labels(Plan plan) {
        Map<String, Item> items = plan.job().itemsById();
        Unit unit = plan.job().unit();
        List<Label> labels = new ArrayList<>();
        for (int index = 0; index < plan.layouts().size(); index++) {
            Layout layout = plan.layouts().get(index);
            String source = Captions.joined(tr("Layout {0}", index + 1), plan.id());
            for (int sheet = 0; sheet < layout.count(); sheet++) {
                for (Part part : layout.parts()) {
                    Item item = requireNonNull(items.get(part.item()));
                    labels.add(new Label(
                            Captions.numberAndName(item),
                            Captions.withUnit(item.shape(), unit),
                            List.of(item.material(), Captions.bands(item.bands()), Captions.title(plan.job()), source),
                            plan.id() + "/" + (index + 1) + "/" + item.id()));
                }
                for (Stock offcut : plan.offcutsOf(index, sheet)) {
                    labels.add(new Label(
                            offcut.id(),
                            Captions.withUnit(offcut.size(), unit),
                            List.of(
                                    offcut.material(),
                                    tr("Offcut; grain along the first size"),
                                    Captions.title(plan.job()),
                                    source),
                            offcut.id()));
                }
            }
        }
        return labels;
    }

    private static void paint(Surface surface, Label label, Box box) {
        double code = Math.min(box.height(), 0.3 * box.width());
        paintCode(surface, label.code(), new Box(box.right() - code, box.bottom() - code, code, code));
        double line = Math.min(15, box.height() / 6.4);
        double besideCode = box.width() - code - PADDING;
        double y = box.y();
        for (String text : List.of(label.title(), label.size())) {
            double room = y + 1.2 * line < box.bottom() - code - 4 ? box.width() : besideCode;
            // A size or an id must never be cut short, so they shrink a long way first.
            TextStyle style = shrunkToFit(surface, text, TextStyle.strong(0.9 * line), room, 0.5);
            y += 1.15 * line;
            surface.textWithin(text, box.x(), y - 0.3 * line, room, style);
        }
        for (String text :
                label.details().stream().filter(detail -> !detail.isBlank()).toList()) {
            TextStyle style = shrunkToFit(surface, text, TextStyle.plain(0.72 * line), besideCode, 0.65);
            y += line;
            surface.textWithin(text, box.x(), y - 0.3 * line, besideCode, style);
        }
    }

    /** It aims just under the room, so that rounding does not then cut the text short. */
    private static TextStyle shrunkToFit(
            Surface surface, String text, TextStyle style, double room, double leastShare) {
        double share = Math.max(leastShare, Math.min(1, 0.99 * room / surface.widthOf(text, style)));
        return new TextStyle(style.size() * share, style.bold(), style.colour());
    }

    private static void paintCode(Surface surface, String text, Box box) {
        ByteMatrix modules;
        try {
            modules = Encoder.encode(
                            text.substring(0, Math.min(LONGEST_CODE, text.length())),
                            ErrorCorrectionLevel.M,
                            Map.of(EncodeHintType.CHARACTER_SET, "UTF-8"))
                    .getMatrix();
        } catch (WriterException e) {
            throw new IllegalStateException("A text this short always fits a QR code", e);
        }
        double side = box.width() / modules.getWidth();
        for (int row = 0; row < modules.getHeight(); row++) {
            for (int from = 0, to = 1; to <= modules.getWidth(); to++) {
                if (to == modules.getWidth() || modules.get(to, row) != modules.get(from, row)) {
                    if (modules.get(from, row) == 1) {
                        surface.fill(
                                new Box(box.x() + from * side, box.y() + row * side, (to - from) * side, side),
                                Colour.of(0));
                    }
                    from = to;
                }
            }
        }
    }
}

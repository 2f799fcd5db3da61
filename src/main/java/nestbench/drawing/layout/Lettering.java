package nestbench.drawing.layout;

import static nestbench.words.Words.tr;

import java.util.List;
import java.util.function.DoubleFunction;
import nestbench.drawing.captions.Captions;
import nestbench.drawing.surface.Box;
import nestbench.drawing.surface.Colour;
import nestbench.drawing.surface.LineBreaks;
import nestbench.drawing.surface.Surface;
import nestbench.drawing.surface.TextStyle;
import nestbench.model.geometry.Lengths;
import nestbench.model.geometry.Size;
import nestbench.model.geometry.Unit;
import nestbench.model.job.Item;

/** Writes on a part as much as fits: its number first, then its sizes along their edges, then its name. */
final class Lettering {
    private static final double LEAST_LEGIBLE_SHARE = 0.55;
    private static final double NUMBER_SHARE = 1.4;
    private static final double PADDING = 1.5;
    private static final int MOST_LINES_OF_A_NAME = 3;

    private final Surface surface;
    private final double size;
    private final Box visible;
    private final Unit unit;

    Lettering(Surface surface, double size, Box visible, Unit unit) {
        this.unit = unit;
        this.surface = surface;
        this.size = size;
        this.visible = visible;
    }

    /** Says whether there was room for the number. */
    boolean onPanel(Box whole, Item item, Size asItLies) {
        // Zoomed in, the text keeps to the part of the panel that is in view.
        Box box = whole.within(visible);
        if (Math.min(box.width(), box.height()) < LEAST_LEGIBLE_SHARE * size) {
            return false;
        }
        TextStyle plain = TextStyle.plain(size);
        TextStyle number = TextStyle.strong(NUMBER_SHARE * size);
        String length = Lengths.label(asItLies.length(), unit);
        String width = Lengths.label(asItLies.width(), unit);
        double margin = 1.5 * size;
        if (fits(item.id(), number, box.inset(margin, margin, 0, 0), false)
                && fits(length, plain, box.inset(margin, 0, 0, 0), false)
                && fits(width, plain, box, true)) {
            surface.centredText(
                    length,
                    Math.max(box.centreX(), box.x() + margin + surface.widthOf(length, plain) / 2),
                    box.y() + 0.9 * size,
                    plain,
                    false);
            surface.centredText(width, box.x() + 0.9 * size, box.centreY(), plain, true);
            numberAndName(box.inset(margin, margin, 0, 0), item, number);
            return true;
        }
        return inOneLine(box, item.id(), length + " × " + width) || numberAlone(box, item.id());
    }

    /** Writes "[A] 3" as a {@linkplain #cornerMark corner mark}. */
    Box rackMark(Box whole, String rack, String number) {
        return cornerMark(whole, room -> rackText(rack, number, room, TextStyle.strong(size)));
    }

    /** Writes the first text that fits at the bottom right, or at the end of a narrow strip, if the rest still has room. Returns what is left for that. */
    Box cornerMark(Box whole, List<String> longestFirst) {
        return cornerMark(
                whole,
                room -> longestFirst.stream()
                        .filter(text -> surface.widthOf(text, TextStyle.strong(size)) <= room)
                        .findFirst()
                        .orElse(""));
    }

    private Box cornerMark(Box whole, DoubleFunction<String> textWithin) {
        Box box = whole.within(visible);
        TextStyle style = TextStyle.strong(size);
        double line = 1.3 * size;
        // The bottom left corner of a large part may hold the letters of pieces.
        String inTheCorner = textWithin.apply(Math.max(0.6 * box.width(), box.width() - 4 * size));
        if (box.height() >= 4 * size && !inTheCorner.isEmpty()) {
            surface.textEndingAt(inTheCorner, box.right() - 2 * PADDING, box.bottom() - 2 * PADDING, style);
            return box.inset(0, 0, 0, line);
        }
        boolean upright = box.height() > box.width();
        String atTheEnd = textWithin.apply(Math.max(box.width(), box.height()) / 2 - 2 * PADDING);
        if (atTheEnd.isEmpty() || Math.min(box.width(), box.height()) < size) {
            return whole;
        }
        double taken = surface.widthOf(atTheEnd, style) + 4 * PADDING;
        along(box, (Math.max(box.width(), box.height()) - taken) / 2, atTheEnd, style, upright);
        return upright ? box.inset(0, taken, 0, 0) : box.inset(0, 0, taken, 0);
    }

    /** Empty text if it does not fit. A long name loses its start, since racks mostly differ at the end. */
    private String rackText(String rack, String number, double room, TextStyle style) {
        String name = surface.shortened(rack, Double.MAX_VALUE, style);
        for (int start = 0; start < name.length(); start = name.offsetByCodePoints(start, 1)) {
            String text = "[" + (start > 0 ? "…" : "") + Captions.contained(name.substring(start)) + "] " + number;
            if (surface.widthOf(text, style) <= room) {
                return text;
            }
        }
        return "";
    }

    boolean onDisc(Box square, Item item) {
        double corner = 0.12 * square.width();
        return !square.within(visible).isEmpty() && numberAlone(square.inset(corner), item.id());
    }

    /** The id may be empty. Where there is little room it is kept before the size, and at last only its ending. */
    void onOffcut(Box whole, String id, Size offcut, Colour colour) {
        Box box = whole.within(visible);
        TextStyle style = TextStyle.plain(size).in(colour);
        String sized = tr("Offcut {0}", offcut.label(unit));
        if (!id.isEmpty() && box.height() > 3 * size && fits(sized, style, box, false) && fits(id, style, box, false)) {
            surface.centredText(sized, box.centreX(), box.centreY() - 0.65 * size, style, false);
            surface.centredText(id, box.centreX(), box.centreY() + 0.65 * size, style, false);
            return;
        }
        List<String> longestFirst = id.isEmpty()
                ? List.of(sized, offcut.label(unit), tr("Offcut"))
                : List.of(
                        Captions.joined(sized, id),
                        Captions.joined(offcut.label(unit), id),
                        id,
                        id.substring(id.lastIndexOf('-')));
        for (String text : longestFirst) {
            boolean upright = !fits(text, style, box, false);
            if (fits(text, style, box, upright)) {
                surface.centredText(text, box.centreX(), box.centreY(), style, upright);
                return;
            }
        }
    }

    private void numberAndName(Box box, Item item, TextStyle number) {
        TextStyle style = TextStyle.plain(0.9 * size);
        int room = Math.min(MOST_LINES_OF_A_NAME, (int) (box.height() / size - 2.4));
        List<String> name = item.name().isBlank() || room < 1 || box.width() < 4.5 * size
                ? List.of()
                : LineBreaks.wrap(item.name(), box.width() - 4 * PADDING, room, style, surface);
        double y = box.centreY() - (name.isEmpty() ? 0 : (0.2 + name.size() / 2.0) * size);
        surface.centredText(item.id(), box.centreX(), y, number, false);
        for (int line = 0; line < name.size(); line++) {
            surface.centredText(name.get(line), box.centreX(), y + (1.5 + line) * size, style, false);
        }
    }

    /** For a narrow strip: the number and the sizes in one line along it. */
    private boolean inOneLine(Box box, String id, String sizes) {
        boolean upright = box.height() > box.width();
        double thickness = Math.min(size, Math.min(box.width(), box.height()) - PADDING);
        TextStyle strong = TextStyle.strong(thickness);
        TextStyle plain = TextStyle.plain(thickness);
        double idWidth = surface.widthOf(id, strong);
        double sizesWidth = surface.widthOf(sizes, plain);
        double total = idWidth + thickness + sizesWidth;
        if (thickness < 0.7 * size || total + 2 * PADDING > Math.max(box.width(), box.height())) {
            return false;
        }
        along(box, (idWidth - total) / 2, id, strong, upright);
        along(box, (total - sizesWidth) / 2, sizes, plain, upright);
        return true;
    }

    private void along(Box box, double offset, String text, TextStyle style, boolean upright) {
        surface.centredText(
                text, box.centreX() + (upright ? 0 : offset), box.centreY() - (upright ? offset : 0), style, upright);
    }

    private boolean numberAlone(Box box, String id) {
        for (double share = NUMBER_SHARE; share >= LEAST_LEGIBLE_SHARE; share *= 0.8) {
            TextStyle style = TextStyle.strong(share * size);
            boolean upright = !fits(id, style, box, false) && id.length() > 2;
            if (fits(id, style, box, upright)) {
                surface.centredText(id, box.centreX(), box.centreY(), style, upright);
                return true;
            }
        }
        return false;
    }

    private boolean fits(String text, TextStyle style, Box box, boolean upright) {
        return style.size() <= (upright ? box.width() : box.height())
                && surface.widthOf(text, style) + PADDING <= (upright ? box.height() : box.width());
    }
}

package nestbench.drawing.surface;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import nestbench.io.fonts.Typesetter;

/** Keeps the text that is painted on it and can be seen. */
public final class RecordingSurface implements Surface {
    /** A line of text, and the box that its letters take. */
    public record Text(String text, TextStyle style, Box box) {}

    public final List<Text> texts = new ArrayList<>();
    public final List<Box> heavyLines = new ArrayList<>();
    public final Map<Box, Colour> fills = new HashMap<>();
    public final List<Box> darkFills = new ArrayList<>();
    public final List<Box> pictures = new ArrayList<>();
    private Box clip = new Box(-1e6, -1e6, 2e6, 2e6);

    public static RecordingSurface of(Page page) {
        RecordingSurface surface = new RecordingSurface();
        page.paint(surface);
        return surface;
    }

    public List<String> lines() {
        return texts.stream().map(Text::text).toList();
    }

    @Override
    public void text(String text, double x, double y, TextStyle style, boolean upright) {
        double width = widthOf(text, style);
        double height = 0.72 * style.size();
        Box box = upright ? new Box(x - height, y - width, height, width) : new Box(x, y - height, width, height);
        if (!text.isBlank()
                && box.within(clip).width() > 0.99 * box.width()
                && box.within(clip).height() > 0.99 * box.height()) {
            texts.add(new Text(text, style, box));
        }
    }

    @Override
    public void clipped(Box box, Runnable painting) {
        Box before = clip;
        clip = box;
        painting.run();
        clip = before;
    }

    @Override
    public double widthOf(String text, TextStyle style) {
        return Typesetter.METRICS.widthOf(text, style);
    }

    @Override
    public void line(double x1, double y1, double x2, double y2, Colour colour, double thickness) {
        if (thickness > 1.5) {
            heavyLines.add(new Box(Math.min(x1, x2), Math.min(y1, y2), Math.abs(x2 - x1), Math.abs(y2 - y1)));
        }
    }

    @Override
    public void fill(Box box, Colour colour) {
        fills.put(box, colour);
        if (colour.green() < 64) {
            darkFills.add(box);
        }
    }

    @Override
    public void picture(byte[] png, Box box) {
        pictures.add(box);
    }

    @Override
    public void outline(Box box, Colour colour, double thickness) {}

    @Override
    public void disc(double centreX, double centreY, double radius, Colour colour, double thickness) {}
}

package nestbench.io.export;

import java.awt.geom.AffineTransform;
import java.awt.geom.PathIterator;
import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import nestbench.drawing.surface.Box;
import nestbench.drawing.surface.Colour;
import nestbench.drawing.surface.Surface;
import nestbench.drawing.surface.TextStyle;
import nestbench.io.fonts.Run;
import nestbench.io.fonts.Typeface;
import nestbench.io.fonts.Typesetter;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.graphics.image.LosslessFactory;
import org.apache.pdfbox.pdmodel.graphics.state.RenderingMode;
import org.apache.pdfbox.util.Matrix;

/** One page of a PDF, drawn as vectors and real text. */
final class PdfSurface implements Surface, Closeable {
    /** How far along its tangent a Bézier control point lies, for a quarter circle of radius 1. */
    private static final float KAPPA = 0.5522848f;

    @FunctionalInterface
    private interface Operators {
        void write() throws IOException;
    }

    private final PDDocument document;
    private final PDPageContentStream page;
    private final PdfFonts fonts;
    private final double height;

    PdfSurface(PDDocument document, PDPageContentStream page, PdfFonts fonts, double height) {
        this.document = document;
        this.page = page;
        this.fonts = fonts;
        this.height = height;
    }

    @Override
    public void fill(Box box, Colour colour) {
        write(() -> {
            fillWith(colour);
            addRect(box);
            page.fill();
        });
    }

    @Override
    public void line(double x1, double y1, double x2, double y2, Colour colour, double thickness) {
        write(() -> {
            strokeWith(colour, thickness);
            page.moveTo((float) x1, up(y1));
            page.lineTo((float) x2, up(y2));
            page.stroke();
        });
    }

    @Override
    public void outline(Box box, Colour colour, double thickness) {
        write(() -> {
            strokeWith(colour, thickness);
            addRect(box);
            page.stroke();
        });
    }

    @Override
    public void disc(double centreX, double centreY, double radius, Colour colour, double thickness) {
        float x = (float) centreX;
        float y = up(centreY);
        float r = (float) radius;
        float k = KAPPA * r;
        write(() -> {
            fillWith(colour);
            strokeWith(Colour.INK, thickness);
            page.moveTo(x + r, y);
            page.curveTo(x + r, y + k, x + k, y + r, x, y + r);
            page.curveTo(x - k, y + r, x - r, y + k, x - r, y);
            page.curveTo(x - r, y - k, x - k, y - r, x, y - r);
            page.curveTo(x + k, y - r, x + r, y - k, x + r, y);
            page.closeAndFillAndStroke();
        });
    }

    @Override
    public void picture(byte[] png, Box box) {
        write(() -> page.drawImage(
                LosslessFactory.createFromImage(document, LogoFile.decode(png)),
                (float) box.x(),
                up(box.bottom()),
                (float) box.width(),
                (float) box.height()));
    }

    @Override
    public void text(String text, double x, double y, TextStyle style, boolean upright) {
        write(() -> {
            fillWith(style.colour());
            strokeWith(style.colour(), Typeface.BOLD_OUTLINE * style.size());
            double along = 0;
            for (Run run : Typesetter.runs(text)) {
                Matrix start = Matrix.getRotateInstance(
                        upright ? Math.PI / 2 : 0, (float) (upright ? x : x + along), up(upright ? y - along : y));
                if (run instanceof Run.Plain plain) {
                    show(
                            plain.text(),
                            plain.face(),
                            start,
                            style.size(),
                            style.bold() ? RenderingMode.FILL_STROKE : RenderingMode.FILL);
                } else {
                    draw((Run.Shaped) run, start, style);
                }
                along += run.width() * style.size();
            }
        });
    }

    @Override
    public void clipped(Box box, Runnable painting) {
        write(() -> {
            page.saveGraphicsState();
            addRect(box);
            page.clip();
            painting.run();
            page.restoreGraphicsState();
        });
    }

    @Override
    public double widthOf(String text, TextStyle style) {
        return Typesetter.METRICS.widthOf(text, style);
    }

    @Override
    public void close() throws IOException {
        page.close();
    }

    private void show(String text, Typeface face, Matrix start, double size, RenderingMode mode) throws IOException {
        page.beginText();
        page.setRenderingMode(mode);
        page.setTextMatrix(start);
        page.setFont(fonts.font(face), (float) size);
        page.showText(text);
        page.endText();
    }

    /** Outlines cannot be searched or copied, so an invisible glyph as wide as the run stands for its characters. */
    private void draw(Run.Shaped run, Matrix start, TextStyle style) throws IOException {
        AffineTransform toPage = start.createAffineTransform();
        toPage.scale(style.size(), -style.size());
        addPath(run.outline().getPathIterator(toPage));
        if (style.bold()) {
            page.fillAndStroke();
        } else {
            page.fill();
        }
        beginActualText(run.text());
        start.scale((float) (run.width() / widthOf("x", TextStyle.plain(1))), 1);
        show("x", Typeface.LATIN, start, style.size(), RenderingMode.NEITHER);
        page.endMarkedContent();
    }

    /** PDFBox would put the text among the page's resources, where common readers do not look for it. */
    @SuppressWarnings("deprecation")
    private void beginActualText(String text) throws IOException {
        page.appendRawCommands("/Span <</ActualText <"
                + HexFormat.of().formatHex(text.getBytes(StandardCharsets.UTF_16)) + ">>> BDC\n");
    }

    private void addPath(PathIterator path) throws IOException {
        float[] to = new float[6];
        float x = 0;
        float y = 0;
        for (; !path.isDone(); path.next()) {
            int kind = path.currentSegment(to);
            switch (kind) {
                case PathIterator.SEG_MOVETO -> page.moveTo(to[0], to[1]);
                case PathIterator.SEG_LINETO -> page.lineTo(to[0], to[1]);
                // A PDF has only cubic curves; this is the one that equals the quadratic.
                case PathIterator.SEG_QUADTO ->
                    page.curveTo(
                            (x + 2 * to[0]) / 3,
                            (y + 2 * to[1]) / 3,
                            (to[2] + 2 * to[0]) / 3,
                            (to[3] + 2 * to[1]) / 3,
                            to[2],
                            to[3]);
                case PathIterator.SEG_CUBICTO -> page.curveTo(to[0], to[1], to[2], to[3], to[4], to[5]);
                default -> page.closePath();
            }
            int end = kind == PathIterator.SEG_CUBICTO ? 4 : kind == PathIterator.SEG_QUADTO ? 2 : 0;
            x = to[end];
            y = to[end + 1];
        }
    }

    private void addRect(Box box) throws IOException {
        page.addRect((float) box.x(), up(box.bottom()), (float) box.width(), (float) box.height());
    }

    private void fillWith(Colour colour) throws IOException {
        page.setNonStrokingColor(colour.red() / 255f, colour.green() / 255f, colour.blue() / 255f);
    }

    private void strokeWith(Colour colour, double thickness) throws IOException {
        page.setStrokingColor(colour.red() / 255f, colour.green() / 255f, colour.blue() / 255f);
        page.setLineWidth((float) thickness);
    }

    /** A PDF's y runs up the page. */
    private float up(double y) {
        return (float) (height - y);
    }

    private static void write(Operators operators) {
        try {
            operators.write();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}

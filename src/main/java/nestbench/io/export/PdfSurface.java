package nestbench.io.export;

import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import nestbench.drawing.Box;
import nestbench.drawing.Colour;
import nestbench.drawing.Surface;
import nestbench.drawing.TextStyle;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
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

    private final PDPageContentStream page;
    private final PdfFonts fonts;
    private final double height;

    PdfSurface(PDPageContentStream page, PdfFonts fonts, double height) {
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
    public void text(String text, double x, double y, TextStyle style, boolean upright) {
        write(() -> {
            fillWith(style.colour());
            strokeWith(style.colour(), Typeface.BOLD_OUTLINE * style.size());
            page.beginText();
            page.setRenderingMode(style.bold() ? RenderingMode.FILL_STROKE : RenderingMode.FILL);
            page.setTextMatrix(Matrix.getRotateInstance(upright ? Math.PI / 2 : 0, (float) x, up(y)));
            for (Typeface.Run run : fonts.runs(text)) {
                page.setFont(fonts.font(run.face()), (float) style.size());
                page.showText(run.text());
            }
            page.endText();
        });
    }

    @Override
    public double widthOf(String text, TextStyle style) {
        try {
            double thousandths = 0;
            for (Typeface.Run run : fonts.runs(text)) {
                thousandths += fonts.font(run.face()).getStringWidth(run.text());
            }
            return thousandths * style.size() / 1000;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public void close() throws IOException {
        page.close();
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

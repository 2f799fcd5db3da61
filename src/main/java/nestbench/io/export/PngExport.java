package nestbench.io.export;

import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.OutputStream;
import javax.imageio.ImageIO;
import nestbench.drawing.Picture;

/** A picture as a PNG. */
final class PngExport {
    private static final double PIXELS_A_POINT = 2;

    /** At four bytes each, this keeps the image within 100 MB of heap. */
    private static final double MOST_PIXELS = 25e6;

    private PngExport() {}

    static void write(Picture picture, OutputStream out) throws IOException {
        double scale = Math.min(PIXELS_A_POINT, Math.sqrt(MOST_PIXELS / (picture.width() * picture.height())));
        BufferedImage image = new BufferedImage(
                (int) (scale * picture.width()), (int) (scale * picture.height()), BufferedImage.TYPE_INT_RGB);
        Graphics2D graphics = image.createGraphics();
        try {
            graphics.scale(scale, scale);
            picture.paint(new GraphicsSurface(graphics));
        } finally {
            graphics.dispose();
        }
        ImageIO.write(image, "png", out);
    }
}
